package org.mcfleet.writers.dialect;

import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Problem;
import org.mcfleet.writers.derive.Audience;
import org.mcfleet.writers.derive.DeviceIds;
import org.mcfleet.writers.derive.SubjectProblem;
import org.mcfleet.writers.tree.Element;

/** Makes whatever names a document's devices say so in the current dialect. */
final class Identities {
  private static final String MEND =
      "Correct it, or give its device in a table that --id-map names.";

  private final IdReader reader;

  Identities(IdReader reader) {
    this.reader = reader;
  }

  /**
   * Reads each ID, or leaves an error where one stays unread.
   *
   * @param place the path that the document's place in its source shows, if any
   * @param fileName empty for a document out of a dump
   */
  void resolve(WorkingCopy copy, @Nullable DocumentPath place, String fileName) {
    Element root = copy.root;
    List<Element> ids = root.children(copy.idElement());
    for (Element id : ids) {
      if (id.children().isEmpty()) {
        freeText(copy, id);
      } else {
        id.children(DeviceIds.INSTANCE_ID).forEach(urn -> instanceId(copy, urn));
        id.children(DeviceIds.IMEI_RANGE).forEach(range -> Repairs.leadingZeros(copy, range));
      }
    }
    String own = root.attribute(DeviceIds.INSTANCE_ID);
    if (own != null) {
      Device device = misspelt(own);
      if (device != null) {
        copy.replaceAttribute(
            Change.Rule.DEVICE_ID, root, DeviceIds.INSTANCE_ID, device.instanceId());
      }
    } else if (ids.isEmpty()) {
      String name = Audience.withoutExtension(fileName);
      Device placed = place == null ? null : Audience.namedBy(place).orElse(null);
      if (placed == null) {
        fromName(copy, name);
      } else if (Device.fromInstanceId(name).isEmpty()) {
        // Only its directory names the device, and a file may be written without that.
        addId(copy, List.of(placed), placed.instanceId());
      }
    }
  }

  private void freeText(WorkingCopy copy, Element id) {
    String text = id.value();
    if (text.isEmpty()) {
      return;
    }
    copy.dialect = Dialect.LEGACY;
    List<Devices> listed = read(copy, id, text);
    if (listed != null) {
      id.setText("");
      StringJoiner after = new StringJoiner(" ");
      for (Devices devices : listed) {
        DeviceIds.append(id, devices);
        Element added = id.children().get(id.children().size() - 1);
        after.add(devices instanceof Device ? added.text() : devices.toString());
      }
      copy.upgraded(Change.Rule.DEVICE_ID, id, text, after.toString());
    }
  }

  // What stays unread here, the validator reports with the standard's phrase.
  private void instanceId(WorkingCopy copy, Element urn) {
    Device device = misspelt(urn.value());
    if (device != null) {
      copy.replaceValue(Change.Rule.DEVICE_ID, urn, device.instanceId());
    } else {
      copy.remedies.put(urn.name(), MEND);
    }
  }

  /** The one device that a text names, unless it is an instance ID already. */
  private @Nullable Device misspelt(String text) {
    if (Device.fromInstanceId(text.trim()).isPresent()) {
      return null;
    }
    List<Devices> listed = reader.read(text.trim()).value();
    return listed != null && listed.size() == 1 && listed.get(0) instanceof Device device
        ? device
        : null;
  }

  /** A document with no ID applies to every device, so a name that narrows it has to count. */
  private void fromName(WorkingCopy copy, String name) {
    Outcome<List<Devices>> outcome = reader.read(name);
    List<Devices> listed = outcome.value();
    if (listed == null && !Audience.looksLikeDevices(name)) {
      return;
    }
    if (listed == null) {
      copy.nameIsUnread = true;
      copy.findings.error(
          SubjectProblem.SUBJECT_UNKNOWN,
          copy.root.create(copy.idElement()),
          "There is none, so the document would apply to every device, yet its name "
              + Problem.quote(name)
              + " seems meant for some. "
              + outcome.problems().get(0).message(),
          "Give it an " + copy.idElement() + ", put the name in --id-map, or call it default.xml.");
      return;
    }
    addId(copy, listed, name);
  }

  private static void addId(WorkingCopy copy, List<Devices> listed, String name) {
    Element id = copy.root.create(copy.idElement());
    listed.forEach(devices -> DeviceIds.append(id, devices));
    copy.root.add(0, id);
    copy.repaired(Change.Rule.DEVICE_FROM_NAME, id, id.name(), name, WorkingCopy.summary(id));
  }

  private @Nullable List<Devices> read(WorkingCopy copy, Element id, String text) {
    Outcome<List<Devices>> outcome = reader.read(text);
    for (Problem problem : outcome.problems()) {
      copy.findings.add(problem.at(copy.findings.position(id.line())).inField(id.name()));
    }
    return outcome.value();
  }
}
