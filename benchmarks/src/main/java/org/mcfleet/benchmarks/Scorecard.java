package org.mcfleet.benchmarks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Measured figures, each beside the goal that the project has set itself. */
final class Scorecard {
  /**
   * One figure.
   *
   * @param isCeiling whether a lower figure is better
   */
  record Score(String work, double figure, double goal, boolean isCeiling) {
    /** How many times better than its goal the figure is: 1 or more if the goal is met. */
    double margin() {
      return isCeiling ? goal / figure : figure / goal;
    }

    boolean isMet() {
      return margin() >= 1;
    }

    String goalInWords() {
      return (isCeiling ? "at most " : "at least ")
          + BigDecimal.valueOf(goal).stripTrailingZeros().toPlainString();
    }
  }

  private final List<Score> scores = new ArrayList<>();

  void atLeast(double goal, double figure, String work) {
    scores.add(new Score(work, figure, goal, false));
  }

  void atMost(double goal, double figure, String work) {
    scores.add(new Score(work, figure, goal, true));
  }

  List<Score> scores() {
    return List.copyOf(scores);
  }

  MarkdownTable table() {
    MarkdownTable table = new MarkdownTable("work", "measured", "goal", "met");
    for (Score score : scores) {
      table.row(
          score.work(),
          MarkdownTable.ratio(score.figure()),
          score.goalInWords(),
          score.isMet() ? "yes" : "**no**");
    }
    return table;
  }
}
