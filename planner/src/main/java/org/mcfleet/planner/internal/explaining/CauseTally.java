package org.mcfleet.planner.internal.explaining;

import java.util.List;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Counts documents under ever more exact wordings of a change. A wording with too many variants
 * stands for them all, which depends only on how many there are in the end, not on their order.
 */
public final class CauseTally {
  private static final int EXAMPLES = 3;

  /** The most variants at each depth: of the sort of change, of what changed, and of its values. */
  private static final int[] MOST_VARIANTS = {Integer.MAX_VALUE, 100, 12};

  private final NavigableSet<String> examples = new TreeSet<>();
  private final SortedMap<String, CauseTally> variants = new TreeMap<>();
  private boolean isSummedUp;
  private long count;

  /** The number of the last document counted, which may change in several like ways. */
  private long lastDocument;

  /** Counts a document's changes, each as up to three wordings from the broadest on. */
  public void add(List<List<String>> changes, String example) {
    count++;
    for (List<String> wordings : changes) {
      CauseTally tally = this;
      for (int depth = 0; tally != null && depth < wordings.size(); depth++) {
        tally = tally.variant(wordings.get(depth), MOST_VARIANTS[depth]);
        if (tally != null) {
          tally.count(count, example);
        }
      }
    }
  }

  /** Gives the most exact wordings that are left, in alphabetical order. */
  public void forEachCause(BiConsumer<String, CauseTally> action) {
    variants.forEach(
        (wording, tally) -> {
          if (tally.variants.isEmpty()) {
            action.accept(wording, tally);
          } else {
            tally.forEachCause(action);
          }
        });
  }

  public long count() {
    return count;
  }

  public List<String> examples() {
    return List.copyOf(examples);
  }

  private void count(long document, String example) {
    if (lastDocument != document) {
      lastDocument = document;
      count++;
      if (examples.size() < EXAMPLES || example.compareTo(examples.last()) < 0) {
        examples.add(example);
      }
      if (examples.size() > EXAMPLES) {
        examples.pollLast();
      }
    }
  }

  private @Nullable CauseTally variant(String wording, int most) {
    if (variants.size() == most && !variants.containsKey(wording)) {
      isSummedUp = true;
      variants.clear();
    }
    return isSummedUp ? null : variants.computeIfAbsent(wording, absent -> new CauseTally());
  }
}
