package org.mcfleet.readers.table.internal;

import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.readers.table.ColumnType;
import org.mcfleet.readers.table.TableRow;

/**
 * Keeps what other programs write for an empty value or a whole number from becoming a user, a
 * group or a key.
 */
public final class Identities {
  private static final Pattern WHOLE = Pattern.compile("(\\d+)(\\.0+)?");

  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(?:[.,'\\h]\\d{3})++");

  /** With neither a point nor a sign, {@code 12E4} is as likely a call sign. */
  private static final Pattern SCIENTIFIC =
      Pattern.compile("\\d(?:[.,]\\d+[Ee]\\+?|[Ee]\\+)\\d{1,3}");

  /** Why a text is no identity. Each reader adds how to write one that really is spelt so. */
  public enum Fault {
    NOTHING(" looks like a way to say that there is no value.", "Leave the cell empty."),
    FRACTION(
        " has two meanings: it may be a whole number to which a program has added a decimal point.",
        "Write the whole number alone."),
    ROUNDED(
        " is a number in scientific notation, so its last digits may be lost.",
        "Format the column as text and export it again.");

    private final String message;
    private final String remedy;

    Fault(String message, String remedy) {
      this.message = message;
      this.remedy = remedy;
    }

    /** The rest of a sentence that begins with the text. */
    public String message() {
      return message;
    }

    /** The remedy, given the spelling in which the text would be taken as it is. */
    public String remedy(@Nullable String verbatim) {
      return verbatim == null
          ? remedy
          : remedy + " If that really is the name, write " + verbatim + ".";
    }
  }

  private Identities() {}

  /**
   * The text, but {@code 4711} for {@code 4711.0} where that is how whole numbers are written.
   *
   * @param amongDecimals whether the numbers around it show that
   */
  public static String restored(String text, BooleanSupplier amongDecimals) {
    return isDecimal(text) && amongDecimals.getAsBoolean()
        ? text.substring(0, text.indexOf('.'))
        : text;
  }

  /** What keeps a {@link #restored} text from being an identity, if anything does. */
  public static @Nullable Fault faultOf(String text) {
    if (Placeholders.meansNothing(text)) {
      return Fault.NOTHING;
    } else if (!mayBeFractional(text)) {
      return null;
    } else if (isDecimal(text)) {
      return Fault.FRACTION;
    }
    return SCIENTIFIC.matcher(text).matches() ? Fault.ROUNDED : null;
  }

  /** Whether this is a whole number with a point and zeros after it. */
  public static boolean isDecimal(String text) {
    return mayBeFractional(text) && text.indexOf('.') > 0 && WHOLE.matcher(text).matches();
  }

  /**
   * Whether a row has whole numbers, and all are {@link #isDecimal}. A column of names says nothing
   * of that, since a program keeps all of it as text if any of it is.
   */
  public static boolean hasDecimalsAlone(TableRow row) {
    boolean found = false;
    for (int place : row.header().places().values()) {
      Matcher number = WHOLE.matcher(row.cell(place));
      if (row.header().typeAt(place) == ColumnType.VALUE && number.matches()) {
        if (number.start(2) < 0) {
          return false;
        }
        found = true;
      }
    }
    return found;
  }

  /** Whether this may be a number with its thousands set apart, such as {@code 4.711}. */
  public static boolean hasThousands(String text) {
    int last = text.length() - ",000".length();
    return last > 0
        && Character.isDigit(text.charAt(0))
        && !Character.isLetterOrDigit(text.charAt(last))
        && THOUSANDS.matcher(text).matches();
  }

  /** Spares nearly every name a regular expression: digits, and then what continues a number. */
  private static boolean mayBeFractional(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
      at++;
    }
    return at > 0 && at < text.length() && ".,Ee".indexOf(text.charAt(at)) >= 0;
  }
}
