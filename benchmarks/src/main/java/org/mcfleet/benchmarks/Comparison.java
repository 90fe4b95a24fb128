package org.mcfleet.benchmarks;

import java.util.concurrent.Callable;

/** A benchmark with goals. It runs alone as a command, and with the others in {@link AllGoals}. */
interface Comparison extends Callable<Integer> {
  /** Measures, enters each figure that has a goal, and returns all that was measured. */
  MarkdownTable measure(Scorecard scorecard) throws Exception;

  @Override
  default Integer call() throws Exception {
    Scorecard scorecard = new Scorecard();
    System.out.println(measure(scorecard));
    scorecard.table().print();
    return 0;
  }
}
