package org.mcfleet.writers.documents;

import static org.mcfleet.writers.derive.DeviceIds.IMEI_RANGE;
import static org.mcfleet.writers.derive.DeviceIds.INSTANCE_ID;

import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Imei;
import org.mcfleet.model.XmlAttribute;
import org.mcfleet.validator.grammar.internal.Definition;

/** Writes how every document for devices begins: where it belongs, and whom it is for. */
final class DeviceHead {
  private final DocumentKind kind;
  private final Domain domain;
  private final String idElement;
  private final Stencils stencils = new Stencils();

  DeviceHead(DocumentKind kind, Domain domain) {
    this.kind = kind;
    this.domain = domain;
    this.idElement = Definition.of(kind).idElement();
  }

  /**
   * The document whose root has these further attributes, and this content after the devices.
   *
   * @param form as {@link Stencils} takes it, for the attributes and the rest
   * @param restValues those that the rest writes
   */
  Document document(
      Devices devices,
      @Nullable String user,
      List<XmlAttribute> attributes,
      Object form,
      List<String> restValues,
      Stencils.Content rest) {
    String instanceId = devices instanceof Device device ? device.instanceId() : null;
    List<String> all = new ArrayList<>(restValues.size() + 2);
    all.add(owner(instanceId, user));
    if (instanceId != null) {
      all.add(instanceId);
    }
    all.addAll(restValues);
    return stencils.document(
        domain.pathOf(kind, devices, user),
        instanceId == null ? null : form,
        all,
        (out, values) -> {
          Elements.openRoot(out, kind)
              .attribute("domain", domain.name())
              .attribute("XUI-URI", values.next());
          String id = instanceId == null ? null : values.next();
          if (id != null) {
            out.attribute(INSTANCE_ID, id);
          }
          Elements.writeAttributes(out, attributes);
          writeId(out, devices, id);
          rest.writeTo(out, values);
          out.close();
        });
  }

  /** The path's owner, without the cost of taking the path apart for every device. */
  private String owner(@Nullable String instanceId, @Nullable String user) {
    if (instanceId != null && kind.isInDeviceDirectory()) {
      return "sip:" + instanceId;
    }
    return user == null ? domain.admin() : user;
  }

  /** Only the domain's default lists no devices. */
  private void writeId(XmlOutput out, Devices devices, @Nullable String instanceId)
      throws XMLStreamException {
    if (instanceId != null) {
      out.open(idElement).valueInLine(INSTANCE_ID, instanceId).closeInLine();
    } else if (devices instanceof Devices.Range range) {
      openRange(out, range.tac())
          .open("SNR-range")
          .value("Low-SNR", Imei.serialText(range.low()))
          .value("High-SNR", Imei.serialText(range.high()))
          .close()
          .close()
          .close();
    } else if (devices instanceof Devices.Model model) {
      openRange(out, model.tac()).close().close();
    }
  }

  private XmlOutput openRange(XmlOutput out, int tac) throws XMLStreamException {
    return out.open(idElement).open(IMEI_RANGE).value("TAC", Imei.tacText(tac));
  }
}
