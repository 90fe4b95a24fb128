package org.mcfleet.sip.internal;

import java.time.Duration;

/**
 * What subscribers may ask of a server.
 *
 * @param entries the most entries in a subscription's list
 * @param ofOneUser the most places that one user's subscriptions may take
 * @param inAll the most places that all subscriptions may take
 * @param pause the least time between two NOTIFYs of a subscription that goes on (RFC 5875, 4.10)
 */
public record Limits(int entries, int ofOneUser, int inAll, Duration pause) {
  private static final int HEAP_FOR_A_PLACE = 16 << 10;
  private static final int DOCUMENTS_IN_A_PLACE = 16;

  public static final Limits USUAL =
      new Limits(
          250,
          100,
          (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / HEAP_FOR_A_PLACE),
          Duration.ofSeconds(5));

  /** The places of a subscription to so many documents. Most take one. */
  static int places(int documents) {
    return Math.max(1, (documents + DOCUMENTS_IN_A_PLACE - 1) / DOCUMENTS_IN_A_PLACE);
  }
}
