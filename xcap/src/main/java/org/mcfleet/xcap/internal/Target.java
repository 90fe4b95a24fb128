package org.mcfleet.xcap.internal;

import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.store.FoundDocument;

/**
 * Where a path leads.
 *
 * @param address what it is served as: with a device, as that device's own document
 * @param device the one device that it is for, even if the path does not name that
 */
record Target(FoundDocument found, Address address, @Nullable Device device) {
  Target(FoundDocument found, Address address) {
    this(found, address, address.device());
  }

  /** A document that is served as it is stored. */
  static Target asStored(FoundDocument found, @Nullable Device device) {
    return new Target(
        found, new Address(found.path(), found.path().owner().orElse(null), null), device);
  }
}
