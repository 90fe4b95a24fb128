package org.mcfleet.readers.table;

import java.io.EOFException;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.FileProblem;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.table.internal.Rows;

/**
 * The rows of any number of tables, in order. Reading the same files again gives the same rows. A
 * fault that puts more than one row in doubt is thrown as a {@link Failure}. Not thread-safe.
 */
public final class TableRows implements Rows, AutoCloseable {
  private final List<InputFile> files;
  private final TableHints hints;
  private final Headers headers;
  private final TableNotes notes;
  private int finished;
  private @Nullable TableFile file;
  private @Nullable Table table;
  private @Nullable TableBody body;

  /** Opens nothing until the first row is asked for. */
  public TableRows(List<InputFile> files, Vocabulary vocabulary, TableHints hints) {
    this.files = List.copyOf(files);
    this.hints = hints;
    headers = new Headers(vocabulary, hints);
    notes = new TableNotes(headers);
  }

  /** The next row, or null after the last. */
  @Override
  public @Nullable TableRow next() {
    try {
      while (finished < files.size()) {
        if (table != null && body != null) {
          TableRow row = body.next();
          notes.add(table, body.header());
          if (row != null) {
            return row;
          }
        }
        openNextTable();
      }
      return null;
    } catch (IOException e) {
      throw explain(e);
    }
  }

  /** The header that was read last, even if no row stood under it; null before the first. */
  public @Nullable Header header() {
    return notes.last();
  }

  @Override
  public double progress() {
    return files.isEmpty() ? 1 : (finished + (file == null ? 0 : file.progress())) / files.size();
  }

  @Override
  public List<String> passedOver(Header header) {
    return headers.passedOver(header);
  }

  @Override
  public List<DetectedTable> detected() {
    return notes.detected();
  }

  @Override
  public List<Problem> problems() {
    return notes.warnings();
  }

  @Override
  public void close() {
    try {
      closeTable();
      closeFile();
    } catch (IOException e) {
      throw explain(e);
    }
  }

  private void openNextTable() throws IOException {
    closeTable();
    if (file == null) {
      file = new TableFile(files.get(finished), headers, hints, notes::warn);
    }
    table = file.next();
    if (table != null) {
      body = new TableBody(table, headers);
    } else {
      closeFile();
      finished++;
    }
  }

  private void closeTable() throws IOException {
    if (table != null) {
      table.records().close();
    }
    table = null;
    body = null;
  }

  private void closeFile() throws IOException {
    if (file != null) {
      file.close();
    }
    file = null;
  }

  private Failure explain(IOException cause) {
    String name = files.get(finished).name();
    if (cause instanceof ZipException || cause instanceof EOFException) {
      String detail =
          cause.getMessage() == null ? "" : " (" + Problem.quote(cause.getMessage()) + ")";
      return Failure.ofData(
          TableProblem.TABLE_DAMAGED.error(
              Position.of(name),
              "It is damaged, cut short or protected by a password" + detail + ".",
              "Fetch it or save it again."));
    }
    return FileProblem.cannotRead(name, cause);
  }
}
