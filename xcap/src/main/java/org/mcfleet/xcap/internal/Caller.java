package org.mcfleet.xcap.internal;

import java.time.Instant;
import java.util.Set;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.planner.internal.owners.Author;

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

  /** The holder of one of the server's own tokens, which may have a name and be for some fleets. */
  record Administrator(Author author) implements Caller {
    public static final Administrator UNNAMED = new Administrator(Author.UNNAMED);
  }

  default boolean isAdministrator() {
    return this instanceof Administrator;
  }

  default boolean isKnown() {
    return !(this instanceof Unnamed);
  }
}
