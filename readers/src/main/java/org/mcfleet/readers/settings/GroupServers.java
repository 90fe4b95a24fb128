package org.mcfleet.readers.settings;

import java.util.LinkedHashMap;
import java.util.Map;
import org.mcfleet.readers.settings.Setting.Items;
import org.mcfleet.readers.settings.Setting.Section;

/**
 * A profile's {@code GroupServerInfo}, which has three lists in Release 13 and three entries in
 * Release 19. So that {@code release} is all that must change, lists of one are converted.
 */
final class GroupServers {
  private static final String ELEMENT = "GroupServerInfo";
  private static final String KEY_SERVER = "GroupKMSURI";

  private GroupServers() {}

  /** Whether the section has the form of Release 19 anywhere. */
  static boolean areRaisedIn(Setting setting) {
    if (setting instanceof Section section) {
      return section.get(KEY_SERVER) != null
          || section.entries().values().stream().anyMatch(GroupServers::areRaisedIn);
    }
    return setting instanceof Items list
        && list.items().stream().anyMatch(GroupServers::areRaisedIn);
  }

  /** The section in the form of Release 19. What cannot be converted is left to be refused. */
  static Section raised(Section section) {
    return (Section) raised("", section);
  }

  private static Setting raised(String key, Setting setting) {
    if (setting instanceof Items list) {
      return new Items(list.place(), list.items().stream().map(item -> raised(key, item)).toList());
    }
    if (!(setting instanceof Section section)) {
      return setting;
    }
    boolean isOld = key.equals(ELEMENT) && section.get(KEY_SERVER) == null;
    Map<String, Setting> entries = new LinkedHashMap<>();
    section
        .entries()
        .forEach(
            (name, value) -> {
              if (isOld && !name.equals("anyExt") && !name.contains(":")) {
                entries.put(name.equals("KMS-URI") ? KEY_SERVER : name, onlyEntry(value));
              } else {
                entries.put(name, raised(name, value));
              }
            });
    return new Section(section.place(), entries);
  }

  private static Setting onlyEntry(Setting list) {
    Setting entry =
        list instanceof Section section && section.entries().size() == 1
            ? section.get("entry")
            : null;
    if (entry instanceof Items several) {
      return several.items().size() == 1 ? several.items().get(0) : list;
    }
    return entry == null ? list : entry;
  }
}
