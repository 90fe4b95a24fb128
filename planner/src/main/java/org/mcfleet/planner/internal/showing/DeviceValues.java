package org.mcfleet.planner.internal.showing;

import static org.mcfleet.model.internal.ValueSources.GROUPS;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Document;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.planner.internal.showing.Answer.Value;
import org.mcfleet.store.Entry;
import org.mcfleet.writers.derive.UeConfigs;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;

/** Reads a device's values from its document, and from its entry where each came from. */
final class DeviceValues {
  private final Entry entry;
  private final ValueSources sources;
  private final List<Value> values = new ArrayList<>();

  DeviceValues(Entry entry) {
    this.entry = entry;
    this.sources = new ValueSources(entry.cells());
  }

  /** With no UE configuration, there are only the values that the entry itself keeps. */
  List<Value> of(@Nullable Document document) {
    Element root = document == null ? null : TreeReader.read(document);
    addIfAny("user", entry.user(), cellOf("user"));
    addIfAny("name", root == null ? null : UeConfigs.nameOf(root), cellOf("name"));
    addIfAny(
        "profile",
        sources.profile(),
        sources.isProfileOfOption() ? "--profile" : cellOf("profile"));
    if (root == null) {
      addGroups(entry.groupList().stream().map(uri -> group(uri, uri)).toList());
      return values;
    }
    DeviceSettings settings = UeConfigs.settingsOf(root);
    addGroups(
        settings.groups().stream()
            .map(group -> group(group.uri(), group.uri() + "=" + group.priority()))
            .toList());
    add("n10", settings.n10());
    add("n4", settings.n4());
    add("n5", settings.n5());
    add("ipv6", settings.ipv6());
    add("relay", settings.relay());
    String relayed = "relay_groups";
    String from = sourceOf(relayed, relayed);
    values.add(
        Value.ofList(
            relayed,
            settings.relayedGroups().stream()
                .map(group -> new Value(relayed, group.uri() + "=" + group.code(), from))
                .toList(),
            from));
    return values;
  }

  private void addIfAny(String name, @Nullable String value, String from) {
    if (value != null) {
      values.add(new Value(name, value, from));
    }
  }

  private void add(String column, Object value) {
    values.add(new Value(column, value.toString(), sourceOf(column, column)));
  }

  private Value group(String uri, String text) {
    return new Value(GROUPS, text, sourceOf(GROUPS, GROUPS, ValueSources.adding(uri)));
  }

  private void addGroups(List<Value> groups) {
    List<String> from = new ArrayList<>();
    if (sources.overlayWith(GROUPS) == null) {
      from.add(beneathOverlays(GROUPS));
    }
    sources.overlaysOfGroups().forEach(overlay -> from.add("overlay " + overlay));
    values.add(Value.ofList(GROUPS, groups, String.join(", then ", from)));
  }

  private String sourceOf(String column, String... effects) {
    String overlay = sources.overlayWith(effects);
    return overlay != null ? "overlay " + overlay : beneathOverlays(column);
  }

  private String beneathOverlays(String column) {
    return switch (Objects.requireNonNullElse(sources.layerOf(column), ValueSources.Layer.ROW)) {
      case ROW -> cellOf(column);
      case PROFILE -> "profile " + sources.profile();
      case DEFAULTS -> "the defaults";
      case BUILT_IN -> "the built-in defaults";
    };
  }

  private String cellOf(String column) {
    return Objects.requireNonNullElse(sources.joinedLineOf(column), Shelf.sourceOf(entry));
  }
}
