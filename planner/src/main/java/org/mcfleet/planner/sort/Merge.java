package org.mcfleet.planner.sort;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;

/**
 * Makes one sorted sequence of records from several. Their first records play a knock-out
 * tournament, so the next one is found by playing only the last winner's matches again.
 */
public final class Merge implements Cursor<byte[]> {
  private static final int UNPLAYED = -1;

  private final List<Cursor<byte[]>> sources;

  /** Each source's next record, or null after its last. */
  private final byte[] @Nullable [] heads;

  /** The source that lost each match. Match N takes the winners of 2N and 2N + 1. */
  private final int[] losers;

  private int winner = UNPLAYED;

  private Merge(List<Cursor<byte[]>> sources) {
    this.sources = sources;
    this.heads = new byte[sources.size()][];
    this.losers = new int[sources.size()];
  }

  public static Cursor<byte[]> of(List<Cursor<byte[]>> sorted) {
    return new Merge(sorted);
  }

  @Override
  public byte @Nullable [] next() {
    if (sources.isEmpty()) {
      return null;
    } else if (winner == UNPLAYED) {
      winner = play(1);
    }
    byte[] least = heads[winner];
    if (least != null) {
      heads[winner] = sources.get(winner).next();
      for (int match = (heads.length + winner) / 2; match > 0; match /= 2) {
        winner = decide(match, winner, losers[match]);
      }
    }
    return least;
  }

  /** Plays a match and all that lead to it. The numbers after the last match are the sources. */
  private int play(int match) {
    if (match < heads.length) {
      return decide(match, play(2 * match), play(2 * match + 1));
    }
    int source = match - heads.length;
    heads[source] = sources.get(source).next();
    return source;
  }

  private int decide(int match, int one, int other) {
    boolean wins =
        heads[other] == null
            || (heads[one] != null && Arrays.compareUnsigned(heads[one], heads[other]) <= 0);
    losers[match] = wins ? other : one;
    return wins ? one : other;
  }

  @Override
  public void close() {
    sources.forEach(Cursor::close);
  }
}
