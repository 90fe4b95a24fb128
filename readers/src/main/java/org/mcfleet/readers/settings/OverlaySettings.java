package org.mcfleet.readers.settings;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Overlay;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.inventory.InventorySettings;
import org.mcfleet.readers.settings.Setting.Items;
import org.mcfleet.readers.settings.Setting.Section;

/** Reads {@code overlays}. What their cells hold is for {@link InventorySettings} to check. */
final class OverlaySettings {
  static final String KEY = "overlays";

  private static final String WHERE = "where";
  private static final String ADD = "add-groups";
  private static final String REMOVE = "remove-groups";
  private static final String SET = "set";
  private static final String BLOCK = "block";
  private static final String PERCENT = "percent";
  private static final String FROM = "from";
  private static final String UNTIL = "until";
  private static final List<String> KEYS =
      List.of(WHERE, ADD, REMOVE, SET, BLOCK, PERCENT, FROM, UNTIL);
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N} ._%+-]{0,62}");
  private static final Pattern SHARE = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,6})?) ?%?");

  private final SettingsErrors errors;
  private final CellSettings cells;

  OverlaySettings(SettingsErrors errors) {
    this.errors = errors;
    this.cells = new CellSettings(errors);
  }

  /** In the file's order. */
  List<Overlay> read(Section root) {
    List<Overlay> overlays = new ArrayList<>();
    new Names(errors)
        .sections(root, KEY, KEYS)
        .forEach((name, section) -> overlays.add(overlay(name, section)));
    return List.copyOf(overlays);
  }

  private Overlay overlay(String name, Section section) {
    int faults = errors.count();
    // A key with nothing after it would otherwise mean every row, or for ever.
    section.entries().values().forEach(this::refuseIfBlank);
    Overlay overlay =
        new Overlay(
            name,
            section.place().position(),
            conditions(errors.section(section, WHERE)),
            cells.ofDefaults(errors.section(section, SET)),
            cells.ofList(section.get(REMOVE)),
            cells.ofList(section.get(ADD)),
            percent(section.get(PERCENT)),
            time(section.get(FROM)),
            time(section.get(UNTIL)),
            errors.flag(section.get(BLOCK)));
    if (errors.count() == faults && KEYS.containsAll(section.entries().keySet())) {
      checkWhole(overlay, section);
    }
    return overlay;
  }

  private void checkWhole(Overlay overlay, Section section) {
    if (!NAME.matcher(overlay.name()).matches()) {
      errors.invalid(
          section,
          Problem.quote(overlay.name()) + " is not an overlay's name.",
          "Use up to 63 letters, digits, dots and dashes.");
    }
    if (overlay.set().isEmpty()
        && overlay.addGroups() == null
        && overlay.removeGroups() == null
        && section.get(BLOCK) == null) {
      errors.missing(
          section.place(),
          "This overlay changes nothing.",
          "Give it add-groups, remove-groups, set or block.");
    }
    if (overlay.blocks() && overlay.where().isEmpty()) {
      errors.missing(
          section.place(),
          "This overlay has no where, so it would block every device.",
          "Say which rows it means, as in \"where: {Status: stolen}\".");
    }
    if (overlay.from() != null && overlay.hasEnded(overlay.from().toInstant())) {
      errors.invalid(
          section.entries().getOrDefault(UNTIL, section),
          "It is not after from, so the overlay would never apply.",
          "Correct one of the two times.");
    }
  }

  private List<Overlay.Condition> conditions(Section where) {
    List<Overlay.Condition> conditions = new ArrayList<>();
    where
        .entries()
        .forEach(
            (column, setting) -> {
              List<Setting> items = setting instanceof Items list ? list.items() : List.of(setting);
              List<String> values = new ArrayList<>();
              for (Setting item : items) {
                boolean isMeant = item instanceof Setting.Text text && text.quoted();
                String value = item.isBlank() && !isMeant ? null : errors.text(item);
                if (value != null) {
                  values.add(value);
                } else if (item.isBlank()) {
                  refuseNoValue(item);
                }
              }
              if (items.isEmpty()) {
                refuseNoValue(setting);
              }
              conditions.add(
                  new Overlay.Condition(column, List.copyOf(values), setting.place().position()));
            });
    return List.copyOf(conditions);
  }

  private void refuseNoValue(Setting setting) {
    errors.invalid(
        setting, "A value is missing.", "Give one or a list of them, or \"\" for an empty cell.");
  }

  private void refuseIfBlank(Setting setting) {
    if (setting.isBlank()) {
      errors.invalid(setting, "It has no value.", "Give it one, or remove it.");
    }
  }

  private double percent(@Nullable Setting setting) {
    String text = errors.text(setting);
    if (setting == null || text == null || text.isEmpty()) {
      return 100;
    }
    Matcher share = SHARE.matcher(text);
    double percent = share.matches() ? Double.parseDouble(share.group(1)) : -1;
    if (percent < 0 || percent > 100) {
      errors.invalid(
          setting,
          Problem.quote(text) + " is not a number from 0 to 100.",
          "Write it as \"percent: 5\" or \"percent: 0.5\".");
    }
    return percent;
  }

  private @Nullable OffsetDateTime time(@Nullable Setting setting) {
    String text = errors.text(setting);
    if (setting == null || text == null || text.isEmpty()) {
      return null;
    }
    OffsetDateTime time = Overlay.timeOf(text).orElse(null);
    if (time == null) {
      errors.invalid(
          setting,
          Problem.quote(text) + " is not a date and a time with its offset from UTC.",
          "Write it as 2027-04-01T06:00+01:00, or with Z for UTC.");
    }
    return time;
  }
}
