package org.mcfleet.readers.inventory;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The inventory's columns, and the other headers that each goes by. */
enum Column {
  IMEI("IMEI 1", "IMEI/MEID", "IMEI/ESN", "IMEI number", "IMEI no", "Device IMEI", "IMEISV"),
  IMEI_FROM(
      "IMEI start",
      "Start IMEI",
      "From IMEI",
      "First IMEI",
      "IMEI first",
      "IMEI low",
      "IMEI range start"),
  IMEI_TO(
      "IMEI end", "End IMEI", "To IMEI", "Last IMEI", "IMEI last", "IMEI high", "IMEI range end"),
  TAC("Type allocation code", "TAC code"),
  SNR,
  SNR_FROM("Low-SNR", "SNR low", "SNR start", "Serial from", "Serial start", "Serial number from"),
  SNR_TO("High-SNR", "SNR high", "SNR end", "Serial to", "Serial end", "Serial number to"),
  INSTANCE_ID("Instance-ID-URN", "mcptt-UE-id", "UE ID"),
  USER("MCPTT ID", "MCPTT user", "MCPTT user ID", "MC service ID", "XUI-URI", "XUI", "User URI"),
  NAME("Device name", "Display name", "Radio name"),
  PROFILE("Profile name"),
  GROUPS(
      "Group",
      "Talkgroups",
      "Talkgroup",
      "MCPTT groups",
      "MCPTT group",
      "MCPTT-Group-ID",
      "Prioritized-MCPTT-Group",
      "MCPTT-Group-Priority"),
  PRIORITY("Group priority", "Talkgroup priority", "group-priority-hierarchy", "Prio"),
  N10("Max-Simul-Call-N10"),
  N4("Max-Simul-Call-N4"),
  N5("Max-Simul-Trans-N5"),
  IPV6("IPv6Preferred"),
  RELAY("Relay-Service"),
  RELAY_GROUPS("Relayed groups", "Relayed-MCPTT-Group", "Relayed-MCPTT-Groups");

  private final String label = name().toLowerCase(Locale.ROOT);

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an unmodifiable list.
  private final List<String> aliases;

  Column(String... aliases) {
    this.aliases = List.of(aliases);
  }

  /** The column with this label, or null for a numbered one. */
  static @Nullable Column labelled(String label) {
    return Stream.of(values())
        .filter(column -> column.label.equals(label))
        .findFirst()
        .orElse(null);
  }

  String label() {
    return label;
  }

  List<String> aliases() {
    return aliases;
  }

  /** Whether profiles and defaults may give it. */
  boolean isInherited() {
    return compareTo(GROUPS) >= 0 && this != PRIORITY;
  }
}
