package org.mcfleet.readers.inventory;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.readers.text.Flags;

/** Reads small numbers and booleans as people type them. */
final class Scalars {
  static final int LARGEST = 999_999_999;

  private Scalars() {}

  /** The value of {@code 7}, {@code 7.0} or {@code 7,00}; -1 for anything else. */
  static int whole(String text) {
    long value = 0;
    int start = text.startsWith("'") ? 1 : 0;
    int at = start;
    for (; at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
      value = value * 10 + text.charAt(at) - '0';
      if (value > LARGEST) {
        return -1;
      }
    }
    if (at == start) {
      return -1;
    }
    // 1,000 and 1.000 are a thousand to some and one to others.
    return switch (text.substring(at)) {
      case "", ".0", ",0", ".00", ",00" -> (int) value;
      default -> -1;
    };
  }

  /** A count of simultaneous calls or transmissions; null if the cell is empty or wrong. */
  static @Nullable Integer count(String text, Column column, int highest, RowFindings findings) {
    if (text.isEmpty()) {
      return null;
    }
    int value = whole(text);
    if (value < 1 || value > highest) {
      findings.error(
          InventoryProblem.NUMBER_INVALID,
          column.label(),
          Problem.quote(text) + " is not a whole number from 1 to " + Words.number(highest) + ".",
          "Correct it, or leave it empty to inherit.");
      return null;
    }
    return value;
  }

  /** A boolean; null if the cell is empty or wrong. */
  static @Nullable Boolean flag(String text, Column column, RowFindings findings) {
    if (text.isEmpty()) {
      return null;
    }
    int number = whole(text);
    Optional<Boolean> flag = Flags.of(number < 0 ? text : Integer.toString(number));
    if (flag.isPresent()) {
      return flag.get();
    }
    findings.error(
        InventoryProblem.BOOLEAN_INVALID,
        column.label(),
        Problem.quote(text) + " is neither true nor false.",
        "Write true or false, yes or no, on or off, or 1 or 0.");
    return null;
  }
}
