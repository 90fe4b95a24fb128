package org.mcfleet.planner.internal.explaining;

import java.util.List;
import java.util.stream.Stream;

/**
 * How one document changed.
 *
 * @param causes at least one, each as the wordings that {@link CauseTally} takes
 * @param details the same changes one by one, however many there are
 */
public record Explanation(List<List<String>> causes, List<Detail> details) {
  public static final Explanation NEW = of(List.of("new"));
  public static final Explanation REMOVED = of(List.of("removed"));

  /** One change, with the values that it has any of. */
  public record Detail(String cause, String before, String after) {}

  /** These changes, and then the others. */
  Explanation and(Explanation others) {
    return new Explanation(
        Stream.concat(causes.stream(), others.causes.stream()).toList(),
        Stream.concat(details.stream(), others.details.stream()).toList());
  }

  /** A single change that has no values. */
  public static Explanation of(List<String> wordings) {
    return new Explanation(
        List.of(wordings), List.of(new Detail(wordings.get(wordings.size() - 1), "", "")));
  }
}
