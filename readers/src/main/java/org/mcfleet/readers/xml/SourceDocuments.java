package org.mcfleet.readers.xml;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Failure;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;

/** One pass over {@link XmlSources}, in bounded memory, for one thread. */
public final class SourceDocuments implements AutoCloseable {
  private final List<InputFile> sources;
  private final PassedOver passedOver = new PassedOver();
  private final FileDocuments file;
  private final Deque<Listing> listings = new ArrayDeque<>();
  private final List<Problem> emptySources = new ArrayList<>();
  private int begun;
  private boolean found;

  SourceDocuments(List<InputFile> sources, boolean givesUnknown) {
    this.file = new FileDocuments(passedOver, givesUnknown);
    this.sources = sources;
  }

  /**
   * The next document, or null after the last. A broken file is a document like any other.
   *
   * @throws Failure if nothing may be published whatever rejects are allowed: a dump is broken or
   *     cut short, a file cannot be read, or (after the last document) a source had none of ours
   */
  public @Nullable SourceDocument next() {
    while (true) {
      SourceDocument document = file.next();
      if (document == null && !listings.isEmpty()) {
        document = enter(listings.element().next());
      } else if (document == null && begun < sources.size()) {
        document = begin(sources.get(begun++));
      } else if (document == null) {
        return finish();
      }
      if (document != null) {
        found = true;
        return document;
      }
    }
  }

  /** How much has been read, from 0 to 1. */
  public double progress() {
    double share = file.progress();
    for (Listing listing : listings) {
      share = listing.progress(share);
    }
    return Listing.share(begun, sources.size(), share);
  }

  /** How many files, and documents in dumps, were not ours. */
  public long passedOver() {
    return passedOver.count();
  }

  /** Warnings about what has been passed over so far. There are never many. */
  public List<Problem> problems() {
    return passedOver.warnings();
  }

  @Override
  public void close() {
    file.close();
    while (!listings.isEmpty()) {
      listings.pop().close();
    }
  }

  private @Nullable SourceDocument begin(InputFile source) {
    if (begun > 1) {
      noteIfEmpty(sources.get(begun - 2));
    }
    found = false;
    if (Files.isDirectory(source.path())) {
      listings.push(new FolderListing(source, passedOver));
      return null;
    }
    return enter(DiskFile.named(source));
  }

  private @Nullable SourceDocument enter(@Nullable SourceFile next) {
    if (next == null) {
      listings.pop().close();
    } else if (next instanceof DiskFile disk && disk.isZip()) {
      try {
        listings.push(new ZipListing(disk));
      } catch (ZipException | EOFException e) {
        Problem damage = disk.damage(e);
        if (disk.isNamed()) {
          throw Failure.ofData(damage);
        }
        return SourceDocument.refused(disk, damage);
      } catch (IOException e) {
        throw FileProblem.cannotRead(disk.label(), e);
      }
    } else {
      return file.begin(next);
    }
    return null;
  }

  private @Nullable SourceDocument finish() {
    if (begun > 0) {
      noteIfEmpty(sources.get(begun - 1));
    }
    if (!emptySources.isEmpty()) {
      throw new Failure(Failure.Fault.DATA, emptySources, null);
    }
    return null;
  }

  private void noteIfEmpty(InputFile source) {
    Position text = passedOver.takeFirstText();
    if (!found && text != null) {
      emptySources.add(
          SourceProblem.SOURCE_EMPTY.error(
              text,
              "Its documents are text (escaped, or in a CDATA section), which is not read.",
              "Export them as XML, or each as a file of its own."));
    } else if (!found) {
      emptySources.add(
          SourceProblem.SOURCE_EMPTY.error(
              Position.of(source.name()),
              "It holds no document of any known kind.",
              "The kinds are "
                  + List.of(DocumentKind.values())
                  + ". Unpack any archive but a ZIP first."));
    }
    found = true;
  }
}
