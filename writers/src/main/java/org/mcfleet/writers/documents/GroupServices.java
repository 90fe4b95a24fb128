package org.mcfleet.writers.documents;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentKind.Service;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Settings;
import org.mcfleet.model.internal.ServiceNames;
import org.mcfleet.validator.grammar.internal.Definition;

/** Which services each group has, and so which groups each service's documents list. */
final class GroupServices {
  private final Set<Service> usual;
  private final Map<String, Set<Service>> named = new TreeMap<>();

  GroupServices(Settings settings) {
    usual = Definition.servicesOf(settings.generate());
    for (Settings.Group group :
        Objects.requireNonNullElse(settings.groups(), Map.<String, Settings.Group>of()).values()) {
      if (!group.services().isEmpty()) {
        named.put(group.uri(), new TreeSet<>(group.services()));
      }
    }
  }

  Set<Service> of(String group) {
    return named.getOrDefault(group, usual);
  }

  /** Whether every group is in every document. */
  boolean areAlike() {
    return named.isEmpty();
  }

  boolean lists(DocumentKind kind, String group) {
    Set<Service> own = named.get(group);
    return own == null || kind.service() == Service.COMMON || own.contains(kind.service());
  }

  boolean listsAny(DocumentKind kind, InventoryEntry entry) {
    return areAlike(entry)
        || entry.settings().groups().stream().anyMatch(group -> lists(kind, entry, group.uri()));
  }

  private boolean areAlike(InventoryEntry entry) {
    return areAlike() && entry.groupServices().isEmpty();
  }

  private boolean lists(DocumentKind kind, InventoryEntry entry, String group) {
    return lists(kind, group)
        && ServiceNames.include(
            entry.groupServices().getOrDefault(group, Set.of()), kind.service());
  }

  /** The entry with only those groups that a kind lists. It must have one. */
  InventoryEntry narrowed(DocumentKind kind, InventoryEntry entry) {
    if (areAlike(entry)) {
      return entry;
    }
    DeviceSettings all = entry.settings();
    List<DeviceSettings.RelayedGroup> relayed =
        all.relayedGroups().stream().filter(group -> lists(kind, entry, group.uri())).toList();
    return new InventoryEntry(
        entry.devices(),
        entry.user(),
        entry.name(),
        entry.profile(),
        new DeviceSettings(
            all.groups().stream().filter(group -> lists(kind, entry, group.uri())).toList(),
            all.n10(),
            all.n4(),
            all.n5(),
            all.ipv6(),
            all.relay() && relayed.isEmpty() == all.relayedGroups().isEmpty(),
            relayed));
  }

  Fingerprint addTo(Fingerprint fingerprint) {
    return areAlike() ? fingerprint : Fingerprint.of(fingerprint.toString(), named.toString());
  }
}
