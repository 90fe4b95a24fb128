package org.mcfleet.benchmarks;

import java.util.concurrent.Callable;

/** A benchmark with goals. It runs alone as a command, and with the others in {@link AllGoals}. */
interface Comparison extends Callable<Integer> {
  /** Measures, enters each figure that has a goal, and returns all that was measured. */
  MarkdownTable measure(Scorecard scorecard) throws Exception;

  @Override
  default Integer call() throws Exception {
    measure(new Scorecard()).print();
    return 0;
  }
}
