package org.mcfleet.planner.internal.joining;

import java.util.Optional;
import java.util.TreeMap;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Words;

/** Counts one side's rows that match nothing, and remembers the first few. */
final class Unmatched {
  private static final int EXAMPLES = 3;

  private record Example(Position position, String key) {}

  private final TreeMap<Integer, Example> first = new TreeMap<>();
  private long count;

  void add(int ordinal, Position position, String key) {
    count++;
    if (first.size() < EXAMPLES || ordinal < first.lastKey()) {
      first.put(ordinal, new Example(position, key));
    }
    if (first.size() > EXAMPLES) {
      first.pollLastEntry();
    }
  }

  /**
   * The warning, if there are any.
   *
   * @param other where a match was looked for
   * @param effect what becomes of such a row, as a sentence
   */
  Optional<Problem> warning(String other, String effect) {
    if (count == 0) {
      return Optional.empty();
    }
    String file = first.firstEntry().getValue().position().file();
    String examples =
        String.join(
            ", ",
            first.values().stream()
                .map(
                    row ->
                        (row.key().isEmpty() ? "no key" : Problem.quote(row.key()))
                            + (row.position().file().equals(file)
                                ? " on line " + row.position().line()
                                : " at " + row.position()))
                .toList());
    return Optional.of(
        JoinProblem.JOIN_UNMATCHED.warning(
            Position.of(file),
            "%s %s no match in %s: %s%s. %s"
                .formatted(
                    Words.count(count, "row"),
                    count == 1 ? "has" : "have",
                    other,
                    examples,
                    count > EXAMPLES ? " and " + Words.number(count - EXAMPLES) + " more" : "",
                    effect),
            "Check their keys, and that both tables are whole."));
  }
}
