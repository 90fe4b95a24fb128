package org.mcfleet.writers.derive;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Document;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;

/** Reads a valid UE configuration back into the terms of an inventory. */
public final class UeConfigs {
  private static final BigInteger LARGEST = BigInteger.valueOf(Integer.MAX_VALUE);

  private UeConfigs() {}

  /** What the document tells its devices. A limit beyond an {@code int} is read as the largest. */
  public static DeviceSettings settingsOf(Document document) {
    return settingsOf(TreeReader.read(document));
  }

  public static DeviceSettings settingsOf(Element root) {
    Element groupCall = root.select("common", "MCPTT-Group-Call").get(0);
    Element onNetwork = root.select("on-network").get(0);
    return new DeviceSettings(
        priorities(root).stream()
            .map(
                group ->
                    new DeviceSettings.Group(
                        group.valueOf("MCPTT-Group-ID"), number(group, "group-priority-hierarchy")))
            .toList(),
        number(root.select("common", "private-call").get(0), "Max-Simul-Call-N10"),
        number(groupCall, "Max-Simul-Call-N4"),
        number(groupCall, "Max-Simul-Trans-N5"),
        onNetwork.valueOf("IPv6Preferred").equals("true"),
        onNetwork.valueOf("Relay-Service").equals("true"),
        onNetwork.children("Relayed-MCPTT-Group").stream()
            .map(
                group ->
                    new DeviceSettings.RelayedGroup(
                        group.valueOf("MCPTT-Group-ID"), group.valueOf("Relay-Service-Code")))
            .toList());
  }

  /** The document's first display name, or null if it has none. */
  public static @Nullable String nameOf(Element root) {
    String name = root.valueOf("name");
    return name.isEmpty() ? null : name;
  }

  /** The {@code MCPTT-Group-Priority} elements. */
  public static List<Element> priorities(Element root) {
    return root.select(
        "common", "MCPTT-Group-Call", "Prioritized-MCPTT-Group", "MCPTT-Group-Priority");
  }

  private static int number(Element parent, String name) {
    return new BigInteger(parent.valueOf(name)).min(LARGEST).intValue();
  }
}
