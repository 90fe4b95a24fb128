package org.mcfleet.planner;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Words;
import org.mcfleet.planner.internal.explaining.CauseTally;
import org.mcfleet.planner.internal.explaining.ChangeWording;
import org.mcfleet.planner.internal.explaining.DocumentNoun;
import org.mcfleet.planner.internal.explaining.Explanation;

/**
 * Groups a run's changes by cause, in the operator's terms. Thread-safe, bounded in memory, and the
 * same whatever the order of the calls.
 */
public final class ChangeCauses implements Loader.Listener {
  private final Map<Counted, CauseTally> tallies =
      new TreeMap<>(Comparator.comparing(Counted::noun).thenComparing(Counted::kind));

  private record Counted(DocumentNoun noun, DocumentKind kind) {}

  /**
   * Some documents that changed in the same way. A document may be among several causes'.
   *
   * @param noun what the documents are, in the singular, such as {@code device}
   * @param change such as {@code priority of dispatch 5 → 7}
   * @param examples the first few of them
   */
  public record Cause(long count, String noun, String change, List<String> examples) {
    /** Such as {@code 1,204 devices: priority of dispatch 5 → 7}. */
    public String text() {
      return Words.count(count, noun) + ": " + change;
    }

    @Override
    public String toString() {
      return text();
    }
  }

  /** Counts one document: a new one has no before, and a deleted one no after. */
  public void add(@Nullable Document before, @Nullable Document after) {
    DocumentPath path = requireNonNull(after != null ? after : before).path();
    if (before == null || after == null) {
      count(path, (before == null ? Explanation.NEW : Explanation.REMOVED).causes());
    } else {
      count(path, ChangeWording.between(before, after));
    }
  }

  @Override
  public void changed(@Nullable Document before, @Nullable Document after) {
    add(before, after);
  }

  /** Counts one document whose changes are worded already, each from the broadest wording on. */
  public void count(DocumentPath path, List<List<String>> changes) {
    DocumentNoun noun = DocumentNoun.of(path);
    String example = noun.key(path);
    synchronized (tallies) {
      tallies
          .computeIfAbsent(new Counted(noun, path.kind()), absent -> new CauseTally())
          .add(changes, example);
    }
  }

  /** The causes, the commonest first. */
  public List<Cause> causes() {
    List<Cause> causes = new ArrayList<>();
    synchronized (tallies) {
      tallies.forEach(
          (counted, all) ->
              all.forEachCause(
                  (change, tally) ->
                      causes.add(
                          new Cause(
                              tally.count(),
                              counted.noun().of(counted.kind()),
                              change,
                              tally.examples().stream().map(DocumentNoun::label).toList()))));
    }
    causes.sort(Comparator.comparingLong(Cause::count).reversed());
    return causes;
  }
}
