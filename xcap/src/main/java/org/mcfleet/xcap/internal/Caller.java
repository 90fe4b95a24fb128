package org.mcfleet.xcap.internal;

/** Who sent a request, as far as its token proves. */
public sealed interface Caller {
  /** The callers that have no name. */
  enum Unnamed implements Caller {
    ADMINISTRATOR,
    WITHOUT_TOKEN,
    WITH_BAD_TOKEN
  }

  /** Someone whom the identity server vouches for. */
  record User(String mcpttId) implements Caller {}

  default boolean isAdministrator() {
    return this == Unnamed.ADMINISTRATOR;
  }

  default boolean isKnown() {
    return isAdministrator() || this instanceof User;
  }
}
