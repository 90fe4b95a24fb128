package org.mcfleet.benchmarks;

import java.util.ArrayList;
import java.util.List;

/**
 * The times of one piece of work, taken in turn with its baseline so that both meet the same noise.
 */
final class Times {
  private final List<Double> seconds = new ArrayList<>();

  void add(double time) {
    seconds.add(time);
  }

  double median() {
    List<Double> sorted = seconds.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }
}
