package org.mcfleet.writers.report;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Problems;

/**
 * All that the report of a run shows.
 *
 * @param headline what came of the run, such as {@code Published run 7}
 * @param facts the fleet, the input and so on, by label and in order
 * @param recentRuns the earliest first; empty if there is no store or it cannot be read
 */
public record Report(
    Verdict verdict,
    String headline,
    Map<String, String> facts,
    Counts counts,
    List<Cause> changes,
    Problems problems,
    List<PastRun> recentRuns,
    Coverage coverage) {

  /** How much attention the run needs. */
  public enum Verdict {
    GOOD,
    PARTIAL,
    BAD,
    PREVIEW
  }

  /** Documents that changed in the same way, and the names of a few. */
  public record Cause(long count, String noun, String change, List<String> examples) {}

  /**
   * A run of the history.
   *
   * @param otherFleet whose it was, or empty if it was the reported fleet's own or no fleet's
   */
  public record PastRun(
      int id,
      Instant started,
      String outcome,
      boolean published,
      Counts counts,
      String otherFleet) {
    public PastRun(int id, Instant started, String outcome, boolean published, Counts counts) {
      this(id, started, outcome, published, counts, "");
    }
  }
}
