package org.mcfleet.readers.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A workbook's number format, such as {@code "unit-"000;;"none";@}. Semicolons part its sections,
 * which are for positive numbers, negative ones, zero and text, unless they state conditions.
 */
final class CellFormat {
  private static final Pattern TOKEN =
      Pattern.compile("(?is)\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|general|am/pm|a/p|e[+-]|.");
  private static final int LONGEST_CODE = 255;
  private static final int MOST_SECTIONS = 4;

  /** Stands where no section applies, or the code cannot be understood. */
  private static final FormatSection UNKNOWN = new FormatSection(List.of("[?]"));

  static final CellFormat GENERAL = new CellFormat("General");

  private final String code;
  private final List<FormatSection> forNumbers = new ArrayList<>();
  private final @Nullable FormatSection forText;

  /** Any text will do: what is not understood cannot be shown. */
  CellFormat(String code) {
    this.code = code;
    List<FormatSection> sections = sectionsOf(code.isBlank() ? "General" : code);
    FormatSection last = sections.get(sections.size() - 1);
    forText = last.takesText() || sections.size() == MOST_SECTIONS ? last : null;
    forNumbers.addAll(
        forText != null && sections.size() > 1
            ? sections.subList(0, sections.size() - 1)
            : sections);
  }

  String code() {
    return code;
  }

  /** The section that a number is shown by. */
  FormatSection sectionFor(BigDecimal number) {
    int count = forNumbers.size();
    for (int i = 0; i < count; i++) {
      FormatSection section = forNumbers.get(i);
      boolean usual = i == count - 1 || (i == 0 ? isFirst(number) : number.signum() < 0);
      if (section.isConditional() ? section.accepts(number) : usual) {
        return section;
      }
    }
    return UNKNOWN;
  }

  /** What a number is shown as, or null if we cannot tell, or the format hides some of it. */
  @Nullable String show(BigDecimal number) {
    FormatSection section = sectionFor(number);
    if (number.signum() >= 0) {
      return section.show(number);
    } else if (forNumbers.stream().anyMatch(FormatSection::isConditional)) {
      return null; // Spreadsheets differ on where the sign then goes.
    }
    String shown = section.show(number.negate());
    return shown != null && forNumbers.size() == 1 ? "-" + shown : shown;
  }

  /**
   * What a text is shown as, or null if we cannot tell. A hidden text is read, as hidden rows are.
   */
  @Nullable String show(String text) {
    return forText == null ? text : forText.show(text);
  }

  private boolean isFirst(BigDecimal number) {
    return number.signum() > 0 || (number.signum() == 0 && forNumbers.size() == 2);
  }

  private static List<FormatSection> sectionsOf(String code) {
    if (code.length() > LONGEST_CODE) {
      return List.of(UNKNOWN);
    }
    List<FormatSection> sections = new ArrayList<>();
    List<String> tokens = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(code); token.find(); ) {
      if (token.group().equals(";")) {
        sections.add(new FormatSection(tokens));
        tokens = new ArrayList<>();
      } else {
        tokens.add(token.group());
      }
    }
    sections.add(new FormatSection(tokens));
    return sections.size() > MOST_SECTIONS ? List.of(UNKNOWN) : sections;
  }
}
