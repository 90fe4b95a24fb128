package org.mcfleet.readers.inventory;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Spelling;

/** The things that the settings name. A name in another case is found if it has one meaning. */
final class Directory<T> {
  private static final int MOST_LISTED = 10;

  private final Map<String, T> exact;

  /** By their folded names, those that {@link #exact} does not have under that already. */
  private final Map<String, T> folded = new HashMap<>();

  private final Set<String> ambiguous = new HashSet<>();

  /** Keeps the map, which must not change. */
  Directory(Map<String, T> byName) {
    exact = byName;
    byName.forEach(
        (name, value) -> {
          String key = fold(name);
          T other = exact.containsKey(key) ? exact.get(key) : folded.put(key, value);
          if (other != null && !other.equals(value)) {
            ambiguous.add(key);
          }
        });
  }

  @Nullable T find(String name) {
    T found = exact.get(name);
    if (found != null) {
      return found;
    }
    String key = fold(name);
    return ambiguous.contains(key) ? null : folded.getOrDefault(key, exact.get(key));
  }

  boolean isEmpty() {
    return exact.isEmpty();
  }

  /** A sentence that helps to mend a name that was not found. */
  String suggestion(String name) {
    if (exact.isEmpty()) {
      return "The settings have none: name a file that has it with --settings.";
    }
    return nearest(name)
        .orElseGet(
            () ->
                exact.size() > MOST_LISTED
                    ? "Correct it, or add it to the settings."
                    : "The settings have " + String.join(", ", exact.keySet()) + ".");
  }

  /** A sentence that offers a name which is close to this one, if any is. */
  Optional<String> nearest(String name) {
    return Spelling.suggestion(name, exact.keySet());
  }

  // Letter by letter by way of upper case, so that the Turkish dotted and dotless I both fold to i.
  static String fold(String name) {
    char[] letters = Normalizer.normalize(name, Normalizer.Form.NFC).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.toLowerCase(Character.toUpperCase(letters[i]));
    }
    return new String(letters);
  }
}
