package org.mcfleet.readers.table.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;

/**
 * Saves a query's answer as a file that is read like any table's. After its mark come the header
 * and the rows: each a count of cells, and each cell a length and UTF-8. So nothing in it has to be
 * detected, and no text can be taken for a separator.
 */
public final class QueryCopy implements Closeable {
  /** In hexadecimal: a zero byte, and "mcfleet rows". */
  public static final String MARK = "006d63666c65657420726f7773";

  private final DataOutputStream out;

  /** Takes over the stream: closing this closes it. */
  public QueryCopy(OutputStream file) throws IOException {
    out = new DataOutputStream(new BufferedOutputStream(file, 1 << 16));
    out.write(HexFormat.of().parseHex(MARK));
  }

  /** Adds the header, and from then on a row. */
  public void add(String[] cells) throws IOException {
    out.writeInt(cells.length);
    for (String cell : cells) {
      byte[] text = cell.getBytes(UTF_8);
      out.writeInt(text.length);
      out.write(text);
    }
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
