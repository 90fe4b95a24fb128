package org.mcfleet.model;

import java.util.Optional;
import java.util.UUID;

/** One device, known by its instance ID (TS 23.003, 13.8). */
public sealed interface Device extends Devices permits Imei, Device.Uuid {
  /** The one spelling of this device's instance ID that is written. */
  String instanceId();

  @Override
  default String documentName() {
    return instanceId();
  }

  /** Reads {@code urn:gsma:imei:TTTTTTTT-SSSSSS-0} or {@code urn:uuid:...}, in either case. */
  static Optional<Device> fromInstanceId(String text) {
    return Optional.ofNullable(InstanceIds.parse(text));
  }

  /** Whether {@link #fromInstanceId} would read the text. It allocates nothing. */
  static boolean isInstanceId(CharSequence text) {
    return InstanceIds.isOne(text);
  }

  /** A device that has no IMEI. */
  record Uuid(UUID value) implements Device {
    @Override
    public String instanceId() {
      return InstanceIds.UUID_PREFIX + value;
    }

    @Override
    public String toString() {
      return instanceId();
    }
  }
}
