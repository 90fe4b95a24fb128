package org.mcfleet.planner.internal.checking;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.store.Entry;

/**
 * Lines up one kind's or one table's staged proposals, derived claims and published entries,
 * subject by subject.
 */
final class Comparisons implements Cursor<Comparison> {
  private static final int ENTRY_BYTES = 500;

  private final String prefix;
  private final Peeking<Proposal> staged;
  private final Peeking<Proposal> derived;
  private final Peeking<Entry> published;

  /**
   * Takes the proposals with this prefix from the head of the staged ones, and leaves those open.
   */
  Comparisons(
      String prefix, Peeking<Proposal> staged, Cursor<Proposal> derived, Cursor<Entry> published) {
    this.prefix = prefix;
    this.staged = staged;
    this.derived = new Peeking<>(derived);
    this.published =
        new Peeking<>(
            Pipeline.readAhead(
                published,
                entry -> ENTRY_BYTES + entry.groups().length() + entry.cells().text().length()));
  }

  @Override
  public @Nullable Comparison next() {
    Proposal nextStaged = staged.peek();
    if (nextStaged != null && !nextStaged.key.startsWith(prefix)) {
      nextStaged = null;
    }
    Proposal nextDerived = derived.peek();
    Entry nextPublished = published.peek();
    String key =
        least(
            least(
                nextStaged == null ? null : nextStaged.key,
                nextDerived == null ? null : nextDerived.key),
            nextPublished == null ? null : nextPublished.key());
    if (key == null) {
      return null;
    }
    Comparison comparison = new Comparison(key);
    Predicate<Proposal> isSlots = proposal -> proposal.key.equals(key);
    for (Proposal proposal = staged.nextIf(isSlots);
        proposal != null;
        proposal = staged.nextIf(isSlots)) {
      comparison.add(proposal);
    }
    comparison.derived = derived.nextIf(isSlots);
    comparison.published = published.nextIf(entry -> entry.key().equals(key));
    return comparison;
  }

  private static @Nullable String least(@Nullable String a, @Nullable String b) {
    return a == null || (b != null && b.compareTo(a) < 0) ? b : a;
  }

  @Override
  public void close() {
    try (published) {
      derived.close();
    }
  }
}
