package org.mcfleet.sip.internal;

import java.time.Duration;
import java.util.List;
import org.mcfleet.xcap.internal.WatchedPath;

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
  private static final int CHARACTERS_IN_A_PATH = 128;

  public static final Limits USUAL =
      new Limits(
          250,
          100,
          (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / HEAP_FOR_A_PLACE),
          Duration.ofSeconds(5));

  /** The places of a subscription whose list covers so many documents. Most take one. */
  static int places(List<WatchedPath> list, int documents) {
    int characters = list.stream().mapToInt(path -> path.uri().length()).sum();
    int weight = Math.max(Math.max(list.size(), documents), characters / CHARACTERS_IN_A_PATH);
    return Math.max(1, (weight + DOCUMENTS_IN_A_PLACE - 1) / DOCUMENTS_IN_A_PLACE);
  }
}
