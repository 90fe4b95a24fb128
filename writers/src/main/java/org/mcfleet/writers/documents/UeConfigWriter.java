package org.mcfleet.writers.documents;

import java.util.List;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Subject;

/** Writes UE configurations. */
final class UeConfigWriter implements DeviceWriter {
  private final DeviceHead head;
  private final Tails<DeviceSettings, XmlOutput.Content> tails = new Tails<>(UeConfigWriter::tail);

  UeConfigWriter(DocumentKind kind, Domain domain) {
    head = new DeviceHead(kind, domain);
  }

  @Override
  public Document write(InventoryEntry entry) {
    DeviceSettings settings = entry.settings();
    XmlOutput.Content tail =
        tails.of(settings, settings.groups().size() + settings.relayedGroups().size());
    return head.document(
        entry.devices(),
        entry.user(),
        List.of(),
        out -> {
          if (entry.name() != null) {
            out.value("name", entry.name());
          }
          out.startTail();
          tail.writeTo(out);
        });
  }

  @Override
  public Optional<Document> writeDefault() {
    return Optional.empty();
  }

  @Override
  public boolean needsOwn(InventoryEntry entry) {
    return true;
  }

  @Override
  public Subject.@Nullable Profile namedProfile(InventoryEntry entry) {
    return null;
  }

  @Override
  public Fingerprint fingerprint() {
    return Samples.fingerprint(Samples.ENTRIES.stream().map(this::write));
  }

  private static XmlOutput.Content tail(DeviceSettings settings) {
    return XmlOutput.fixed(
        1,
        out -> {
          writeCommon(out, settings);
          writeOnNetwork(out, settings);
        });
  }

  private static void writeCommon(XmlOutput out, DeviceSettings settings)
      throws XMLStreamException {
    out.open("common");
    out.open("private-call")
        .valueInLine("Max-Simul-Call-N10", Integer.toString(settings.n10()))
        .closeInLine();
    out.open("MCPTT-Group-Call")
        .value("Max-Simul-Call-N4", Integer.toString(settings.n4()))
        .value("Max-Simul-Trans-N5", Integer.toString(settings.n5()))
        .open("Prioritized-MCPTT-Group");
    int index = 0;
    for (DeviceSettings.Group group : settings.groups()) {
      out.open("MCPTT-Group-Priority")
          .attribute("index", Integer.toString(index++))
          .valueInLine("MCPTT-Group-ID", group.uri())
          .valueInLine("group-priority-hierarchy", Integer.toString(group.priority()))
          .closeInLine();
    }
    out.close().close().close();
  }

  private static void writeOnNetwork(XmlOutput out, DeviceSettings settings)
      throws XMLStreamException {
    out.open("on-network")
        .value("IPv6Preferred", Boolean.toString(settings.ipv6()))
        .value("Relay-Service", Boolean.toString(settings.relay()));
    int index = 0;
    for (DeviceSettings.RelayedGroup group : settings.relayedGroups()) {
      out.open("Relayed-MCPTT-Group")
          .attribute("index", Integer.toString(index++))
          .valueInLine("MCPTT-Group-ID", group.uri())
          .valueInLine("Relay-Service-Code", group.code())
          .closeInLine();
    }
    out.close();
  }
}
