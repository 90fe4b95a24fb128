package org.mcfleet.readers.text;

import java.util.Locale;
import java.util.Optional;

/** The ways to say yes and no, which inventories and settings share. */
public final class Flags {
  private static final Optional<Boolean> YES = Optional.of(true);
  private static final Optional<Boolean> NO = Optional.of(false);

  private Flags() {}

  /** What the text says, in any case; empty if it is neither. */
  public static Optional<Boolean> of(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "y", "on", "1" -> YES;
      case "false", "no", "n", "off", "0" -> NO;
      default -> Optional.empty();
    };
  }
}
