package org.mcfleet.readers.table;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One token of a number format, and what it does.
 *
 * @param text what a literal shows; otherwise the token
 */
record FormatPart(Kind kind, String text) {
  static final Pattern CONDITION =
      Pattern.compile("\\[(<>|[<>]=?|=) *(-?\\d{1,20}(?:\\.\\d{1,20})?)\\]");

  private static final Pattern COLOUR =
      Pattern.compile("\\[(?:black|blue|cyan|green|magenta|red|white|yellow|color ?\\d+)\\]");
  private static final Pattern ELAPSED = Pattern.compile("\\[(?:h+|m+|s+)\\]");

  /** A currency and a language. A longer number would choose other digits than ours, too. */
  private static final Pattern CURRENCY =
      Pattern.compile("\\[\\$([^-]*)(?:-(?:\\p{XDigit}{1,6}|[A-Za-z]+-[A-Za-z-]+))?\\]");

  enum Kind {
    LITERAL,
    /** A colour, or room that is left. */
    LAYOUT,
    CONDITION,
    /** {@code 0}, {@code #} or {@code ?}. */
    DIGIT,
    POINT,
    COMMA,
    PERCENT,
    EXPONENT,
    SLASH,
    GENERAL,
    /** {@code @}. */
    TEXT,
    DAY_OR_YEAR,
    MONTH_OR_MINUTE,
    TIME,
    UNKNOWN
  }

  static FormatPart of(String token) {
    if (token.length() > 1 && token.charAt(0) == '"') {
      return new FormatPart(Kind.LITERAL, token.substring(1, token.length() - 1));
    } else if (token.length() > 1 && token.charAt(0) == '\\') {
      return new FormatPart(Kind.LITERAL, token.substring(1));
    }
    Matcher currency = CURRENCY.matcher(token);
    return currency.matches()
        ? new FormatPart(Kind.LITERAL, currency.group(1))
        : new FormatPart(kindOf(token.toLowerCase(Locale.ROOT)), token);
  }

  private static Kind kindOf(String token) {
    return switch (token) {
      case "0", "#", "?" -> Kind.DIGIT;
      case "." -> Kind.POINT;
      case "," -> Kind.COMMA;
      case "%" -> Kind.PERCENT;
      case "e+", "e-" -> Kind.EXPONENT;
      case "/" -> Kind.SLASH;
      case "general" -> Kind.GENERAL;
      case "@" -> Kind.TEXT;
      case "d", "y" -> Kind.DAY_OR_YEAR;
      case "m" -> Kind.MONTH_OR_MINUTE;
      case "h", "s", "am/pm", "a/p" -> Kind.TIME;
      // Parts of dates in other calendars, and tokens that are never finished.
      case "b", "e", "g", "n", "\"", "[", "\\", "_", "*" -> Kind.UNKNOWN;
      default ->
          switch (token.charAt(0)) {
            case '[' -> kindInBrackets(token);
            case '_' -> Kind.LAYOUT;
            // It fills the column's width with a character, which must not pass for a digit.
            case '*' -> Character.isLetterOrDigit(token.charAt(1)) ? Kind.UNKNOWN : Kind.LAYOUT;
            default -> Kind.LITERAL;
          };
    };
  }

  private static Kind kindInBrackets(String token) {
    if (COLOUR.matcher(token).matches()) {
      return Kind.LAYOUT;
    } else if (CONDITION.matcher(token).matches()) {
      return Kind.CONDITION;
    }
    return ELAPSED.matcher(token).matches() ? Kind.TIME : Kind.UNKNOWN;
  }
}
