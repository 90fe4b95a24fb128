package org.mcfleet.xcap.internal;

import java.util.HashMap;
import java.util.Map;
import org.mcfleet.model.Uris;

/**
 * Counts what callers hold of the server, against a limit for each and one for all. Thread-safe.
 */
public final class Quota {
  private final int forEach;
  private final int forAll;
  private final Map<String, Integer> held = new HashMap<>();
  private int total;

  /** How a request for more has ended. */
  public enum Outcome {
    TAKEN,
    HOLDER_IS_FULL,
    ALL_IS_FULL
  }

  public Quota(int forEach, int forAll) {
    this.forEach = forEach;
    this.forAll = forAll;
  }

  /** The name that a caller is counted under. Administrators count as one. */
  public static String holder(Caller caller) {
    return caller instanceof Caller.User user ? "user " + Uris.folded(user.mcpttId()) : "";
  }

  /** Takes all of the amount or nothing. One below zero is always taken. */
  public synchronized Outcome take(String holder, int amount) {
    int own = held.getOrDefault(holder, 0) + amount;
    if (own > forEach) {
      return Outcome.HOLDER_IS_FULL;
    } else if (total + amount > forAll) {
      return Outcome.ALL_IS_FULL;
    }
    total += amount;
    held.compute(holder, (name, before) -> own == 0 ? null : own);
    return Outcome.TAKEN;
  }

  public void giveBack(String holder, int amount) {
    take(holder, -amount);
  }
}
