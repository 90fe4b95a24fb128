package org.mcfleet.model;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One good inventory row, with its profile and the defaults applied and every name made a URI.
 *
 * @param user the MCPTT ID of a single device's user, or null for pooled devices
 * @param name the document's display name, or null for none
 * @param profile the profile as the settings spell it, or null for none
 * @param groupServices the services of those of its groups that a groups table limits, by URI
 */
public record InventoryEntry(
    Devices devices,
    @Nullable String user,
    @Nullable String name,
    @Nullable String profile,
    DeviceSettings settings,
    Map<String, Set<DocumentKind.Service>> groupServices) {

  public InventoryEntry {
    if (devices instanceof Devices.All || (user != null && !(devices instanceof Device))) {
      throw new IllegalArgumentException("No row can stand for " + devices + " with user " + user);
    }
  }

  public InventoryEntry(
      Devices devices,
      @Nullable String user,
      @Nullable String name,
      @Nullable String profile,
      DeviceSettings settings) {
    this(devices, user, name, profile, settings, Map.of());
  }

  /** The same entry, with its own groups' services from those of all groups, by folded URI. */
  public InventoryEntry withGroupServices(Map<String, Set<DocumentKind.Service>> all) {
    if (all.isEmpty()) {
      return this;
    }
    Map<String, Set<DocumentKind.Service>> own = new TreeMap<>();
    settings
        .groups()
        .forEach(group -> own.compute(group.uri(), (uri, none) -> all.get(Uris.folded(uri))));
    settings
        .relayedGroups()
        .forEach(group -> own.compute(group.uri(), (uri, none) -> all.get(Uris.folded(uri))));
    return new InventoryEntry(devices, user, name, profile, settings, own);
  }
}
