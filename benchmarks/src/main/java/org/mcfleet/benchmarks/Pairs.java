package org.mcfleet.benchmarks;

import java.util.List;
import picocli.CommandLine.Option;

/** Runs the sides of a comparison in turn, so that all meet the same noise. */
final class Pairs {
  @Option(
      names = {"--pairs", "--rounds"},
      description = "How often each side is run, in turn. The median counts.")
  int count;

  Pairs() {
    this(3);
  }

  Pairs(int count) {
    this.count = count;
  }

  void take(String work, Series... sides) throws Exception {
    take(work, List.of(sides));
  }

  /** Shows each figure as it is taken, so that a benchmark that is cut short loses none. */
  void take(String work, List<Series> sides) throws Exception {
    if (count < 1) {
      throw new IllegalArgumentException("--pairs must be 1 or more");
    }
    for (int pair = 1; pair <= count; pair++) {
      for (Series side : sides) {
        System.err.printf("%s: %s, %s (%d of %d)%n", side.take(), work, side.name(), pair, count);
      }
    }
  }
}
