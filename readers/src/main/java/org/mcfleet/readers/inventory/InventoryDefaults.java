package org.mcfleet.readers.inventory;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.UeDefaults;

/** Reads the settings' {@code defaults} for documents that come from no inventory. */
public final class InventoryDefaults {
  private static final Preset ANY_GROUP =
      Preset.ofGroups(List.of(new DeviceSettings.Group("sip:any", 0)));

  private InventoryDefaults() {}

  /** The defaults as a row would inherit them. Bad ones are a {@link Failure} of usage. */
  public static UeDefaults of(Settings settings) {
    Profiles profiles = new Profiles(settings, null, new GroupCells(settings));
    if (Problem.anyError(profiles.problems())) {
      throw Failure.ofUsage(profiles.problems());
    }
    Preset given = requireNonNull(profiles.of("", new RowFindings(Position.NOWHERE))).preset();
    // Settings are complete only with a group, which on-network does not use.
    DeviceSettings complete = given.over(ANY_GROUP).complete();
    boolean network =
        given.ipv6() != null || given.relay() != null || given.relayedGroups() != null;
    return new UeDefaults(given.groups() != null ? complete : null, network ? complete : null);
  }
}
