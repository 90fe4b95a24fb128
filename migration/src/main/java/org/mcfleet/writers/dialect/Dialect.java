package org.mcfleet.writers.dialect;

import java.util.Locale;

/** The two dialects. They share their namespaces, so only content tells them apart. */
public enum Dialect {
  LEGACY,
  CURRENT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
