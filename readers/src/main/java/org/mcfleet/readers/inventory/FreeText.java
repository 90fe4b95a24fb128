package org.mcfleet.readers.inventory;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;
import org.mcfleet.readers.table.internal.Placeholders;

/** Checks text that goes into a document as it was typed. */
final class FreeText {
  static final int LONGEST = 1024;

  private static final Pattern BREAK =
      Pattern.compile(" *[\\t\\r\\n\\u2028\\u2029][ \\t\\r\\n\\u2028\\u2029]*");

  private FreeText() {}

  /** The text on one line, as an {@code xs:token} has it; null if no document can hold it. */
  static @Nullable String read(String text, String field, RowFindings findings) {
    if (text.length() > LONGEST) {
      findings.error(
          InventoryProblem.TEXT_UNFIT,
          field,
          Problem.quote(text) + " has more than " + Words.count(LONGEST, "character") + ".",
          "Shorten it.");
      return null;
    }
    Problem failed = Placeholders.failedFormula(text, findings.position());
    if (failed != null) {
      findings.add(failed.inField(field));
      return null;
    }
    if (isPlain(text)) {
      return text;
    }
    String line = BREAK.matcher(text).replaceAll(" ");
    OptionalInt unfit = line.codePoints().filter(FreeText::isUnfit).findFirst();
    if (unfit.isEmpty()) {
      return line;
    }
    boolean damaged = unfit.getAsInt() == 0xFFFD;
    findings.error(
        InventoryProblem.TEXT_UNFIT,
        field,
        Problem.quote(text)
            + String.format(Locale.ROOT, " holds U+%04X, ", unfit.getAsInt())
            + (damaged
                ? "which stands for a character that was lost."
                : "which a document cannot hold."),
        damaged ? "Type it again, or export the file again as UTF-8." : "Remove that character.");
    return null;
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || c >= '\u2028') {
        return false;
      }
    }
    return true;
  }

  private static boolean isUnfit(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || (c >= 0xFFFD && c <= 0xFFFF);
  }
}
