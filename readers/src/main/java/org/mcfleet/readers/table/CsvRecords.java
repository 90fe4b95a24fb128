package org.mcfleet.readers.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;

/** Commons CSV, with the line on which each record starts and a limit on its size. */
final class CsvRecords implements Records {
  /** Explains why the text could not be decoded. */
  interface Undecodable {
    Problem explain() throws IOException;
  }

  private final String file;
  private final char separator;

  private final Undecodable undecodable;
  private final CsvText text;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private int[] keyPlaces = {};
  private int width;
  private long line;

  /**
   * Starts on the given line.
   *
   * @param lenient whether stray quotes are let through, as they must be in a title
   */
  CsvRecords(
      String file,
      Reader in,
      Undecodable undecodable,
      char separator,
      long firstLine,
      boolean lenient)
      throws IOException {
    this.file = file;
    this.separator = separator;
    this.undecodable = undecodable;
    text = new CsvText(in, separator, firstLine - 1);
    parser =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(lenient)
            .get()
            .parse(text);
    records = parser.iterator();
  }

  @Override
  public String @Nullable [] next() throws IOException {
    // The parser knows only where it is, so ask before it reads on.
    long linesBefore = parser.getCurrentLineNumber();
    line = text.linesPassed() + linesBefore + 1;
    String[] cells = read();
    if (cells == null) {
      return null;
    } else if (cells.length > Limits.COLUMNS + 1) {
      throw Limits.tooMany(position(), Limits.COLUMNS, "column");
    }
    if (parser.getCurrentLineNumber() > linesBefore + 1) {
      refuseSwallowedRows(cells);
    }
    return cells;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public boolean isUnterminated() {
    return text.endedMidLine();
  }

  @Override
  public void expect(Header header, int[] keyPlaces) {
    this.keyPlaces = keyPlaces;
    width = header.names().size();
  }

  @Override
  public void close() throws IOException {
    parser.close();
  }

  private String @Nullable [] read() throws IOException {
    try {
      String[] plain = text.plainRow();
      return plain != null || !records.hasNext() ? plain : records.next().values();
    } catch (UncheckedIOException e) {
      throw explain(requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw explain(e);
    }
  }

  /** Two stray quotes make one well-formed cell of all the rows between them. */
  private void refuseSwallowedRows(String[] cells) {
    Pattern separators = Pattern.compile(Pattern.quote(String.valueOf(separator)));
    for (int place = 0; place < cells.length; place++) {
      String cell = cells[place];
      if (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0) {
        continue;
      }
      List<String[]> lines = cell.lines().map(inner -> separators.split(inner, -1)).toList();
      if (isRestOfRow(lines.get(0), place) || lines.stream().skip(1).anyMatch(this::isRow)) {
        throw openQuote("A quote that opens in this row takes in the rows that follow.");
      }
    }
  }

  /** Whether cells that start at this place go on to a device in a later column. */
  private boolean isRestOfRow(String[] cells, int start) {
    return Arrays.stream(keyPlaces)
        .map(place -> place - start)
        .anyMatch(at -> at > 0 && at < cells.length && Cells.looksLikeDeviceOrTac(cells[at]));
  }

  private boolean isRow(String[] cells) {
    return (cells.length > 1 || width == 1)
        && Arrays.stream(keyPlaces)
            .anyMatch(place -> place < cells.length && Cells.looksLikeDeviceOrTac(cells[place]));
  }

  private IOException explain(IOException cause) throws IOException {
    if (cause instanceof CsvText.RowTooLong) {
      throw Limits.rowTooLong(position());
    } else if (cause instanceof CharacterCodingException) {
      throw Failure.ofData(undecodable.explain());
    } else if (cause instanceof CSVException) {
      throw openQuote("A quote that opens in this row does not close at the end of its cell.");
    }
    return cause;
  }

  private Failure openQuote(String message) {
    return Failure.ofData(
        TableProblem.TABLE_QUOTE.error(
            position(),
            message,
            "Close it. If it is part of the text, double it and put quotes around the whole cell."));
  }

  private Position position() {
    return new Position(file, line);
  }
}
