package org.mcfleet.writers.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Imei;
import org.mcfleet.model.RangeIndex;
import org.mcfleet.model.Subject;
import org.mcfleet.validator.grammar.internal.Definition;
import org.mcfleet.writers.derive.DeviceIds;
import org.mcfleet.writers.tree.Element;
import org.mcfleet.writers.tree.TreeReader;
import org.mcfleet.writers.tree.TreeWriter;

/** Makes devices' own documents from one master, which it reads once. Not thread-safe. */
public final class Derivation {
  private static final String OWNER = "XUI-URI";

  private final Document master;
  private final String idElement;
  private final @Nullable String masterOwner;
  private final @Nullable String masterId;

  private final @Nullable VerbatimTail tail;

  /** The master, less its lists of devices and any such tail. */
  private final Element root;

  private final List<Element> lists;
  private final @Nullable String onlyListed;
  private final int place;
  private final Element indented;

  /** The extensions of the list that names these devices. Empty unless some list has any. */
  private final Map<Devices, List<Element>> extensions = new HashMap<>();

  private final List<Devices> ranges = new ArrayList<>();

  /**
   * Reads a valid document of a kind that is for devices.
   *
   * @param withExtensions whether a device's ID gets the extensions of the list that named it
   */
  public Derivation(Document master, boolean withExtensions) {
    this.master = master;
    this.idElement = Definition.of(master.path().kind()).idElement();
    this.tail = VerbatimTail.after(idElement, master.bytes()).orElse(null);
    this.root = tail == null ? TreeReader.read(master) : tail.head();
    this.masterOwner = root.attribute(OWNER);
    this.masterId = root.attribute(DeviceIds.INSTANCE_ID);
    this.lists = root.children(idElement);
    this.onlyListed = lists.size() == 1 ? onlyIdIn(lists.get(0)) : null;
    this.place = lists.isEmpty() ? 0 : root.children().indexOf(lists.get(0));
    this.indented = root.children().isEmpty() ? root : root.children().get(place);
    root.removeAll(lists);
    if (withExtensions && lists.stream().anyMatch(list -> !extensionsOf(list).isEmpty())) {
      lists.forEach(this::noteExtensions);
    }
  }

  /** The device's own document, in the master's directory or else the administrator's. */
  public Document of(Device device, Domain domain) {
    return of(device, master.path().owner().orElse(domain.admin()));
  }

  /**
   * The master's content under the device's identity, at the device's path. A document that has
   * that identity already keeps its bytes.
   *
   * @param user whose directory it goes in, unless its kind puts it in the device's own
   */
  public Document of(Device device, String user) {
    String id = device.instanceId();
    DocumentPath path = DocumentPath.of(new Subject.ForDevices(master.path().kind(), device), user);
    String owner = path.kind().isInDeviceDirectory() ? path.owner().orElseThrow() : user;
    boolean listedAlone = id.equals(onlyListed);
    if (listedAlone && owner.equals(masterOwner) && id.equals(masterId)) {
      return new Document(path, master.bytes(), master.tailStart());
    }
    Element own = listedAlone ? lists.get(0) : listOf(device);
    root.setAttribute(OWNER, owner);
    root.setAttribute(DeviceIds.INSTANCE_ID, id);
    root.add(place, own);
    TreeWriter.Written written = TreeWriter.asRead(root);
    root.removeAll(List.of(own));
    return (tail == null ? written : tail.complete(written)).at(path);
  }

  private Element listOf(Device device) {
    Element own = root.create(idElement);
    DeviceIds.append(own, device);
    own.indentLike(indented);
    extensions.getOrDefault(narrowest(device), List.of()).forEach(own::add);
    return own;
  }

  private Devices narrowest(Device device) {
    if (extensions.containsKey(device) || !(device instanceof Imei imei)) {
      return device;
    }
    return ranges.stream()
        .filter(range -> covers(range, imei))
        .min(Comparator.comparingInt(range -> RangeIndex.high(range) - RangeIndex.low(range)))
        .orElse(device);
  }

  private void noteExtensions(Element list) {
    List<Element> found = extensionsOf(list);
    found.forEach(extension -> extension.inheritDeclarations(list));
    for (Devices devices : DeviceIds.read(list)) {
      extensions.computeIfAbsent(devices, listed -> new ArrayList<>(0)).addAll(found);
      if (!(devices instanceof Device)) {
        ranges.add(devices);
      }
    }
  }

  private static List<Element> extensionsOf(Element list) {
    List<Element> found = new ArrayList<>(list.children());
    found.removeIf(child -> list.owns(child) && !child.name().equals("anyExt"));
    return found;
  }

  private static boolean covers(Devices devices, Imei imei) {
    return devices instanceof Devices.Range range
        ? range.tac() == imei.tac() && range.low() <= imei.serial() && imei.serial() <= range.high()
        : devices.equals(new Devices.Model(imei.tac()));
  }

  private static @Nullable String onlyIdIn(Element list) {
    List<Element> listed = list.children(DeviceIds.INSTANCE_ID);
    return listed.size() == 1 && list.child(DeviceIds.IMEI_RANGE) == null
        ? listed.get(0).value()
        : null;
  }
}
