package org.mcfleet.writers.derive;

import java.util.List;
import org.mcfleet.model.Device;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Subject;
import org.mcfleet.validator.grammar.internal.Definition;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;
import org.mcfleet.writers.tree.TreeWriter;

/** Makes a device's own document from the one that applies to it. */
public final class DeviceDocument {
  private DeviceDocument() {}

  /** The device's own document, in the master's directory or else the administrator's. */
  public static Document derive(Document master, Device device, Domain domain) {
    return derive(master, device, master.path().owner().orElse(domain.admin()));
  }

  /**
   * The master's content under the device's identity, at the device's path. A document that has
   * that identity already keeps its bytes.
   *
   * @param master a valid document of a kind that is for devices
   * @param user whose directory it goes in, unless its kind puts it in the device's own
   */
  public static Document derive(Document master, Device device, String user) {
    Element root = TreeReader.read(master);
    DocumentKind kind = master.path().kind();
    String id = device.instanceId();
    DocumentPath path = DocumentPath.of(new Subject.ForDevices(kind, device), user);
    String owner = path.owner().orElseThrow();
    String idElement = Definition.of(kind).idElement();
    List<Element> ids = root.children(idElement);
    boolean listedAlone = ids.size() == 1 && listsOnly(ids.get(0), id);
    if (listedAlone
        && owner.equals(root.attribute("XUI-URI"))
        && id.equals(root.attribute(DeviceIds.INSTANCE_ID))) {
      return new Document(path, master.bytes(), master.tailStart());
    }
    root.setAttribute("XUI-URI", owner);
    root.setAttribute(DeviceIds.INSTANCE_ID, id);
    if (!listedAlone) {
      int place = ids.isEmpty() ? 0 : root.children().indexOf(ids.get(0));
      Element own = root.create(idElement);
      DeviceIds.append(own, device);
      own.indentLike(root.children().get(place));
      root.removeAll(ids);
      root.add(place, own);
    }
    return TreeWriter.asRead(root).at(path);
  }

  private static boolean listsOnly(Element ueId, String id) {
    List<Element> listed = ueId.children(DeviceIds.INSTANCE_ID);
    return listed.size() == 1
        && listed.get(0).value().equals(id)
        && ueId.child(DeviceIds.IMEI_RANGE) == null;
  }
}
