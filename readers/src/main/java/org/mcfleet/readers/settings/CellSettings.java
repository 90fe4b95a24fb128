package org.mcfleet.readers.settings;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.readers.inventory.InventorySettings;
import org.mcfleet.readers.settings.Setting.Items;
import org.mcfleet.readers.settings.Setting.Section;

/**
 * Reads the inventory cells under {@code defaults}, {@code profiles} and {@code columns}. What the
 * cells hold is for {@link InventorySettings} to check.
 */
final class CellSettings {
  private static final Set<String> LISTS = Set.of("groups", "relay_groups");
  private static final String SEPARATOR = "|";

  private final SettingsErrors errors;

  CellSettings(SettingsErrors errors) {
    this.errors = errors;
  }

  Map<String, Settings.Value> ofDefaults(Section defaults) {
    errors.allowOnly(defaults, InventorySettings.COLUMNS);
    return of(defaults);
  }

  Map<String, Map<String, Settings.Value>> ofProfiles(Map<String, Section> sections) {
    Map<String, Map<String, Settings.Value>> profiles = new LinkedHashMap<>();
    sections.forEach((name, section) -> profiles.put(name, of(section)));
    return Collections.unmodifiableMap(profiles);
  }

  /** The headers that stand for columns. The reader checks their keys, as it does --column's. */
  Map<String, Settings.Value> ofColumns(Section section) {
    Map<String, Settings.Value> headers = new LinkedHashMap<>();
    section
        .entries()
        .forEach(
            (column, setting) -> {
              String header = errors.text(setting);
              if (header != null) {
                headers.put(column, new Settings.Value(header, setting.place().position()));
              }
            });
    return Collections.unmodifiableMap(headers);
  }

  /** A list of groups as one cell, or null if there is none. */
  Settings.@Nullable Value ofList(@Nullable Setting setting) {
    int faults = errors.count();
    String text = setting == null ? null : joined(setting);
    return setting == null || text == null || text.isEmpty() || errors.count() > faults
        ? null
        : new Settings.Value(text, setting.place().position());
  }

  private Map<String, Settings.Value> of(Section section) {
    Map<String, Settings.Value> cells = new LinkedHashMap<>();
    for (String column : InventorySettings.COLUMNS) {
      Setting setting = section.get(column);
      if (setting != null && !setting.isBlank()) {
        int faults = errors.count();
        String text = LISTS.contains(column) ? joined(setting) : errors.text(setting);
        // A cell of the wrong shape is left out, so that its fault is told once.
        if (text != null && errors.count() == faults) {
          cells.put(column, new Settings.Value(text, setting.place().position()));
        }
      }
    }
    return Collections.unmodifiableMap(cells);
  }

  /** {@code [a=7, b=5]}, {@code {a: 7, b: 5}} and {@code [a: 7, b: 5]} are all {@code a=7|b=5}. */
  private @Nullable String joined(Setting setting) {
    if (setting instanceof Section section) {
      return pairs(section);
    } else if (setting instanceof Items list) {
      StringJoiner cell = new StringJoiner(SEPARATOR);
      for (Setting item : list.items()) {
        cell.add(item instanceof Section section ? pairs(section) : part(errors.text(item), item));
      }
      return cell.toString();
    }
    return errors.text(setting);
  }

  private String pairs(Section section) {
    StringJoiner cell = new StringJoiner(SEPARATOR);
    section
        .entries()
        .forEach(
            (group, setting) -> {
              String value = part(errors.text(setting), setting);
              cell.add(part(group, setting) + (value.isEmpty() ? "" : "=" + value));
            });
    return cell.toString();
  }

  private String part(@Nullable String text, Setting setting) {
    if (text != null && text.contains(SEPARATOR)) {
      errors.invalid(
          setting,
          Problem.quote(text) + " holds a | inside a list of groups.",
          "Give each group an entry of its own.");
    }
    return text == null ? "" : text;
  }
}
