package org.mcfleet.migration.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.readers.xml.SourceDocument;
import org.mcfleet.readers.xml.SourceDocuments;
import org.mcfleet.readers.xml.XmlSources;
import org.mcfleet.writers.export.FileNames;
import org.mcfleet.writers.export.RejectedDocuments;

/** Reads an archive again, as far as need be, to copy the documents that were rejected. */
final class RejectsCopy implements Closeable {
  private final Path file;
  private final SourceDocuments sources;
  private final RejectedDocuments out;
  private int next;
  private long inert;
  private long tooLarge;

  RejectsCopy(XmlSources archive, Path file) {
    this.file = file;
    this.sources = archive.open();
    try {
      this.out = RejectedDocuments.in(file);
    } catch (IOException e) {
      throw FileProblem.cannotWrite(file.toString(), e);
    }
  }

  void add(int ordinal, String reason) throws IOException {
    SourceDocument document = null;
    for (; next <= ordinal; next++) {
      document = sources.next();
    }
    if (document != null) { // Or else the sources have changed, which ends the run.
      add(document, reason);
    }
  }

  void add(SourceDocument document, String reason) throws IOException {
    if (document.size() == 0 && document.problem() != null) {
      tooLarge++;
      return;
    }
    String place = SourceNames.placeOf(document);
    String name = FileNames.fromApplicationId(place).orElse(document.name());
    var reject = new RejectedDocuments.Reject(name, document.number(), document.bytes(), reason);
    inert += out.add(reject) || document.unknownKind() != null ? 0 : 1;
  }

  /** Shows the file, and warns of the rejects that feeding it back will not bring. */
  List<Problem> commit() throws IOException {
    out.commit();
    List<Problem> warnings = new ArrayList<>();
    if (inert > 0) {
      warnings.add(
          warning(
              Words.count(inert, "document")
                  + " kept here as plain text cannot be fed back: a dump cannot hold broken XML, nor the file names that show paths and devices.",
              "Name a .zip for --rejects to have them as files."));
    }
    if (tooLarge > 0) {
      warnings.add(
          warning(
              "It lacks "
                  + Words.count(tooLarge, "document")
                  + " too large or too damaged to read.",
              "Mend those in the source."));
    }
    return warnings;
  }

  private Problem warning(String message, String remedy) {
    return ArchiveProblem.REJECTS_INCOMPLETE.warning(Position.of(file.toString()), message, remedy);
  }

  @Override
  public void close() throws IOException {
    sources.close();
    out.close();
  }
}
