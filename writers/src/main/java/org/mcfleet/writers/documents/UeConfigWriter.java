package org.mcfleet.writers.documents;

import java.util.ArrayList;
import java.util.Iterator;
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

  private record Form(boolean isNamed, int groups, int relayedGroups) {}

  UeConfigWriter(DocumentKind kind, Domain domain) {
    head = new DeviceHead(kind, domain);
  }

  @Override
  public Document write(InventoryEntry entry) {
    DeviceSettings settings = entry.settings();
    Form form =
        new Form(entry.name() != null, settings.groups().size(), settings.relayedGroups().size());
    return head.document(
        entry.devices(),
        entry.user(),
        List.of(),
        form,
        valuesOf(entry),
        (out, values) -> {
          if (form.isNamed()) {
            out.value("name", values.next());
          }
          out.startTail();
          writeCommon(out, form, values);
          writeOnNetwork(out, form, values);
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

  /** In the order in which they are written. */
  private static List<String> valuesOf(InventoryEntry entry) {
    DeviceSettings settings = entry.settings();
    List<String> values = new ArrayList<>(16);
    if (entry.name() != null) {
      values.add(entry.name());
    }
    values.add(Integer.toString(settings.n10()));
    values.add(Integer.toString(settings.n4()));
    values.add(Integer.toString(settings.n5()));
    for (DeviceSettings.Group group : settings.groups()) {
      values.add(group.uri());
      values.add(Integer.toString(group.priority()));
    }
    values.add(Boolean.toString(settings.ipv6()));
    values.add(Boolean.toString(settings.relay()));
    for (DeviceSettings.RelayedGroup group : settings.relayedGroups()) {
      values.add(group.uri());
      values.add(group.code());
    }
    return values;
  }

  private static void writeCommon(XmlOutput out, Form form, Iterator<String> values)
      throws XMLStreamException {
    out.open("common");
    out.open("private-call").valueInLine("Max-Simul-Call-N10", values.next()).closeInLine();
    out.open("MCPTT-Group-Call")
        .value("Max-Simul-Call-N4", values.next())
        .value("Max-Simul-Trans-N5", values.next())
        .open("Prioritized-MCPTT-Group");
    for (int index = 0; index < form.groups(); index++) {
      out.open("MCPTT-Group-Priority")
          .attribute("index", Integer.toString(index))
          .valueInLine("MCPTT-Group-ID", values.next())
          .valueInLine("group-priority-hierarchy", values.next())
          .closeInLine();
    }
    out.close().close().close();
  }

  private static void writeOnNetwork(XmlOutput out, Form form, Iterator<String> values)
      throws XMLStreamException {
    out.open("on-network")
        .value("IPv6Preferred", values.next())
        .value("Relay-Service", values.next());
    for (int index = 0; index < form.relayedGroups(); index++) {
      out.open("Relayed-MCPTT-Group")
          .attribute("index", Integer.toString(index))
          .valueInLine("MCPTT-Group-ID", values.next())
          .valueInLine("Relay-Service-Code", values.next())
          .closeInLine();
    }
    out.close();
  }
}
