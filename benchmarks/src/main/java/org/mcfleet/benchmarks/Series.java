package org.mcfleet.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** One side of a comparison: a piece of work, and its figure in each of the {@link Pairs}. */
final class Series {
  /** The median, and the range, of the ratios within each pair. */
  record Ratio(double median, double lowest, double highest) {}

  private final String name;
  private final DoubleFunction<String> unit;
  private final Callable<Double> work;
  private final List<Double> figures = new ArrayList<>();

  /** Work that returns its time in seconds. */
  Series(String name, Callable<Double> work) {
    this(name, MarkdownTable::seconds, work);
  }

  Series(String name, DoubleFunction<String> unit, Callable<Double> work) {
    this.name = name;
    this.unit = unit;
    this.work = work;
  }

  String name() {
    return name;
  }

  /** Does the work once more, and returns its figure in words. */
  String take() throws Exception {
    double figure = work.call();
    figures.add(figure);
    return unit.apply(figure);
  }

  double median() {
    return medianOf(figures);
  }

  String medianInWords() {
    return unit.apply(median());
  }

  /** These figures, each divided by the one that was taken beside it. */
  Ratio over(Series other) {
    List<Double> ratios =
        IntStream.range(0, figures.size())
            .mapToObj(pair -> figures.get(pair) / other.figures.get(pair))
            .toList();
    return new Ratio(medianOf(ratios), Collections.min(ratios), Collections.max(ratios));
  }

  static double medianOf(List<Double> figures) {
    List<Double> sorted = figures.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
