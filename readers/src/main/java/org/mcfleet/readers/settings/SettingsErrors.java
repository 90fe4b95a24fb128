package org.mcfleet.readers.settings;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Problems;
import org.mcfleet.model.Spelling;
import org.mcfleet.readers.settings.Setting.Items;
import org.mcfleet.readers.settings.Setting.Place;
import org.mcfleet.readers.settings.Setting.Section;
import org.mcfleet.readers.settings.Setting.Text;
import org.mcfleet.readers.text.Flags;
import org.mcfleet.validator.grammar.ValueProblem;

/**
 * Collects all that is wrong with a settings file. Asked for a setting of the wrong shape, it notes
 * the fault and gives an empty one, so that reading goes on.
 */
final class SettingsErrors {
  // A set, because a fault in a section is met again in each profile or group that inherits it.
  private final Set<Problem> problems = new LinkedHashSet<>();

  private boolean excusesLaterElements;

  /** For settings that were published before such elements were checked. */
  void excuseLaterElements() {
    excusesLaterElements = true;
  }

  boolean excusesLaterElements() {
    return excusesLaterElements;
  }

  /** Forgets the errors that came after there were this many. */
  void keepFirst(int count) {
    List.copyOf(problems).subList(count, problems.size()).forEach(problems::remove);
  }

  void add(SettingsProblem code, Place place, String message, String remedy) {
    add(code.error(place.position(), message, remedy).inField(place.key()));
  }

  void add(Problem problem) {
    if (problems.size() < Problems.KEPT
        && !(excusesLaterElements && ValueProblem.isLater(problem.code()))) {
      problems.add(problem);
    }
  }

  void invalid(Setting setting, String message, String remedy) {
    add(SettingsProblem.SETTING_INVALID, setting.place(), message, remedy);
  }

  void missing(Place place, String message, String remedy) {
    add(SettingsProblem.SETTING_MISSING, place, message, remedy);
  }

  void repeated(String what, Setting again, Setting first, String remedy) {
    String message = what + " is already on line " + first.place().position().line() + ".";
    add(SettingsProblem.SETTING_REPEATED, again.place(), message, remedy);
  }

  void unknown(String key, Setting setting, Collection<String> known) {
    unknown(key, setting, Spelling.suggestion(key, known).orElse(listing(known)));
  }

  void unknown(String key, Setting setting, String remedy) {
    String message = "There is no setting " + Problem.quote(key) + " here.";
    add(SettingsProblem.SETTING_UNKNOWN, setting.place(), message, remedy);
  }

  static String listing(Collection<String> known) {
    return known.isEmpty()
        ? "Remove it."
        : "The settings here are " + String.join(", ", known) + ".";
  }

  void allowOnly(Section section, Collection<String> known) {
    section
        .entries()
        .forEach(
            (key, setting) -> {
              if (!known.contains(key)) {
                unknown(key, setting, known);
              }
            });
  }

  Section section(Setting setting) {
    if (setting instanceof Section section) {
      return section;
    }
    if (!setting.isBlank()) {
      invalid(
          setting,
          "Found " + shapeOf(setting) + " where keys with values are expected.",
          "Write each as \"key: value\", with a space after the colon.");
    }
    return Section.empty(setting.place());
  }

  /** The section under a key; empty if there is none. */
  Section section(Section parent, String key) {
    Setting setting = parent.get(key);
    return setting == null
        ? Section.empty(parent.place().child(key, parent.place().position()))
        : section(setting);
  }

  /** The setting's text, or null if it is absent, omitted, or no single value fit for XML. */
  @Nullable String text(@Nullable Setting setting) {
    if (setting instanceof Text value) {
      if (value.text().codePoints().allMatch(SettingsErrors::isXmlCharacter)) {
        return value.text();
      }
      String quoted = Problem.quote(value.text());
      invalid(setting, quoted + " has a character that XML cannot hold.", "Remove it.");
      return null;
    }
    if (setting != null && !setting.isBlank()) {
      invalid(
          setting,
          "Found " + shapeOf(setting) + " where one value is expected.",
          "Put the value in quotes if it holds brackets, or a colon and a space.");
    }
    return null;
  }

  /** A yes or no in any of its usual spellings; false if it is absent. */
  boolean flag(@Nullable Setting setting) {
    String text = text(setting);
    if (setting == null || text == null) {
      return false;
    }
    Optional<Boolean> flag = Flags.of(text);
    if (flag.isEmpty()) {
      invalid(setting, "It is " + Problem.quote(text) + ", but must be true or false.", "");
    }
    return flag.orElse(false);
  }

  private static boolean isXmlCharacter(int c) {
    return c < ' '
        ? c == '\t' || c == '\n' || c == '\r'
        : Character.getType(c) != Character.SURROGATE && c != 0xFFFE && c != 0xFFFF;
  }

  private static String shapeOf(Setting setting) {
    if (setting instanceof Text value) {
      return "the value " + Problem.quote(value.text());
    }
    return setting instanceof Items ? "a list" : "keys with values";
  }

  /** Hands over what was found, and starts again. */
  List<Problem> drain() {
    List<Problem> found = List.copyOf(problems);
    problems.clear();
    return found;
  }

  int count() {
    return problems.size();
  }

  /** Throws what was found, in the order of the file's lines. */
  void failIfAny() {
    if (!problems.isEmpty()) {
      throw Failure.ofUsage(
          problems.stream()
              .sorted(Comparator.comparingLong(problem -> problem.position().line()))
              .toList());
    }
  }
}
