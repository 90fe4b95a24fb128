package org.mcfleet.readers.table;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a file's text and the CSV parser, so that no row can fill the memory. Most rows
 * have no quote, and splitting those here is several times as quick. The parser is given the others
 * a line at a time, so that it holds nothing of the next row.
 */
final class CsvText extends Reader {
  /** The parser reads this far ahead at most, so a row within the limit is never refused. */
  private static final int READ_AHEAD = 1 << 13;

  /** The row that is being read is past the limit. */
  static final class RowTooLong extends IOException {
    private static final long serialVersionUID = 1;
  }

  private final Reader in;
  private final char separator;
  private final char[] buffer = new char[READ_AHEAD];
  private final List<String> cells = new ArrayList<>();
  private int at;
  private int end;
  private long linesToSkip;
  private long linesPassed;
  private int rowLength;
  private char last = '\n';
  private boolean ended;

  /** To see whether a line feed follows a carriage return, the parser reads into the next row. */
  private boolean hasLoneReturn;

  CsvText(Reader in, char separator, long linesToSkip) {
    this.in = in;
    this.separator = separator;
    this.linesToSkip = linesToSkip;
    this.linesPassed = linesToSkip;
  }

  /** How many lines the parser has not been given. */
  long linesPassed() {
    return linesPassed;
  }

  /** The next row as the parser would read it, or null if it is left to the parser. */
  String @Nullable [] plainRow() throws IOException {
    rowLength = 0;
    skipLines();
    int lineEnd = hasLoneReturn ? -1 : lineEnd();
    if (lineEnd < 0) {
      return null;
    }
    cells.clear();
    int start = at;
    for (int i = at; i < lineEnd; i++) {
      char c = buffer[i];
      if (c == separator) {
        cells.add(cell(start, i));
        start = i + 1;
      } else if (c == '"' || (c == '\r' && i + 1 < lineEnd)) {
        return null;
      }
    }
    cells.add(cell(start, lineEnd));
    at = lineEnd + 1;
    linesPassed++;
    return cells.toArray(new String[cells.size()]);
  }

  /** Whether the parser has reached the end of the text, and found no line end there. */
  boolean endedMidLine() {
    return ended && last != '\n' && last != '\r';
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (rowLength > Limits.ROW_CHARACTERS + READ_AHEAD) {
      throw new RowTooLong();
    }
    int lineEnd = lineEnd();
    int count = Math.min(length, (lineEnd < 0 ? end : lineEnd + 1) - at);
    ended = at == end;
    for (int i = 0; i < count; i++, at++) {
      last = buffer[at];
      target[offset + i] = last;
      hasLoneReturn |= last == '\r' && at + 1 != lineEnd;
    }
    rowLength += count;
    return ended ? -1 : count;
  }

  private String cell(int from, int to) {
    return new String(buffer, from, to - from).strip();
  }

  /** Where the next line feed is, or -1 if the text or the buffer ends first. */
  private int lineEnd() throws IOException {
    for (int length = 0; at + length < end || fill(); ) {
      for (; at + length < end; length++) {
        if (buffer[at + length] == '\n') {
          return at + length;
        }
      }
    }
    return -1;
  }

  private void skipLines() throws IOException {
    while (linesToSkip > 0 && (at < end || fill())) {
      char c = buffer[at++];
      if (c == '\r' && (at < end || fill()) && buffer[at] == '\n') {
        at++;
      }
      linesToSkip -= c == '\r' || c == '\n' ? 1 : 0;
    }
  }

  /** Reads on after what is left, and says whether that has brought anything. */
  private boolean fill() throws IOException {
    System.arraycopy(buffer, at, buffer, 0, end - at);
    end -= at;
    at = 0;
    int count = end == buffer.length ? -1 : in.read(buffer, end, buffer.length - end);
    end += Math.max(count, 0);
    return count > 0;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
