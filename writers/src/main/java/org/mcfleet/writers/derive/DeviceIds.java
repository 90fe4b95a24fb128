package org.mcfleet.writers.derive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Imei;
import org.mcfleet.model.RangeIndex;
import org.mcfleet.writers.tree.Element;

/** Reads and writes what a current {@code mcptt-UE-id} holds. */
public final class DeviceIds {
  public static final String ELEMENT = "mcptt-UE-id";
  public static final String INSTANCE_ID = "Instance-ID-URN";
  public static final String IMEI_RANGE = "IMEI-range";

  private DeviceIds() {}

  /** The devices that a valid element lists; none if there is any that cannot be told. */
  public static List<Devices> read(Element ueId) {
    List<Devices> listed = new ArrayList<>(1);
    for (Element child : ueId.children()) {
      if (ueId.owns(child) && child.name().equals(INSTANCE_ID)) {
        Optional<Device> device = Device.fromInstanceId(child.value());
        if (device.isEmpty()) {
          return List.of();
        }
        listed.add(device.get());
      } else if (ueId.owns(child) && child.name().equals(IMEI_RANGE)) {
        readRange(child, listed);
      }
    }
    return listed;
  }

  private static void readRange(Element range, List<Devices> listed) {
    int tac = Integer.parseInt(range.valueOf("TAC"));
    int before = listed.size();
    for (Element child : range.children()) {
      if (range.owns(child) && child.name().equals("SNR")) {
        listed.add(new Imei(tac, Integer.parseInt(child.value())));
      } else if (range.owns(child) && child.name().equals("SNR-range")) {
        listed.add(
            Devices.between(
                tac,
                Integer.parseInt(child.valueOf("Low-SNR")),
                Integer.parseInt(child.valueOf("High-SNR"))));
      }
    }
    if (listed.size() == before) {
      listed.add(new Devices.Model(tac));
    }
  }

  /**
   * Lists in place of each device, range or model what a function gives: itself, or some of its
   * devices and ranges. Returns whether that changed the element.
   */
  public static boolean replace(Element ueId, Function<Devices, List<Devices>> parts) {
    List<Element> emptied = new ArrayList<>();
    for (Element instance : ueId.children(INSTANCE_ID)) {
      if (parts.apply(Device.fromInstanceId(instance.value()).orElseThrow()).isEmpty()) {
        emptied.add(instance);
      }
    }
    boolean isChanged = !emptied.isEmpty();
    for (Element range : ueId.children(IMEI_RANGE)) {
      if (replaceInRange(range, parts)) {
        isChanged = true;
        // With no serial numbers, it would list its whole model.
        if (serialsOf(range).isEmpty()) {
          emptied.add(range);
        }
      }
    }
    ueId.removeAll(emptied);
    return isChanged;
  }

  private static boolean replaceInRange(Element range, Function<Devices, List<Devices>> parts) {
    List<Devices> listed = new ArrayList<>();
    readRange(range, listed);
    List<Element> serials = serialsOf(range);
    boolean isChanged = false;
    for (int i = 0; i < listed.size(); i++) {
      List<Devices> pieces = parts.apply(listed.get(i));
      if (!pieces.equals(List.of(listed.get(i)))) {
        Element place = serials.isEmpty() ? requireNonNull(range.child("TAC")) : serials.get(i);
        int at = range.children().indexOf(place);
        for (Devices piece : pieces) {
          Element written = serials(range, piece);
          written.indentLike(place);
          range.add(++at, written);
        }
        range.removeAll(serials.isEmpty() ? List.of() : List.of(place));
        isChanged = true;
      }
    }
    return isChanged;
  }

  private static List<Element> serialsOf(Element range) {
    return range.children().stream()
        .filter(
            child ->
                range.owns(child)
                    && (child.name().equals("SNR") || child.name().equals("SNR-range")))
        .toList();
  }

  /** A new element for an {@code IMEI-range}, which lists one IMEI or a range. */
  private static Element serials(Element imeis, Devices devices) {
    String low = Imei.serialText(RangeIndex.low(devices));
    Element serials = imeis.create(devices instanceof Imei ? "SNR" : "SNR-range");
    if (devices instanceof Imei) {
      serials.setText(low);
    } else {
      serials.append("Low-SNR", low);
      serials.append("High-SNR", Imei.serialText(RangeIndex.high(devices)));
    }
    return serials;
  }

  /** Lists one more device or range in the element. */
  public static void append(Element ueId, Devices devices) {
    if (devices instanceof Device device) {
      ueId.append(INSTANCE_ID, device.instanceId());
    } else if (devices instanceof Devices.Range range) {
      Element imeis = ueId.append(IMEI_RANGE, "");
      imeis.append("TAC", Imei.tacText(range.tac()));
      imeis.add(serials(imeis, range));
    } else {
      throw new IllegalArgumentException("Neither a device nor a range: " + devices);
    }
  }
}
