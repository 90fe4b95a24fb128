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
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.model.XmlElement;

/** Writes MCVideo UE configurations. A limit or a flag is the row's, unless the section sets it. */
final class VideoConfigWriter implements DeviceWriter {
  private static final String PRIVATE_CALL = "MCVIDEO-Private-Call";
  private static final String GROUP_CALL = "MCVIDEO-Group-Call";
  private static final String GROUP_ID = "MCVIDEO-Group-ID";
  private static final String PRIVATE_CALLS = "Max-Simul-Call-Nc10";
  private static final String GROUP_CALLS = "Max-Simul-Call-Nc4";
  private static final String TRANSMISSIONS = "Max-Simul-Trans-Nc5";
  private static final String IPV6 = "IPv6Preferred";
  private static final String ANY_EXT = "anyExt";

  private final DeviceHead head;
  private final XmlElement root;
  private final List<XmlAttribute> attributes;
  private final XmlElement common;
  private final XmlElement onNetwork;

  private record Form(boolean isNamed, int groups, boolean relays) {}

  VideoConfigWriter(DocumentKind kind, XmlElement template, Domain domain) {
    head = new DeviceHead(kind, domain);
    root = template;
    attributes = Elements.rootAttributes(root);
    common = part("common");
    onNetwork = part("on-network");
  }

  @Override
  public Document write(InventoryEntry entry) {
    DeviceSettings row = entry.settings();
    Form form =
        new Form(
            entry.name() != null,
            row.groups().size(),
            row.relay() && row.relayedGroups().size() == 1);
    return head.document(
        entry.devices(),
        entry.user(),
        attributes,
        form,
        valuesOf(entry, form),
        (out, values) -> {
          if (form.isNamed()) {
            out.value("name", values.next());
          }
          out.startTail();
          writeCommon(out, form, values);
          writeOnNetwork(out, form, values);
          Elements.write(out, List.of(part(ANY_EXT)));
          Elements.write(
              out, Elements.childrenExcept(root, common.name(), onNetwork.name(), ANY_EXT));
        });
  }

  @Override
  public List<Problem> warnings(InventoryEntry entry) {
    int relayed = entry.settings().relayedGroups().size();
    return !entry.settings().relay() || relayed < 2
        ? List.of()
        : List.of(
            WritingProblem.RELAY_GROUPS_SEVERAL
                .warning(
                    Position.NOWHERE,
                    "It relays "
                        + relayed
                        + " video groups, and an MCVideo UE configuration can name only one. Relaying of video is turned off.",
                    "Relay one group that has video: services, under groups, says which have.")
                .inField("relay_groups"));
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
    // A value that the section sets may be the very one that the samples have.
    return Fingerprint.of(
        Samples.fingerprint(Samples.ENTRIES.stream().map(this::write)).toString(), root.toString());
  }

  /** In the order in which they are written. */
  private List<String> valuesOf(InventoryEntry entry, Form form) {
    DeviceSettings row = entry.settings();
    List<String> values = new ArrayList<>(16);
    if (entry.name() != null) {
      values.add(entry.name());
    }
    values.add(setOr(row.n10(), common, PRIVATE_CALL, PRIVATE_CALLS));
    values.add(setOr(row.n4(), common, GROUP_CALL, GROUP_CALLS));
    values.add(setOr(row.n5(), common, GROUP_CALL, TRANSMISSIONS));
    for (DeviceSettings.Group group : row.groups()) {
      values.add(group.uri());
      values.add(Integer.toString(group.priority()));
    }
    values.add(setOr(row.ipv6(), onNetwork, IPV6));
    if (form.relays()) {
      values.add(row.relayedGroups().get(0).uri());
      values.add(row.relayedGroups().get(0).code());
    }
    return values;
  }

  private static String setOr(Object ofRow, XmlElement part, String... path) {
    return part.find(path).map(XmlElement::text).orElseGet(ofRow::toString);
  }

  private void writeCommon(XmlOutput out, Form form, Iterator<String> values)
      throws XMLStreamException {
    Elements.open(out, common)
        .open(PRIVATE_CALL)
        .valueInLine(PRIVATE_CALLS, values.next())
        .closeInLine();
    out.open(GROUP_CALL)
        .value(GROUP_CALLS, values.next())
        .value(TRANSMISSIONS, values.next())
        .open("Prioritized-MCVIDEO-Group");
    for (int i = 0; i < form.groups(); i++) {
      out.open("MCVIDEO-Group-Priority")
          .valueInLine(GROUP_ID, values.next())
          .valueInLine("group-priority-hierarchy", values.next())
          .closeInLine();
    }
    out.close().close();
    Elements.write(out, Elements.childrenExcept(common, PRIVATE_CALL, GROUP_CALL));
    out.close();
  }

  /** The schema wants a relayed group even with relay off. */
  private void writeOnNetwork(XmlOutput out, Form form, Iterator<String> values)
      throws XMLStreamException {
    Elements.open(out, onNetwork)
        .value(IPV6, values.next())
        .value("Relay-Service", Boolean.toString(form.relays()))
        .open("Relayed-MCVIDEO-Group")
        .valueInLine(GROUP_ID, form.relays() ? values.next() : "")
        .valueInLine("Relay-Service-Code", form.relays() ? values.next() : "")
        .closeInLine();
    Elements.write(out, Elements.childrenExcept(onNetwork, IPV6));
    out.close();
  }

  /** A child that the schema requires: the section's, or an empty one. */
  private XmlElement part(String name) {
    return Elements.child(root, name)
        .orElseGet(() -> new XmlElement(root.namespace(), "", name, List.of(), "", List.of()));
  }
}
