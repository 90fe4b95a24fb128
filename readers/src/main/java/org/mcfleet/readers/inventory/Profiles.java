package org.mcfleet.readers.inventory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DeviceSettings.Group;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;

/** The settings' defaults and profiles, read as an inventory's cells are. */
final class Profiles {

  private final Directory<Profile> named;
  private final Profile fallback;
  private final List<Group> groups = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  /** Reads them all. {@code fallbackName} is the profile of rows that name none. */
  Profiles(Settings settings, @Nullable String fallbackName, GroupCells groupCells) {
    Preset defaults = read(settings.defaults(), groupCells);
    Map<String, Profile> profiles = new LinkedHashMap<>();
    settings
        .profiles()
        .forEach(
            (name, cells) ->
                profiles.put(name, new Profile(name, read(cells, groupCells), defaults)));
    named = new Directory<>(profiles);
    Profile chosen = fallbackName == null ? null : named.find(fallbackName);
    if (fallbackName != null && chosen == null) {
      problems.add(
          InventoryProblem.PROFILE_UNKNOWN
              .error(unknown(fallbackName), named.suggestion(fallbackName))
              .inField("--profile"));
    }
    fallback = chosen != null ? chosen.asOption() : new Profile(null, Preset.EMPTY, defaults);
  }

  /** What is wrong with the settings, or worth a look, each with its line. */
  List<Problem> problems() {
    return problems;
  }

  /** Every group that the defaults or a profile give. */
  List<Group> groups() {
    return groups;
  }

  /** The profile that a cell names, or null if there is none such. */
  @Nullable Profile of(String cell, RowFindings findings) {
    Profile profile = cell.isEmpty() ? fallback : named.find(cell);
    if (profile == null) {
      findings.error(
          InventoryProblem.PROFILE_UNKNOWN,
          Column.PROFILE.label(),
          unknown(cell),
          named.isEmpty()
              ? named.suggestion(cell) + " If the column is another system's, use --ignore-column."
              : named.suggestion(cell));
    }
    return profile;
  }

  private Preset read(Map<String, Settings.Value> cells, GroupCells groupCells) {
    Preset preset = Preset.ofSettings(cells, RowFindings::ofSetting, groupCells, problems);
    if (preset.groups() != null) {
      groups.addAll(preset.groups());
    }
    return preset;
  }

  private static String unknown(String name) {
    return "There is no profile " + Problem.quote(name) + ".";
  }
}
