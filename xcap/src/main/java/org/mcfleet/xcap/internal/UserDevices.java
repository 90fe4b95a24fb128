package org.mcfleet.xcap.internal;

import java.util.Locale;

/** Whose devices' configurations a user may fetch. */
public enum UserDevices {
  ANY,
  /** Those of the user's fleet. */
  FLEET,
  /** The user's own, and those of the user's fleet that have no user. */
  OWN;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
