package org.mcfleet.readers.inventory;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DeviceSettings.Group;
import org.mcfleet.model.Overlay;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.readers.table.Cells;

/**
 * What one overlay does to a row: it sets cells, then removes groups, then adds groups.
 *
 * @param sources what it adds to the row's
 */
record OverlayChange(
    Overlay overlay, Preset set, List<String> removed, List<Group> added, ValueSources sources) {

  /** Reads the overlay's cells as an inventory's are, and adds what is wrong to the problems. */
  static OverlayChange read(Overlay overlay, GroupCells groupCells, List<Problem> problems) {
    Preset set = Preset.ofSettings(overlay.set(), RowFindings::ofNewSetting, groupCells, problems);
    List<String> removed =
        list(overlay.removeGroups(), "remove-groups", groupCells::uris, problems);
    List<Group> added = list(overlay.addGroups(), "add-groups", groupCells::prioritised, problems);
    List<String> effects = new ArrayList<>(overlay.set().keySet());
    removed.forEach(group -> effects.add(ValueSources.removing(group)));
    added.forEach(group -> effects.add(ValueSources.adding(group.uri())));
    if (overlay.blocks()) {
      effects.add(ValueSources.BLOCK);
    }
    return new OverlayChange(
        overlay, set, removed, added, ValueSources.ofOverlay(overlay.name(), effects));
  }

  private static <T> List<T> list(
      Settings.@Nullable Value cell,
      String key,
      BiFunction<String, RowFindings, @Nullable List<T>> reader,
      List<Problem> problems) {
    if (cell == null) {
      return List.of();
    }
    RowFindings findings = RowFindings.ofNewSetting(cell.position());
    List<T> items = reader.apply(Cells.trim(cell.text()), findings);
    findings.problems().forEach(problem -> problems.add(problem.inField(key)));
    return items == null ? List.of() : items;
  }

  /** The values must have groups. A group that is there already keeps its place. */
  Preset over(Preset values) {
    Preset changed = set.over(values);
    if (removed.isEmpty() && added.isEmpty()) {
      return changed;
    }
    List<Group> groups = new ArrayList<>(requireNonNull(changed.groups()));
    for (String uri : removed) {
      groups.removeIf(group -> group.uri().equalsIgnoreCase(uri));
    }
    for (Group group : added) {
      int at = 0;
      while (at < groups.size() && !groups.get(at).uri().equalsIgnoreCase(group.uri())) {
        at++;
      }
      if (at < groups.size()) {
        groups.set(at, group);
      } else {
        groups.add(group);
      }
    }
    return Preset.ofGroups(groups).over(changed);
  }

  /** The groups that it can give a device. */
  List<Group> groups() {
    List<Group> groups = new ArrayList<>(added);
    if (set.groups() != null) {
      groups.addAll(set.groups());
    }
    return groups;
  }
}
