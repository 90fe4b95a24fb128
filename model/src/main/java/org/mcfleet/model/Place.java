package org.mcfleet.model;

import org.mcfleet.model.DocumentKind.Scope;

/**
 * Where the documents of a kind stand under the XCAP root, which also says what they are about.
 * {@link DocumentPath} makes the paths.
 *
 * @param name the fixed part of the path's end, if it has one
 * @param isDevicesOwn whether one device's document is in a directory named after that device
 */
record Place(Scope scope, String applicationId, String name, boolean isDevicesOwn) {
  static final Place NOWHERE = new Place(Scope.NONE, "", "", false);

  /** {@code users/USER/DEVICES}, where the administrator stands in for a missing user. */
  static Place ofDevicesByUser(String applicationId) {
    return new Place(Scope.DEVICES, applicationId, "", false);
  }

  /** {@code users/sip:DEVICE/DEVICE} for one device, and otherwise as {@link #ofDevicesByUser}. */
  static Place ofDevicesByDevice(String applicationId) {
    return new Place(Scope.DEVICES, applicationId, "", true);
  }

  /** {@code users/USER/STEM-INDEX.xml}. */
  static Place ofUser(String applicationId, String stem) {
    return new Place(Scope.USER, applicationId, stem, false);
  }

  /** {@code global/FOLDER/GROUP}. */
  static Place ofGroup(String applicationId, String folder) {
    return new Place(Scope.GROUP, applicationId, folder, false);
  }

  /** {@code global/NAME}. */
  static Place ofDomain(String applicationId, String name) {
    return new Place(Scope.DOMAIN, applicationId, name, false);
  }
}
