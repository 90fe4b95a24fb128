package org.mcfleet.readers.table;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.readers.table.FormatPart.Kind;

/**
 * One section of a {@link CellFormat}. It shows a value exactly or not at all: never rounded, and
 * never with a separator of thousands, which depends on the computer that opens the workbook.
 */
final class FormatSection {
  private static final Pattern SCALING_COMMA = Pattern.compile(",(?![0#?])");
  private static final Pattern FRACTION = Pattern.compile("[#0,]+ +[?#]+/[?#\\d]+");
  private static final int GROUP_DIGITS = 3;

  private final List<FormatPart> parts;
  private final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
  private final @Nullable Predicate<BigDecimal> condition;

  /** The placeholders before the point, and after it. */
  private final String wholeDigits;

  private final String decimals;
  private final int fewestDigits;

  /** Whether it shows a number and no more, however that is grouped or aligned. */
  private final boolean bare;

  private final boolean changesValue;
  private final boolean understood;

  FormatSection(List<String> tokens) {
    parts = tokens.stream().map(FormatPart::of).toList();
    parts.forEach(part -> kinds.add(part.kind()));
    condition = conditionOf(textOf(EnumSet.of(Kind.CONDITION)));
    String[] sides = textOf(EnumSet.of(Kind.DIGIT, Kind.POINT)).split("\\.", -1);
    wholeDigits = sides[0];
    decimals = sides.length > 1 ? sides[1] : "";
    boolean padded = wholeDigits.indexOf('0') >= 0 && !has(Kind.EXPONENT) && !has(Kind.SLASH);
    fewestDigits = padded ? (int) wholeDigits.chars().filter(c -> c == '0').count() : 0;

    String pattern = textOf(EnumSet.complementOf(EnumSet.of(Kind.LAYOUT, Kind.CONDITION)));
    boolean fraction = FRACTION.matcher(pattern.strip()).matches();
    String literals = fraction ? "" : Cells.trim(textOf(EnumSet.of(Kind.LITERAL)));
    boolean scaled = SCALING_COMMA.matcher(textOf(EnumSet.range(Kind.DIGIT, Kind.COMMA))).find();
    bare = literals.isEmpty() && !has(Kind.PERCENT);
    changesValue =
        scaled
            || has(Kind.PERCENT)
            || (literals.chars().anyMatch(Character::isDigit)
                && literals.chars().noneMatch(Character::isLetter));
    understood =
        !scaled
            && sides.length <= 2
            && textOf(EnumSet.of(Kind.PERCENT)).length() <= 1
            && has(Kind.SLASH) == fraction
            && (condition != null || !has(Kind.CONDITION))
            && (bare || !(has(Kind.EXPONENT) || has(Kind.TEXT)))
            && !(has(Kind.GENERAL) && (has(Kind.DIGIT) || has(Kind.POINT)))
            && !(has(Kind.UNKNOWN) || isDateOrTime());
  }

  boolean isConditional() {
    return condition != null;
  }

  boolean accepts(BigDecimal number) {
    return condition != null && condition.test(number);
  }

  boolean takesText() {
    return has(Kind.TEXT);
  }

  boolean isDateOrTime() {
    return isDate() || has(Kind.TIME);
  }

  boolean isDate() {
    return has(Kind.DAY_OR_YEAR) || (has(Kind.MONTH_OR_MINUTE) && !has(Kind.TIME));
  }

  /** Whether a reader would see another number than the one that is stored. */
  boolean changesValue() {
    return changesValue;
  }

  /** The number itself, with any leading zeros that are shown. */
  String digits(BigDecimal number) {
    String plain = number.toPlainString();
    int missing = number.scale() > 0 || number.signum() < 0 ? 0 : fewestDigits - plain.length();
    return missing > 0 ? "0".repeat(missing) + plain : plain;
  }

  /** Shows a number that is not negative and has no trailing zeros. */
  @Nullable String show(BigDecimal number) {
    if (!understood) {
      return null;
    }
    boolean general = has(Kind.GENERAL) || has(Kind.TEXT);
    boolean visible = general || (number.signum() == 0 ? hasZero() : has(Kind.DIGIT));
    if (bare && (!visible || general || number.scale() <= 0)) {
      return visible ? digits(number) : null;
    }
    BigDecimal value = has(Kind.PERCENT) ? number.movePointRight(2) : number;
    String[] sides = value.toPlainString().split("\\.", -1);
    String whole = sides[0].equals("0") ? "" : sides[0];
    String fraction = sides.length > 1 ? sides[1] : "";
    if (has(Kind.EXPONENT)
        || has(Kind.SLASH)
        || ((has(Kind.DIGIT) || has(Kind.POINT)) && fraction.length() > decimals.length())
        || (has(Kind.COMMA) && Math.max(whole.length(), fewestDigits) > GROUP_DIGITS)) {
      return null;
    }
    String shown = Cells.trim(filled(value, whole, fraction));
    return shown.isEmpty() ? null : shown;
  }

  @Nullable String show(String text) {
    if (has(Kind.GENERAL) || bare) {
      return text;
    }
    StringBuilder shown = new StringBuilder();
    for (FormatPart part : parts) {
      switch (part.kind()) {
        case TEXT -> shown.append(text);
        case LITERAL -> shown.append(part.text());
        case LAYOUT -> {}
        default -> {
          return null;
        }
      }
    }
    return shown.toString();
  }

  /** Digits fill the placeholders outwards from the point. The first takes all that are left. */
  private String filled(BigDecimal value, String whole, String fraction) {
    StringBuilder shown = new StringBuilder();
    int placed = 0;
    for (FormatPart part : parts) {
      switch (part.kind()) {
        case LITERAL, PERCENT -> shown.append(part.text());
        case GENERAL -> shown.append(value.toPlainString());
        case POINT -> shown.append(wholeDigits.isEmpty() ? whole : "").append('.');
        case DIGIT -> {
          int fromPoint = placed - wholeDigits.length();
          String digits = fromPoint < 0 ? whole : fraction;
          int at = fromPoint < 0 ? whole.length() + fromPoint : fromPoint;
          if (at < 0 || at >= digits.length()) {
            shown.append(part.text().replace("#", "").replace('?', ' '));
          } else {
            shown.append(digits, placed == 0 ? 0 : at, at + 1);
          }
          placed++;
        }
        default -> {}
      }
    }
    return shown.toString();
  }

  private boolean hasZero() {
    return wholeDigits.indexOf('0') >= 0 || decimals.indexOf('0') >= 0;
  }

  private boolean has(Kind kind) {
    return kinds.contains(kind);
  }

  private String textOf(Set<Kind> wanted) {
    return parts.stream()
        .filter(part -> wanted.contains(part.kind()))
        .map(FormatPart::text)
        .collect(joining());
  }

  private static @Nullable Predicate<BigDecimal> conditionOf(String text) {
    Matcher condition = FormatPart.CONDITION.matcher(text);
    if (!condition.matches()) {
      return null;
    }
    String operator = condition.group(1);
    BigDecimal bound = new BigDecimal(condition.group(2));
    return number -> operator.indexOf("<=>".charAt(number.subtract(bound).signum() + 1)) >= 0;
  }
}
