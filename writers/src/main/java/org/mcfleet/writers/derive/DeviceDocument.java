package org.mcfleet.writers.derive;

import org.mcfleet.model.Device;
import org.mcfleet.model.Document;
import org.mcfleet.model.Domain;
import org.mcfleet.writers.internal.Derivation;

/** Makes a device's own document from the one that applies to it. */
public final class DeviceDocument {
  private DeviceDocument() {}

  /** The device's own document, in the master's directory or else the administrator's. */
  public static Document derive(Document master, Device device, Domain domain) {
    return new Derivation(master, true).of(device, domain);
  }

  /**
   * The master's content under the device's identity, at the device's path. A document that has
   * that identity already keeps its bytes.
   *
   * @param master a valid document of a kind that is for devices
   * @param user whose directory it goes in, unless its kind puts it in the device's own
   */
  public static Document derive(Document master, Device device, String user) {
    return new Derivation(master, true).of(device, user);
  }
}
