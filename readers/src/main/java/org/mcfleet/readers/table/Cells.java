package org.mcfleet.readers.table;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.mcfleet.model.SpreadsheetText;

/** What is true of a cell's text in any column. */
public final class Cells {
  private static final int FEWEST_DEVICE_DIGITS = 12;
  private static final Pattern ROUNDED_OR_URN =
      Pattern.compile(
          "(?i)'?(?:\\d[.,]\\d+E\\+?1\\d|(?:urn:uuid|urn:gsma:imei|imei): ?[\\p{XDigit}-]{14,})");

  private static final Pattern SEPARATOR = Pattern.compile("[,;\\t|]");
  private static final Pattern TAC = Pattern.compile("\\d{8}");

  private Cells() {}

  /** The text without the padding, visible or not, at either end. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isPadding(text.charAt(start))) {
      start++;
    }
    while (start < end && isPadding(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Spaces of any width, direction marks, a stray byte-order mark, and DOS's end-of-file mark. */
  public static boolean isPadding(char c) {
    if (c > ' ' && c < '\u00A0') {
      return false;
    }
    return switch (c) {
      case '\t', '\n', '\r', '\u001A', '\u200B', '\u200E', '\u200F', '\u2060', '\uFEFF' -> true;
      default -> Character.isSpaceChar(c) || (c >= '\u202A' && c <= '\u202E');
    };
  }

  /** A header's letters and digits in lower case, so that case and spacing make no difference. */
  public static String key(String header) {
    StringBuilder key = new StringBuilder();
    String text = Normalizer.normalize(header, Normalizer.Form.NFC);
    for (int at = 0, c; at < text.length(); at += Character.charCount(c)) {
      c = text.codePointAt(at);
      if (Character.isLetterOrDigit(c)) {
        // By way of upper case, so that the Turkish dotted and dotless I both fold to i.
        key.appendCodePoint(Character.toLowerCase(Character.toUpperCase(c)));
      }
    }
    return key.toString();
  }

  /** What tells headers apart: the {@link #key}, or the text of one such as "#" that has none. */
  public static String identity(String header) {
    String key = key(header);
    return key.isEmpty() ? trim(header) : key;
  }

  /** What the user typed: without padding, and without what keeps it text in a spreadsheet. */
  static String clean(String cell) {
    String text = trim(cell);
    return mayBeProtected(text) ? trim(SpreadsheetText.unprotect(text)) : text;
  }

  /** A cell that {@link #clean} makes this text of. */
  static String typed(String text) {
    return mayBeProtected(text) ? SpreadsheetText.protect(text) : text;
  }

  private static boolean mayBeProtected(String text) {
    return !text.isEmpty() && (text.charAt(0) == '=' || text.charAt(0) == '\'');
  }

  /** Whether this is a device's ID, right or wrong, rather than a title or a header. */
  static boolean looksLikeDevice(String cell) {
    String text = clean(cell);
    int digits = 0;
    int letters = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      digits += Character.isDigit(c) ? 1 : 0;
      letters += Character.isLetter(c) ? 1 : 0;
    }
    boolean timeOrPhone = text.indexOf(':') >= 0 || text.startsWith("+");
    return (digits >= FEWEST_DEVICE_DIGITS && letters <= 1 && !timeOrPhone)
        || ROUNDED_OR_URN.matcher(text).matches();
  }

  static boolean looksLikeDeviceOrTac(String cell) {
    return looksLikeDevice(cell) || TAC.matcher(clean(cell)).matches();
  }

  /** The cleaned cells, up to the last that holds anything. */
  static List<String> filled(String[] cells) {
    return Arrays.stream(cells, 0, filledWidth(cells)).map(Cells::clean).toList();
  }

  /** The cells of a row that was saved as one cell. */
  static String[] splitAgain(String cell) {
    return SEPARATOR.split(cell, -1);
  }

  /** How many cells there are, up to the last that holds anything. */
  static int filledWidth(String[] cells) {
    int width = cells.length;
    while (width > 0 && trim(cells[width - 1]).isEmpty()) {
      width--;
    }
    return width;
  }
}
