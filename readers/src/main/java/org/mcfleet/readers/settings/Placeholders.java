package org.mcfleet.readers.settings;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.Problem;

/** Finds words such as {@code $name}, which look as if they would be filled in and would not be. */
final class Placeholders {
  private static final Pattern PLACEHOLDER =
      Pattern.compile("(?<![\\p{L}\\p{N}$])\\$(\\p{L}[\\p{L}\\p{N}_-]*|\\{[^}]*})");

  private Placeholders() {}

  /** Checks every value that can reach a document. */
  static void check(Setting.Section root, SettingsErrors errors) {
    root.entries()
        .forEach(
            (key, setting) -> {
              if (!key.equals("columns") && !key.equals(SourceSettings.KEY)) {
                check(key, setting, errors);
              }
            });
  }

  private static void check(String key, Setting setting, SettingsErrors errors) {
    if (setting instanceof Setting.Section section) {
      section.entries().forEach((inner, value) -> check(inner, value, errors));
    } else if (setting instanceof Setting.Items list) {
      list.items().forEach(item -> check(key, item, errors));
    } else if (setting instanceof Setting.Text value && !isJudgedAsUri(key, value.text())) {
      Matcher found = PLACEHOLDER.matcher(value.text());
      if (found.find()) {
        errors.invalid(
            setting,
            Problem.quote(found.group())
                + " is no placeholder here, and would be published as it stands.",
            "Write the value itself. The only placeholders are %s and %s, as a user profile's whole uri-entry."
                .formatted(DocumentSettings.FIRST_GROUP, DocumentSettings.EACH_GROUP));
      }
    }
  }

  /** {@link Values} knows the real placeholders, and refuses any other in their place. */
  private static boolean isJudgedAsUri(String key, String text) {
    return key.equals("uri-entry") && text.strip().startsWith("$");
  }
}
