package org.mcfleet.benchmarks;

import static org.mcfleet.benchmarks.MarkdownTable.ratio;

import org.mcfleet.benchmarks.Series.Ratio;

/** A table of comparisons, each of which is also scored against its goal. */
final class RatioTable {
  private final Scorecard scorecard;
  private final MarkdownTable table;

  RatioTable(Scorecard scorecard, String heading) {
    this.scorecard = scorecard;
    this.table = new MarkdownTable(heading, "mcfleet", "baseline", "ratio", "range of the pairs");
  }

  void timesAsLong(double atMost, String work, Series ours, Series baseline) {
    String name = work + ": times as long as " + baseline.name();
    scorecard.atMost(atMost, row(name, ours, baseline, ours.over(baseline)), name);
  }

  void timesAsFast(double atLeast, String work, Series ours, Series baseline) {
    String name = work + ": times as fast as " + baseline.name();
    scorecard.atLeast(atLeast, row(name, ours, baseline, baseline.over(ours)), name);
  }

  /** Adds a row and scores nothing. Returns the median ratio. */
  double row(String name, Series ours, Series baseline, Ratio pairs) {
    row(
        name,
        ours.medianInWords(),
        baseline.medianInWords(),
        ratio(pairs.median()),
        ratio(pairs.lowest()) + " to " + ratio(pairs.highest()));
    return pairs.median();
  }

  /** Adds a row, and shows it at once. */
  void row(String name, String ours, String baseline, String ratio, String range) {
    table.row(name, ours, baseline, ratio, range);
    System.err.print(MarkdownTable.line(name, ours, baseline, ratio, range));
  }

  Scorecard scorecard() {
    return scorecard;
  }

  MarkdownTable table() {
    return table;
  }
}
