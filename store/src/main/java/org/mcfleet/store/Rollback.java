package org.mcfleet.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Domain;
import org.mcfleet.store.internal.tables.Runs;
import org.mcfleet.store.internal.tables.VersionedTable;

/** A return to an earlier run, worked out but not yet done. */
public final class Rollback {
  private static final int EXAMPLES = 10;

  private final Store store;
  private final Domain domain;
  private final Snapshot target;
  private final int published;
  private final List<Change> examples = new ArrayList<>();
  private final List<Integer> undone = new ArrayList<>();
  private final SortedSet<String> fleets = new TreeSet<>();
  private final Counts counts;

  Rollback(Store store, Domain domain, Snapshot target) {
    this.store = store;
    this.domain = domain;
    this.target = target;
    Snapshot now = store.published();
    this.published = now.run();
    this.counts = count(now);
    try (Cursor<Run> runs =
        new Runs(store.sql())
            .where(
                Runs.CHANGED + " AND id > ? AND id <= ?",
                Integer.MAX_VALUE,
                target.run(),
                published)) {
      for (Run run : runs.remaining()) {
        undone.add(run.id());
        fleets.addAll(List.of(run.request().fleet().split(", ", -1)));
      }
    }
    fleets.remove("");
    Collections.reverse(undone);
  }

  /** The run to return to, or 0 for the empty store. */
  public int target() {
    return target.run();
  }

  /** The runs since then that changed anything, the earliest first. */
  public List<Integer> undone() {
    return List.copyOf(undone);
  }

  /** The fleets whose runs those were, sorted. */
  public List<String> fleets() {
    return List.copyOf(fleets);
  }

  public Counts counts() {
    return counts;
  }

  /** The first few changes that it makes. */
  public List<Change> examples() {
    return List.copyOf(examples);
  }

  /**
   * Does it, as a new run, and returns that run's number. If it is cut short, nobody sees any of it
   * and the next run takes it back.
   *
   * @param writer one that held the lock already when this was worked out
   */
  public int publish(StoreWriter writer) {
    return publish(writer, "");
  }

  /** The same, with a note for the history. */
  public int publish(StoreWriter writer, String note) {
    if (store.published().run() != published) {
      throw new IllegalStateException("A run has published since the rollback was worked out");
    }
    OpenRun run =
        writer.start(
            new Run.Request("rollback", String.join(", ", fleets), "run " + target.run(), "", "")
                .withNote(note));
    // Only a run that has counted a block has its rows taken back when it is discarded.
    run.write(Changes.empty(), 1);
    for (VersionedTable table : VersionedTable.values()) {
      table.restore(writer.sql(), target.run(), run.id());
    }
    run.publish(domain, counts);
    return run.id();
  }

  private Counts count(Snapshot now) {
    long created = 0;
    long updated = 0;
    long deleted = 0;
    try (Cursor<Change> changes = store.history().unmaskedChanges(now, target)) {
      for (Change change : changes.remaining()) {
        switch (change.type()) {
          case CREATED -> created++;
          case UPDATED -> updated++;
          case DELETED -> deleted++;
        }
        if (examples.size() < EXAMPLES) {
          examples.add(change);
        }
      }
    }
    return new Counts(0, 0, created, updated, now.unmasked().size() - updated - deleted, deleted);
  }
}
