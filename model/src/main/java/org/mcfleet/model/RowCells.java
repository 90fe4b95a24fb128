package org.mcfleet.model;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Named cells as the one line that the store keeps: {@code name=value} pairs with tabs between.
 * Nothing is taken apart until it is asked for. Immutable.
 */
public final class RowCells {
  public static final RowCells NONE = new RowCells("");

  private static final int HEX_DIGITS = 4;

  private final String text;

  private RowCells(String text) {
    this.text = text;
  }

  /** The cells, in the map's order. Names and values may be any text. */
  public static RowCells of(Map<String, String> cells) {
    StringBuilder text = new StringBuilder(96);
    cells.forEach(
        (name, value) -> {
          escape(text.isEmpty() ? text : text.append('\t'), name, true);
          escape(text.append('='), value, false);
        });
    return parse(text.toString());
  }

  /** Takes back what {@link #text} gave. */
  public static RowCells parse(String text) {
    return text.isEmpty() ? NONE : new RowCells(text);
  }

  /** One line, with no control character but the tabs between cells. */
  public String text() {
    return text;
  }

  public boolean isEmpty() {
    return text.isEmpty();
  }

  /** The value, or null if no cell has this name. */
  public @Nullable String get(String name) {
    String start = isPlain(name) ? name : escape(new StringBuilder(), name, true).toString();
    for (int at = 0; at < text.length(); at = endOfCell(at) + 1) {
      if (text.startsWith(start, at) && text.charAt(at + start.length()) == '=') {
        return unescaped(at + start.length() + 1, endOfCell(at));
      }
    }
    return null;
  }

  /** The lines of a cell that holds a list. There are none if it is empty or missing. */
  public List<String> list(String name) {
    String value = get(name);
    return value == null || value.isEmpty() ? List.of() : List.of(value.split("\n", -1));
  }

  /** All of them, in their order. */
  public Map<String, String> toMap() {
    Map<String, String> cells = new LinkedHashMap<>();
    for (int at = 0; at < text.length(); at = endOfCell(at) + 1) {
      int equals = text.indexOf('=', at);
      cells.put(unescaped(at, equals), unescaped(equals + 1, endOfCell(at)));
    }
    return cells;
  }

  private int endOfCell(int from) {
    int tab = text.indexOf('\t', from);
    return tab < 0 ? text.length() : tab;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '\\' || c == '=') {
        return false;
      }
    }
    return true;
  }

  private static StringBuilder escape(StringBuilder out, String plain, boolean isName) {
    if (isPlain(plain)) {
      return out.append(plain);
    }
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (c == '\\' || c == '\n') {
        out.append('\\').append(c == '\n' ? 'n' : c);
      } else if (c < ' ' || (isName && c == '=')) {
        out.append('\\').append('u').append(HexFormat.of().toHexDigits(c));
      } else {
        out.append(c);
      }
    }
    return out;
  }

  private String unescaped(int from, int to) {
    String escaped = text.substring(from, to);
    if (escaped.indexOf('\\') < 0) {
      return escaped;
    }
    StringBuilder plain = new StringBuilder(escaped.length());
    for (int at = 0; at < escaped.length(); ) {
      char c = escaped.charAt(at++);
      if (c != '\\') {
        plain.append(c);
      } else if (escaped.charAt(at++) == 'u') {
        plain.append((char) HexFormat.fromHexDigits(escaped, at, at + HEX_DIGITS));
        at += HEX_DIGITS;
      } else {
        plain.append(escaped.charAt(at - 1) == 'n' ? '\n' : '\\');
      }
    }
    return plain.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RowCells cells && cells.text.equals(text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return toMap().toString();
  }
}
