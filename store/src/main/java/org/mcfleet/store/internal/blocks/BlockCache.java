package org.mcfleet.store.internal.blocks;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.mcfleet.store.internal.database.Sql;

/**
 * Lets a server know who is blocked with no query for each request. It trusts what it has read for
 * a moment, and whoever changes a block waits that long before saying that it is done. Thread-safe.
 */
public final class BlockCache {
  private static final Duration TRUSTED = Duration.ofMillis(100);

  private final BlockRows rows;
  private final Blocks blocks;
  private volatile @Nullable Known known;

  /** The time is from before the store was asked. */
  private record Known(long askedAt, String version, Blocked blocked) {}

  public BlockCache(Sql sql, Blocks blocks) {
    this.rows = new BlockRows(sql);
    this.blocks = blocks;
  }

  /** Returns once every server will answer by the blocks as they were at the call. */
  public static void outwait() {
    long start = System.nanoTime();
    while (isTrusted(start)) {
      LockSupport.parkNanos(TRUSTED.toNanos() / 10);
    }
  }

  /** The same instance, for as long as nothing changes. */
  public Blocked get() {
    Known last = known;
    if (last == null || !isTrusted(last.askedAt())) {
      long now = System.nanoTime();
      last = renew(now, rows.version());
    }
    return last.blocked();
  }

  private synchronized Known renew(long askedAt, String version) {
    Known last = known;
    if (last != null && last.askedAt() - askedAt > 0) {
      return last;
    }
    Known next =
        new Known(
            askedAt,
            version,
            last != null && last.version().equals(version) ? last.blocked() : blocks.now());
    known = next;
    return next;
  }

  private static boolean isTrusted(long since) {
    return System.nanoTime() - since <= TRUSTED.toNanos();
  }
}
