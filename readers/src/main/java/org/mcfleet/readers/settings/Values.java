package org.mcfleet.readers.settings;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Uris;
import org.mcfleet.model.XmlElement;
import org.mcfleet.readers.text.Flags;
import org.mcfleet.validator.grammar.ValueProblem;
import org.mcfleet.validator.grammar.ValueType;

/** Checks the text of one element or attribute against its type in the grammar. */
final class Values {
  private static final String URI_ENTRY = "uri-entry";

  private final boolean hasPlaceholders;
  private final SettingsErrors errors;

  Values(boolean hasPlaceholders, SettingsErrors errors) {
    this.hasPlaceholders = hasPlaceholders;
    this.errors = errors;
  }

  /**
   * The same as {@link #checked}, but a value that the schema takes is left just as it is typed.
   */
  String checkedLater(ValueType type, String name, Setting setting) {
    String typed = setting.isBlank() ? "" : errors.text(setting);
    boolean isSound =
        typed != null
            && !typed.strip().startsWith("$")
            && type.check(name, typed, setting.place().position()).isEmpty();
    return isSound ? Objects.requireNonNull(typed) : checked(type, name, setting);
  }

  /** The text to write. The type is null if any text will do. */
  String checked(@Nullable ValueType type, String name, Setting setting) {
    String typed = setting.isBlank() ? "" : errors.text(setting);
    if (typed == null || type == null) {
      return Objects.requireNonNullElse(typed, "");
    }
    String text = type.trimsSpace() ? typed.trim() : typed;
    if (type.isBoolean()) {
      text = Flags.of(text).map(String::valueOf).orElse(text);
    }
    Problem problem = type.check(name, text, setting.place().position()).orElse(null);
    if (name.equals(URI_ENTRY)
        && !(hasPlaceholders && DocumentSettings.isPlaceholder(text))
        && !Uris.isAbsolute(text)) {
      // The schema takes a relative URI here, which no client could call.
      errors.invalid(
          setting,
          Problem.quote(text) + " is not a URI with a scheme, such as sip:.",
          !hasPlaceholders
              ? "Give the whole URI."
              : "Give the whole URI, or %s or %s for the user's own groups."
                  .formatted(DocumentSettings.FIRST_GROUP, DocumentSettings.EACH_GROUP));
    } else if (type.acceptsAnything()
        && setting instanceof Setting.Text bare
        && bare.isBlank()
        && !bare.quoted()) {
      errors.invalid(setting, "It has no value.", "Give it one, or \"\" if it is to be empty.");
    } else if (problem != null && problem.code().equals(ValueProblem.PLMN_DASHED.code())) {
      return text.replace("-", "");
    } else if (problem != null && problem.isError()) {
      errors.add(problem.inField(setting.place().key()));
    }
    return text;
  }

  /** Whether an element that is always empty is to be written: it is unless it is false. */
  boolean isPresent(Setting setting) {
    if (setting instanceof Setting.Section section) {
      errors.allowOnly(section, List.of());
      return true;
    }
    return setting.isBlank() || errors.flag(setting);
  }

  static boolean standsForEachGroup(XmlElement entry) {
    return entry
        .find(URI_ENTRY)
        .filter(uri -> uri.text().equals(DocumentSettings.EACH_GROUP))
        .isPresent();
  }
}
