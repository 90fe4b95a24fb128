package org.mcfleet.sip.internal;

import java.time.Instant;
import java.util.List;
import org.mcfleet.xcap.internal.WatchedPath;

/**
 * What the last SUBSCRIBE of a subscription was granted.
 *
 * @param user whose subscription it is, as {@link org.mcfleet.xcap.internal.Quota} counts it
 * @param expiry never after the token's
 * @param places how much of the server's room it takes
 */
record Terms(
    Dialog dialog, String user, String token, List<WatchedPath> paths, Instant expiry, int places) {
  /** A token is never shown. */
  @Override
  public String toString() {
    return user + " " + paths;
  }
}
