package org.mcfleet.planner.internal.undoing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problems;
import org.mcfleet.model.Settings;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.Plan;
import org.mcfleet.planner.RejectLimit;
import org.mcfleet.planner.Verdict;
import org.mcfleet.planner.internal.explaining.RowChange;
import org.mcfleet.planner.internal.loading.Revision;
import org.mcfleet.planner.internal.reviewing.Review;
import org.mcfleet.planner.internal.reviewing.Reviewed;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.store.Change;
import org.mcfleet.store.Changes;
import org.mcfleet.store.OpenRun;
import org.mcfleet.store.Run;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreWriter;
import org.mcfleet.store.SubjectKey;
import org.mcfleet.store.internal.EntryRevision;
import org.mcfleet.validator.Validator;

/**
 * Undoes one fleet's last change. That fleet's entries and settings go back, and then a run with no
 * input lets all that is generated follow, as it would follow any other change.
 */
public final class FleetRollback implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger("mcfleet");
  private static final int BLOCK = 1000;
  private static final int BLOCKS_AHEAD = 4;
  private static final int EXAMPLES = 10;

  private final Scratch scratch = new Scratch();
  private final Problems warnings = new Problems();
  private final List<Change> examples = new ArrayList<>();
  private final String fleet;
  private final Run undone;
  private final Domain domain;
  private final Validator validator;
  private final Snapshot before;
  private final Snapshot now;
  private final SortedMap<String, String> settings;
  private final Restorations restorations;
  private final Plan plan;

  /**
   * Works it out, and changes nothing.
   *
   * @param build of mcfleet, as a run's {@link Intent#version} starts
   * @throws Failure of the data, if there is nothing to undo or the store would break a rule
   */
  public FleetRollback(Store store, String fleet, String build) {
    this.fleet = fleet;
    undone = store.history().lastChangeOf(fleet);
    domain = store.domain().orElseThrow();
    validator = Validator.standard().forDomain(domain.name());
    before = store.history().before(undone).unmasked();
    now = store.published().unmasked();
    Snapshot after = store.history().after(undone.id()).unmasked();
    settings = new TreeMap<>(now.settings());
    String earlier = before.settings().get(fleet);
    if (!Objects.equals(earlier, after.settings().get(fleet))) {
      settings.compute(fleet, (name, text) -> earlier);
    }
    try {
      restorations = new Restorations(fleet, before, after, now, scratch);
      RestoredFleet restored = new RestoredFleet(before, after, now, restorations, settings);
      ReturningRanges.check(restored);
      plan = Plan.following(intent(build), restored, restorations::addTo);
    } catch (RuntimeException e) {
      scratch.close();
      throw e;
    }
    try (Cursor<Verdict> verdicts = plan.verdicts()) {
      verdicts.forEach(verdict -> verdict.problems().forEach(warnings::add));
    }
    if (!plan.mayPublish()) {
      close();
      throw new Failure(Failure.Fault.DATA, warnings.first(), null);
    }
  }

  private Intent intent(String build) {
    return new Intent(
        fleet,
        Settings.of(domain),
        Set.of(Intent.Topic.DOCUMENTS),
        Intent.Prune.NO,
        false,
        RejectLimit.NONE,
        build + " " + validator.fingerprint());
  }

  public int undone() {
    return undone.id();
  }

  /** The run that the fleet returns to. */
  public int target() {
    return before.run();
  }

  /** What the changes are to be reviewed against. */
  public Snapshot standing() {
    return now;
  }

  public Problems warnings() {
    return warnings;
  }

  /** The first few changes, once it has been previewed or published. */
  public List<Change> examples() {
    return List.copyOf(examples);
  }

  public Done preview(Review review) {
    return new Done(OptionalInt.empty(), load(review, changes -> {}));
  }

  /** A rollback's run, unless it is a preview, and what it changes. */
  public record Done(OptionalInt run, Counts counts) {}

  /**
   * Does it, as a new run. If that is cut short, nobody sees any of it and the next takes it back.
   *
   * @param writer one that held the lock already when this was worked out
   */
  public Done publish(StoreWriter writer, String note, Review review) {
    OpenRun run =
        writer.start(new Run.Request("rollback", fleet, "run " + target(), "", "").withNote(note));
    Counts counts =
        load(
            review,
            changes -> {
              run.write(changes, 1);
              LOG.log(
                  System.Logger.Level.INFO,
                  "Loaded documents: " + changes.documents().size() + " more");
            });
    String text = settings.get(fleet);
    if (text == null) {
      run.dropSettings(fleet);
    } else if (!text.equals(now.settings().get(fleet))) {
      run.keepSettings(fleet, text);
    }
    run.publish(domain, counts);
    return new Done(OptionalInt.of(run.id()), counts);
  }

  private Counts load(Review review, Consumer<Changes> store) {
    long updated = 0;
    try (Cursor<Reviewed> blocks =
        Pipeline.of(
            plan.loader(validator, BLOCK).pending(),
            BLOCKS_AHEAD,
            block -> Reviewed.of(listener -> block.make(0, listener), review))) {
      for (Reviewed next : blocks.remaining()) {
        next.handTo(review);
        next.revisions().stream()
            .limit(EXAMPLES - examples.size())
            .map(Revision::asChange)
            .forEach(examples::add);
        updated += next.block().updated();
        store.accept(next.block().changes());
      }
    }
    for (Subject.Table table : Subject.Table.values()) {
      try (Cursor<EntryRevision> rows = restorations.startingWith(SubjectKey.prefix(table))) {
        rows.forEach(row -> review.take(new RowChange(row.before(), row.after())));
      }
    }
    review.keepList();
    Counts counts = plan.counts(updated, 0);
    long unchanged = now.size() - updated - counts.deleted();
    return new Counts(0, 0, counts.created(), updated, unchanged, counts.deleted());
  }

  @Override
  public void close() {
    try (scratch) {
      plan.close();
    }
  }
}
