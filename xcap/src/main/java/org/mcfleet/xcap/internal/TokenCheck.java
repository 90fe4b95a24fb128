package org.mcfleet.xcap.internal;

/** Tells who holds a bearer token, whichever protocol brought it. Thread-safe. */
public interface TokenCheck {
  /**
   * The holder as of now, so a token that has expired is a bad one.
   *
   * @param token without the word Bearer
   * @throws org.mcfleet.model.Failure of the system, if the identity server's keys cannot be read
   */
  Caller holderOf(String token);
}
