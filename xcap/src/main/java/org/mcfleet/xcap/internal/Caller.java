package org.mcfleet.xcap.internal;

import java.time.Instant;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;

/** Who sent a request, as far as its token proves. */
public sealed interface Caller {
  /** The callers that have proved nothing. */
  enum Unnamed implements Caller {
    WITHOUT_TOKEN,
    WITH_BAD_TOKEN
  }

  /**
   * Someone whom the identity server vouches for.
   *
   * @param expiry when the token ends
   * @param kinds what the token's scope opens: every kind, unless a scope is required
   */
  record User(String mcpttId, Instant expiry, Set<DocumentKind> kinds) implements Caller {}

  /**
   * The holder of one of the server's own tokens.
   *
   * @param name for the history, or null for the token that has none
   * @param fleets those that the token is for, or null for all
   */
  record Administrator(@Nullable String name, @Nullable Set<String> fleets) implements Caller {
    public static final Administrator UNNAMED = new Administrator(null, null);

    public boolean hasEveryFleet() {
      return fleets == null;
    }

    public boolean has(String fleet) {
      return fleets == null || fleets.contains(fleet);
    }
  }

  default boolean isAdministrator() {
    return this instanceof Administrator;
  }

  default boolean isKnown() {
    return !(this instanceof Unnamed);
  }
}
