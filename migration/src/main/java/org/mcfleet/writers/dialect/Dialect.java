package org.mcfleet.writers.dialect;

import java.util.Locale;

/** The dialects. They share their namespaces, so only content tells them apart. */
public enum Dialect {
  LEGACY,
  CURRENT,
  /** What the MCOP client reads. It is written, and read back as legacy. */
  MCOP;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
