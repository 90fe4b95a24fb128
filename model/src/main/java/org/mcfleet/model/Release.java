package org.mcfleet.model;

import java.util.Optional;
import java.util.stream.Stream;

/** A release of the 3GPP standard, to whose schemas documents are held. */
public enum Release {
  /** The default. What later releases added is accepted, and a fault in that is a warning. */
  R13,
  R19;

  /** The release that has this number, such as {@code 19}. */
  public static Optional<Release> numbered(String number) {
    return Stream.of(values()).filter(release -> release.toString().equals(number)).findFirst();
  }

  /** Its number. */
  @Override
  public String toString() {
    return name().substring(1);
  }
}
