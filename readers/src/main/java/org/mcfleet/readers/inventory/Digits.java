package org.mcfleet.readers.inventory;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.readers.table.Cells;

/** Finds the digits of an IMEI, a TAC or a serial number in what a spreadsheet made of them. */
final class Digits {
  private static final Pattern SCIENTIFIC =
      Pattern.compile("'?(\\d(?:[.,]\\d{1,20})?[Ee]\\+?\\d\\d?)");
  private static final Pattern DECIMAL = Pattern.compile("([^.]+)\\.0{1,2}|([^,]+),0{1,2}");
  private static final Pattern FRACTION = Pattern.compile("\\d+[.,]\\d+");

  // No-break spaces and apostrophes are left out: they part thousands, and never two numbers.
  private static final String PARTING = "\\p{Pd}\\x{2212}.,/\\s";
  private static final Pattern PARTED =
      Pattern.compile("\\d[^\\d" + PARTING + "]*+[" + PARTING + "]\\D*+\\d");

  private static final Pattern TWO_NUMBERS =
      Pattern.compile(
          "\\D*+(?:\\d{7}\\D++\\d{7}|\\d{8}\\D++\\d{8}|(?:\\d\\D*+){14}\\d\\D++\\d)\\D*+");

  private static final Pattern IMEI =
      Pattern.compile("(?<!\\d)\\d(?:[ \u00A0-]?\\d){13,15}(?!\\d)");

  private Digits() {}

  /** The digits alone, or null if the text is no whole number or has lost some of them. */
  static @Nullable String of(String text) {
    if (areAll(text)) {
      return text;
    }
    BigDecimal scientific = scientific(text);
    if (scientific != null) {
      return scientific.scale() == 0 ? scientific.toPlainString() : null;
    }
    String whole = withoutZeroFraction(text);
    return whole.equals(text) && FRACTION.matcher(text).matches() ? null : withoutSeparators(whole);
  }

  /** Whether the text may be a range or a list of numbers, such as {@code 100-199}. */
  static boolean mayBeSeveral(String text) {
    return !areAll(text)
        && scientific(text) == null
        && PARTED.matcher(withoutZeroFraction(text)).find();
  }

  /**
   * Whether two numbers add up to an IMEI's 14 or 16 digits, which no check digit guards: two
   * halves, such as two TACs, or a whole IMEI and one more digit.
   */
  static boolean mayBeTwoNumbers(String text) {
    return !areAll(text) && TWO_NUMBERS.matcher(withoutZeroFraction(text)).matches();
  }

  /** How many numbers of an IMEI's length the text holds. */
  static int countImeis(String text) {
    return (int) IMEI.matcher(text).results().count();
  }

  /** Whether the text is a number such as {@code 3.52099E+14}, whose last digits are gone. */
  static boolean areRounded(String text) {
    BigDecimal scientific = areAll(text) ? null : scientific(text);
    return scientific != null && scientific.scale() < 0;
  }

  static boolean areAll(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  private static String withoutZeroFraction(String text) {
    Matcher decimal = DECIMAL.matcher(text);
    return decimal.matches() ? decimal.group(decimal.start(1) < 0 ? 2 : 1) : text;
  }

  private static @Nullable BigDecimal scientific(String text) {
    Matcher number = SCIENTIFIC.matcher(text);
    return number.matches() ? new BigDecimal(number.group(1).replace(',', '.')) : null;
  }

  private static @Nullable String withoutSeparators(String text) {
    StringBuilder digits = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean dash = Character.getType(c) == Character.DASH_PUNCTUATION || c == '\u2212';
      if (c >= '0' && c <= '9') {
        digits.append(c);
      } else if (dash ? digits.isEmpty() : !isSeparator(c)) {
        return null;
      }
    }
    return digits.isEmpty() ? null : digits.toString();
  }

  private static boolean isSeparator(char c) {
    return ".,/'\u2019\u00AD".indexOf(c) >= 0 || (Cells.isPadding(c) && c != '\n' && c != '\r');
  }
}
