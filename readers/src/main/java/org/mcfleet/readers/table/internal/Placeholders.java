package org.mcfleet.readers.table.internal;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.table.Cells;
import org.mcfleet.readers.table.TableProblem;

/** What other programs write where they have no value. */
public final class Placeholders {
  private static final Set<String> FAILED_FORMULAS =
      Set.of(
          "#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NULL!", "#NUM!", "#SPILL!", "#CALC!",
          "#ERROR!", "#NV", "#BEZUG!", "#WERT!");

  private static final Set<String> IN_ANY_CASE =
      Set.of(
          "-",
          "--",
          "---",
          ".",
          "?",
          "n/a",
          "n.a.",
          "n.a",
          "na",
          "nan",
          "-nan",
          "none",
          "null",
          "undefined");

  /** Nat and Nil are people. */
  private static final Set<String> AS_SPELT = Set.of("NaT", "nil", "\\N", "[object Object]");

  /** A pivot table's word, in the languages of Excel. Without brackets, Blank is a surname. */
  private static final Set<String> IN_BRACKETS =
      Set.of(
          "blank",
          "blanks",
          "empty",
          "nil",
          "leer",
          "vide",
          "vuoto",
          "leeg",
          "vazio",
          "tom",
          "puste",
          "en blanco",
          "em branco");

  private static final int LONGEST = 15;

  private Placeholders() {}

  /**
   * Whether a cell that begins so, padding and all, may be one. This spares most cells a look-up.
   */
  public static boolean mayBeginWith(char c) {
    return switch (c) {
      case '#', '-', '.', '?', '(', '[', '<', '\\', 'n', 'N', 'u', 'U' -> true;
      default -> Cells.isPadding(c);
    };
  }

  /** Whether this is how pandas, R, an SQL tool, JavaScript or a pivot table says "no value". */
  public static boolean meansNothing(String text) {
    int last = text.length() - 1;
    if (last < 0
        || last >= LONGEST
        || !mayBeginWith(text.charAt(0))
        || Character.isDigit(text.charAt(last))) {
      return false;
    }
    String word = text.toLowerCase(Locale.ROOT);
    if (IN_ANY_CASE.contains(word) || AS_SPELT.contains(text)) {
      return true;
    }
    int bracket = "([<".indexOf(word.charAt(0));
    if (bracket < 0 || word.charAt(word.length() - 1) != ")]>".charAt(bracket)) {
      return false;
    }
    String inside = word.substring(1, word.length() - 1);
    return IN_ANY_CASE.contains(inside) || IN_BRACKETS.contains(inside);
  }

  /** The error for what a failed formula leaves in a cell, such as {@code #N/A}; else null. */
  public static @Nullable Problem failedFormula(String text, Position position) {
    return text.startsWith("#") && FAILED_FORMULAS.contains(text)
        ? TableProblem.SPREADSHEET_ERROR.error(
            position,
            text + " is what a formula gives when it fails or has not been calculated.",
            "Mend the formula in the spreadsheet, and save it again.")
        : null;
  }
}
