package org.mcfleet.writers.report;

import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.mcfleet.model.Words;

/** A bar for each recent run, of what it changed and rejected. */
final class RunChart {
  private static final int WIDTH = 1000;
  private static final int LEFT = 70;
  private static final int TOP = 10;
  private static final int BASE = 130;
  private static final int FEWEST_SLOTS = 14;
  private static final int LONGEST_LABEL = 9;
  private static final List<String> SERIES = List.of("rejected", "created", "updated", "deleted");

  private RunChart() {}

  static void draw(List<Report.PastRun> runs, Html page) {
    if (runs.isEmpty()) {
      return;
    }
    long largest = runs.stream().flatMap(run -> bars(run).values().stream()).reduce(1L, Math::max);
    // A first load dwarfs every night after it, so each line is ten times the last.
    int decades = Math.max(1, (int) Math.ceil(Math.log10((double) largest)));
    page.add("<section><h2>Recent runs</h2><p class='legend'>");
    SERIES.forEach(name -> page.add("<span class='{}'>{}</span>", name, name));
    page.add(
        "</p><svg viewBox='0 0 {} {}' role='img' aria-label='Counts of recent runs, on a logarithmic scale'>\n",
        WIDTH,
        BASE + 48);
    for (int decade = 0; decade <= decades; decade++) {
      long value = Math.round(Math.pow(10, decade));
      int y = BASE - height(value, decades);
      page.add(
          "<path class='grid' d='M{} {}H{}'/><text class='end' x='{}' y='{}'>{}</text>",
          LEFT,
          y,
          WIDTH,
          LEFT - 8,
          y + 4,
          Words.number(value));
    }
    page.add("<path class='axis' d='M{} {}H{}'/>\n", LEFT, BASE, WIDTH);
    int slot = (WIDTH - LEFT) / Math.max(runs.size(), FEWEST_SLOTS);
    for (int i = 0; i < runs.size(); i++) {
      drawRun(runs.get(i), LEFT + i * slot, slot, decades, page);
    }
    page.add("</svg></section>\n");
  }

  private static void drawRun(Report.PastRun run, int x, int slot, int decades, Html page) {
    Map<String, Long> bars = bars(run);
    StringJoiner summary = new StringJoiner(", ").setEmptyValue("no change");
    bars.forEach((name, count) -> summary.add(Words.number(count) + " " + name));
    page.add(
        "<g class='{}'><title>Run {}{}, {}, {}: {}</title>",
        run.otherFleet().isEmpty() ? "own" : "other",
        run.id(),
        run.otherFleet().isEmpty() ? "" : " of fleet " + run.otherFleet(),
        run.started().truncatedTo(ChronoUnit.SECONDS),
        run.outcome(),
        summary);
    int width = slot / (SERIES.size() + 1);
    int left = x + (slot - width * bars.size()) / 2;
    for (Map.Entry<String, Long> bar : bars.entrySet()) {
      int height = height(bar.getValue(), decades);
      page.add(
          "<rect class='{}' x='{}' y='{}' width='{}' height='{}'/>",
          bar.getKey(),
          left,
          BASE - height,
          width - 1,
          height);
      left += width;
    }
    page.add("<text class='middle' x='{}' y='{}'>{}</text>", x + slot / 2, BASE + 16, run.id());
    int line = BASE + 30;
    if (!run.otherFleet().isEmpty()) {
      page.add(
          "<text class='middle fleet' x='{}' y='{}'>{}</text>",
          x + slot / 2,
          line,
          shortened(run.otherFleet()));
      line += 12;
    }
    if (!run.published()) {
      page.add(
          "<text class='middle failed' x='{}' y='{}'>{}</text>", x + slot / 2, line, run.outcome());
    }
    page.add("</g>\n");
  }

  private static String shortened(String label) {
    return label.codePoints().count() <= LONGEST_LABEL
        ? label
        : label.substring(0, label.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
  }

  private static Map<String, Long> bars(Report.PastRun run) {
    Map<String, Long> bars = run.counts().byName();
    bars.entrySet().removeIf(bar -> bar.getValue() == 0 || !SERIES.contains(bar.getKey()));
    return bars;
  }

  /** One stands half a decade above the axis. */
  private static int height(long value, int decades) {
    return (int) Math.round((Math.log10((double) value) + 0.5) / (decades + 0.5) * (BASE - TOP));
  }
}
