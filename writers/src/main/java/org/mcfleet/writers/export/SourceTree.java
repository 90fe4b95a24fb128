package org.mcfleet.writers.export;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.writers.export.internal.ExportProblem;

/**
 * A folder of migrated documents under their source names: a file for a file, a dump for a dump.
 */
public final class SourceTree implements Closeable {
  private final StagedFolder folder;
  private @Nullable DumpWriter dump;
  private String dumpSource = "";
  private long lastNumber;

  public SourceTree(Path target, boolean replace) throws IOException {
    folder = new StagedFolder(target, replace);
  }

  /**
   * Writes a document, or gives the error that keeps it out.
   *
   * @param name its file's relative name
   * @param number its number in its dump, or 0 if it is a whole file
   */
  public Optional<Problem> add(String name, long number, Position source, byte[] document)
      throws IOException {
    boolean sameDump = number > lastNumber && source.file().equals(dumpSource);
    lastNumber = number;
    if (dump != null && sameDump) {
      dump.add(document);
      return Optional.empty();
    }
    endDump();
    String objection = StagedFolder.objectionTo(name);
    if (objection != null) {
      return Optional.of(ExportProblem.NAME_UNFIT.error(source, objection, "Rename the source."));
    }
    OutputStream out = folder.create(name);
    if (out == null) {
      return Optional.of(
          ExportProblem.NAME_TAKEN.error(
              source,
              "An earlier source has been written as " + Problem.quote(name) + ".",
              "Rename one, or migrate the folder that holds both."));
    } else if (number == 0) {
      try (out) {
        out.write(document);
      }
    } else {
      dumpSource = source.file();
      dump = new DumpWriter(out);
      dump.add(document);
    }
    return Optional.empty();
  }

  public void commit() throws IOException {
    endDump();
    folder.commit(List.of());
  }

  private void endDump() throws IOException {
    DumpWriter open = dump;
    dump = null;
    if (open != null) {
      open.close();
    }
  }

  @Override
  public void close() throws IOException {
    try (folder) {
      endDump();
    }
  }
}
