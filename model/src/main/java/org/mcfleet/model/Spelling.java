package org.mcfleet.model;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** The known name that is fewest slips from the typed one, case aside, if any is close. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String best = null;
    int fewest = Math.min(3, Math.max(1, typed.length() / 3)) + 1;
    for (String name : known) {
      if (Math.abs(name.length() - typed.length()) < fewest) {
        int slips = slips(typed.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
        if (slips < fewest) {
          fewest = slips;
          best = name;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** A sentence that offers the {@link #nearest} name, if any is close. */
  public static Optional<String> suggestion(String typed, Collection<String> known) {
    return nearest(typed, known).map(Spelling::didYouMean);
  }

  public static String didYouMean(String meant) {
    return "Did you mean " + meant + "?";
  }

  /**
   * How many letters must be added, dropped, changed or swapped to turn one text into the other.
   */
  public static int slips(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
