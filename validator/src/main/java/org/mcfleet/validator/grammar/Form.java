package org.mcfleet.validator.grammar;

import java.util.HexFormat;
import java.util.List;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import org.mcfleet.model.Device;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Uris;

/** How values are spelt. Every test but that of a date is one scan that allocates nothing. */
enum Form {
  ANY_TEXT,
  /** One of a list of words. */
  WORD,
  /** An {@code xs:integer} within bounds. */
  INTEGER,
  /** Digits alone, whose value is within bounds. */
  PLAIN_NUMBER,
  /** Digits alone, whose count is within bounds. */
  DIGITS,
  DASHED_PLMN,
  HEX_BINARY,
  RELAY_SERVICE_CODE,
  NOT_EMPTY,
  DURATION,
  LANGUAGE,
  ANY_URI,
  ABSOLUTE_URI,
  DOMAIN_NAME,
  INSTANCE_ID,
  /** An XML name with no colon, which no other rule of its document has. */
  RULE_ID,
  DATE_TIME;

  private static final long NOT_A_NUMBER = -1;
  private static final int LONGEST_SUBTAG = 8;
  private static final int RELAY_CODE_BITS = 24;

  boolean accepts(Text text, long min, long max, List<String> words) {
    int length = text.length();
    return switch (this) {
      case ANY_TEXT -> true;
      case WORD -> isAmong(text, words);
      case INTEGER -> isInteger(text, min, max);
      case PLAIN_NUMBER -> number(text, 0, length) >= min && number(text, 0, length) <= max;
      case DIGITS -> length >= min && length <= max && digitsEnd(text, 0) == length;
      case DASHED_PLMN -> isDashedPlmn(text);
      case HEX_BINARY -> length % 2 == 0 && isHex(text);
      case RELAY_SERVICE_CODE ->
          (length > 0 && length <= RELAY_CODE_BITS / 4 && isHex(text))
              || number(text, 0, length) >> RELAY_CODE_BITS == 0;
      case NOT_EMPTY -> length > 0;
      case DURATION -> isDuration(text);
      case LANGUAGE -> isLanguage(text);
      case ANY_URI -> Uris.isReference(text);
      case ABSOLUTE_URI -> Uris.isAbsolute(text);
      case DOMAIN_NAME -> Domain.isName(text);
      case INSTANCE_ID -> Device.isInstanceId(text);
      case RULE_ID -> isName(text);
      case DATE_TIME -> isDateTime(text);
    };
  }

  private static boolean isAmong(Text text, List<String> words) {
    for (int i = 0; i < words.size(); i++) {
      if (text.is(words.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isInteger(Text text, long min, long max) {
    boolean negative = isAt(text, 0, '-');
    long size = number(text, negative || isAt(text, 0, '+') ? 1 : 0, text.length());
    long value = negative ? -size : size;
    return size != NOT_A_NUMBER && value >= min && value <= max;
  }

  /** The value of these digits, which stops growing at {@link Long#MAX_VALUE}. */
  private static long number(Text text, int start, int end) {
    long value = start < end ? 0 : NOT_A_NUMBER;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (!isDigit(c)) {
        return NOT_A_NUMBER;
      }
      value = value < Long.MAX_VALUE / 10 ? value * 10 + (c - '0') : Long.MAX_VALUE;
    }
    return value;
  }

  private static boolean isDuration(Text text) {
    int at = isAt(text, 0, '-') ? 1 : 0;
    if (!isAt(text, at++, 'P')) {
      return false;
    }
    String units = "YMD";
    int nextUnit = 0;
    boolean inTime = false;
    do {
      if (!inTime && isAt(text, at, 'T')) {
        inTime = true;
        units = "HMS";
        nextUnit = 0;
        at++;
      }
      int point = digitsEnd(text, at);
      int end = isAt(text, point, '.') ? digitsEnd(text, point + 1) : point;
      boolean sound = end == point ? end > at : end > point + 1 && isAt(text, end, 'S');
      if (!sound || end == text.length() || number(text, at, point) > Integer.MAX_VALUE) {
        return false;
      }
      nextUnit = units.indexOf(text.charAt(end), nextUnit) + 1;
      at = end + 1;
    } while (nextUnit > 0 && at < text.length());
    return nextUnit > 0;
  }

  private static boolean isName(Text text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean mayFollow = Character.isDigit(c) || c == '-' || c == '.';
      if (!Character.isLetter(c) && c != '_' && !(i > 0 && mayFollow)) {
        return false;
      }
    }
    return text.length() > 0;
  }

  private static boolean isDateTime(Text text) {
    try {
      return DatatypeFactory.newDefaultInstance()
          .newXMLGregorianCalendar(text.toString())
          .getXMLSchemaType()
          .equals(DatatypeConstants.DATETIME);
    } catch (IllegalArgumentException | IllegalStateException notADate) {
      return false;
    }
  }

  private static boolean isLanguage(Text text) {
    int subtagStart = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean fits = (lower(c) >= 'a' && lower(c) <= 'z') || (isDigit(c) && subtagStart > 0);
      if (c == '-' && i > subtagStart) {
        subtagStart = i + 1;
      } else if (!fits || i - subtagStart == LONGEST_SUBTAG) {
        return false;
      }
    }
    return subtagStart < text.length();
  }

  /** A country's three digits, a dash, and a network's two or three. */
  private static boolean isDashedPlmn(Text text) {
    int length = text.length();
    return (length == 6 || length == 7)
        && digitsEnd(text, 0) == 3
        && isAt(text, 3, '-')
        && digitsEnd(text, 4) == length;
  }

  private static boolean isHex(Text text) {
    for (int i = 0; i < text.length(); i++) {
      if (!HexFormat.isHexDigit(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static int digitsEnd(Text text, int start) {
    int end = start;
    while (end < text.length() && isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isAt(Text text, int index, char c) {
    return index < text.length() && text.charAt(index) == c;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static int lower(char c) {
    return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c;
  }
}
