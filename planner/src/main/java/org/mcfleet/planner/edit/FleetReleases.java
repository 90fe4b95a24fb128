package org.mcfleet.planner.edit;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mcfleet.model.Release;
import org.mcfleet.readers.settings.SettingsFile;
import org.mcfleet.store.Snapshot;

/** The release to which an edit holds a document. Edits queue, so one thread asks at a time. */
final class FleetReleases {
  private final Map<String, Release> bySettings = new HashMap<>();
  private volatile Release intended = Release.R13;

  void intend(Release release) {
    intended = release;
  }

  /**
   * The fleet's own. One with no settings has 19 if that is intended, or all with settings have.
   */
  Release of(String fleet, Snapshot published) {
    Map<String, String> settings = published.settings();
    bySettings.keySet().retainAll(settings.values());
    if (intended == Release.R19 && !settings.containsKey(fleet)) {
      return intended;
    }
    Collection<String> deciding =
        settings.containsKey(fleet) ? List.of(settings.get(fleet)) : settings.values();
    return !deciding.isEmpty() && deciding.stream().allMatch(text -> in(text) == Release.R19)
        ? Release.R19
        : Release.R13;
  }

  private Release in(String text) {
    return bySettings.computeIfAbsent(
        text, key -> SettingsFile.parseKept("the stored settings", key).release());
  }
}
