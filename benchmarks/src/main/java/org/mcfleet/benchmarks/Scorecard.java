package org.mcfleet.benchmarks;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Measured figures, each beside the goal that the project has set itself. */
final class Scorecard {
  /**
   * One figure.
   *
   * @param isCeiling whether a lower figure is better
   * @param isMet judged before the figure was rounded for printing
   */
  record Score(String work, double figure, double goal, boolean isCeiling, boolean isMet) {
    /** How many times better than its goal the figure is: 1 or more if the goal is met. */
    double margin() {
      return isCeiling ? goal / figure : figure / goal;
    }

    private String[] cells() {
      return new String[] {
        work, MarkdownTable.ratio(figure), goalInWords(), isMet ? "yes" : "**no**"
      };
    }

    String goalInWords() {
      return (isCeiling ? "at most " : "at least ")
          + BigDecimal.valueOf(goal).stripTrailingZeros().toPlainString();
    }
  }

  private static final Pattern ROW =
      Pattern.compile(
          "\\| (.+) \\| ([0-9.]+) \\| at (most|least) ([0-9.]+) \\| (yes|\\*\\*no\\*\\*) \\|");

  private final Map<String, Score> scores = new LinkedHashMap<>();

  void atLeast(double goal, double figure, String work) {
    enter(new Score(work, figure, goal, false, figure >= goal));
  }

  void atMost(double goal, double figure, String work) {
    enter(new Score(work, figure, goal, true, figure <= goal));
  }

  /** Shows the score at once, so that a benchmark that is cut short can still be charted. */
  private void enter(Score score) {
    scores.put(score.work(), score);
    System.err.print(MarkdownTable.line(score.cells()));
  }

  /** Takes back a row that a scorecard has printed, and passes over any other line. */
  void read(String line) {
    Matcher row = ROW.matcher(line);
    if (row.matches()) {
      scores.put(
          row.group(1),
          new Score(
              row.group(1),
              Double.parseDouble(row.group(2)),
              Double.parseDouble(row.group(4)),
              row.group(3).equals("most"),
              row.group(5).equals("yes")));
    }
  }

  List<Score> scores() {
    return List.copyOf(scores.values());
  }

  MarkdownTable table() {
    MarkdownTable table = new MarkdownTable("work", "measured", "goal", "met");
    scores.values().forEach(score -> table.row(score.cells()));
    return table;
  }
}
