package org.mcfleet.store.internal.sources;

import java.math.BigDecimal;
import java.sql.Array;
import java.sql.Clob;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.StringJoiner;

/** Turns a row's values into the cells that a person would have typed. */
final class SqlCells {
  /** From here on, neighbouring whole numbers are the same float, or the same double. */
  private static final double FLOATS_END = 0x1p24;

  private static final double DOUBLES_END = 0x1p53;

  private SqlCells() {}

  static String[] of(ResultSet row, int width) throws SQLException {
    String[] cells = new String[width];
    for (int place = 0; place < width; place++) {
      cells[place] = text(row, place + 1);
    }
    return cells;
  }

  private static String text(ResultSet row, int column) throws SQLException {
    Object value = row.getObject(column);
    if (value == null) {
      return "";
    } else if (value instanceof BigDecimal number) {
      return plain(number);
    } else if (value instanceof Double number) {
      return floating(number, DOUBLES_END);
    } else if (value instanceof Float number) {
      return floating(number, FLOATS_END);
    } else if (value instanceof String || value instanceof Number || value instanceof Boolean) {
      return value.toString();
    } else if (value instanceof Array array) {
      return list(array);
    } else if (value instanceof Clob text) {
      return text.length() == 0 ? "" : text.getSubString(1, Math.toIntExact(text.length()));
    } else if (value instanceof byte[] bytes) {
      return HexFormat.of().formatHex(bytes);
    }
    return Objects.requireNonNullElse(row.getString(column), "");
  }

  /** A whole number has no point, whatever its column's scale. */
  private static String plain(BigDecimal number) {
    BigDecimal shortest = number.stripTrailingZeros();
    return (shortest.scale() <= 0 ? shortest : number).toPlainString();
  }

  /** One whose last digits are lost stays in scientific notation, and so is rejected as rounded. */
  private static String floating(Number number, double end) {
    return Math.abs(number.doubleValue()) < end
        ? plain(new BigDecimal(number.toString()))
        : number.toString();
  }

  /** As a cell lists groups. */
  private static String list(Array array) throws SQLException {
    StringJoiner items = new StringJoiner("|");
    try (ResultSet elements = array.getResultSet()) {
      while (elements.next()) {
        String item = text(elements, 2);
        if (!item.isEmpty()) {
          items.add(item);
        }
      }
    }
    return items.toString();
  }
}
