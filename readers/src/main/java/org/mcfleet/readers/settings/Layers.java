package org.mcfleet.readers.settings;

import java.util.List;
import org.mcfleet.readers.settings.Setting.Items;
import org.mcfleet.readers.settings.Setting.Omitted;
import org.mcfleet.readers.settings.Setting.Place;

/**
 * All that is said about one element: by the defaults, then the file, then a profile or a group.
 * Keys merge, a list replaces what is under it, and {@code ~} removes it.
 *
 * @param settings the weakest first
 * @param place where in the user's file to report what concerns the element as a whole
 */
record Layers(List<Setting> settings, Place place) {
  /** The layers of a child element. One that the user never names is reported at its parent. */
  Layers child(String name, List<Setting> said) {
    Place last = said.isEmpty() ? null : said.get(said.size() - 1).place();
    boolean byUser = last != null && last.position().file().equals(place.position().file());
    return new Layers(said, last != null && byUser ? last : place.child(name, place.position()));
  }

  /** The layers of each element that results: none, one, or one for each item of a list. */
  List<Layers> occurrences() {
    int from = settings.size();
    while (from > 0 && !replaces(settings.get(from - 1))) {
      from--;
    }
    if (from < settings.size()) {
      return List.of(new Layers(settings.subList(from, settings.size()), place));
    } else if (from > 0 && settings.get(from - 1) instanceof Items list) {
      return list.items().stream()
          .filter(item -> !(item instanceof Omitted))
          .map(item -> new Layers(List.of(item), item.place()))
          .toList();
    }
    return List.of();
  }

  /** Whether both are made of the very same parts of a file. */
  @SuppressWarnings("ReferenceEquality") // Comparing their content would cost as much as binding.
  boolean haveSameSettings(Layers other) {
    boolean same = settings.size() == other.settings.size();
    for (int i = 0; same && i < settings.size(); i++) {
      same = settings.get(i) == other.settings.get(i);
    }
    return same;
  }

  /** The strongest layer. There must be one. */
  Setting top() {
    return settings.get(settings.size() - 1);
  }

  private static boolean replaces(Setting setting) {
    return setting instanceof Items || setting instanceof Omitted;
  }
}
