package org.mcfleet.readers.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.readers.table.internal.QueryCopy;

/** Reads a {@link QueryCopy}. A row's line is its number, and the header has none. */
final class QueryRecords implements Records {
  static final String FORM = "a query";

  private static final int MOST_BYTES_A_CHARACTER = 3;

  private final String file;
  private final DataInputStream in;
  private long line = -1;

  private QueryRecords(String file, InputStream copy) {
    this.file = file;
    in = new DataInputStream(new BufferedInputStream(copy, 1 << 16));
  }

  static Table open(String file, InputStream copy) throws IOException {
    copy.skipNBytes(QueryCopy.MARK.length() / 2);
    Start start = new Start(Start.Kind.QUERY, 0, List.of(), 0, 0, Set.of(), List.of(), "");
    return new Table(file, start, new QueryRecords(file, copy), FORM);
  }

  @Override
  public String @Nullable [] next() throws IOException {
    in.mark(1);
    if (in.read() < 0) {
      return null;
    }
    in.reset();
    line++;
    String[] cells = new String[size(Limits.COLUMNS, Limits.COLUMNS, "column")];
    int left = Limits.ROW_CHARACTERS;
    for (int place = 0; place < cells.length; place++) {
      byte[] text =
          new byte[size(left * MOST_BYTES_A_CHARACTER, Limits.ROW_CHARACTERS, "character")];
      in.readFully(text);
      cells[place] = new String(text, UTF_8);
      left -= cells[place].length();
    }
    if (left < 0) {
      throw Limits.tooMany(new Position(file, line), Limits.ROW_CHARACTERS, "character");
    }
    return cells;
  }

  private int size(int most, int limit, String noun) throws IOException {
    int size = in.readInt();
    if (size < 0 || size > most) {
      throw Limits.tooMany(new Position(file, line), limit, noun);
    }
    return size;
  }

  @Override
  public long line() {
    return line;
  }

  @Override
  public boolean isUnterminated() {
    return false;
  }

  @Override
  public void expect(Header header, int[] keyPlaces) {}

  @Override
  public void close() throws IOException {
    in.close();
  }
}
