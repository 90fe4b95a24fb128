package org.mcfleet.planner;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Problems;
import org.mcfleet.planner.internal.checking.FleetCheck;
import org.mcfleet.planner.internal.checking.PathCheck;
import org.mcfleet.planner.internal.checking.RunProblems;
import org.mcfleet.planner.internal.drafts.Generators;
import org.mcfleet.planner.internal.explaining.OverlayState;
import org.mcfleet.planner.internal.explaining.RowChange;
import org.mcfleet.planner.internal.explaining.RowCounts;
import org.mcfleet.planner.internal.joining.Joins;
import org.mcfleet.planner.internal.loading.DocumentChanges;
import org.mcfleet.planner.internal.loading.EntryChange;
import org.mcfleet.planner.internal.loading.PlannedChanges;
import org.mcfleet.planner.internal.spelling.Spellings;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.internal.staging.Verdicts;
import org.mcfleet.planner.sort.Merge;
import org.mcfleet.planner.sort.Pages;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.readers.inventory.Inventory;
import org.mcfleet.store.Published;
import org.mcfleet.store.internal.blocks.BlockChanges;
import org.mcfleet.validator.Validator;

/**
 * What a run will do. It follows from the staged input and the published fleet alone, so a resumed
 * run comes to the same plan, and making one changes nothing. It lives in a temporary file.
 */
public final class Plan implements AutoCloseable {
  private final Scratch scratch = new Scratch();
  private RunProblems problems;
  private final Intent intent;
  private final Published published;
  private final Generators generators;
  private final Spellings spellings;
  private final Supplier<List<Cursor<byte[]>>> chunks;
  private final Set<String> leftAlone;
  private final long read;
  private final FleetCheck check;
  private final DocumentChanges documents;
  private UnaryOperator<Cursor<Verdict>> placing = UnaryOperator.identity();

  /**
   * Checks the staged input against the fleet.
   *
   * @param chunks gives the pages of each staged chunk, any number of times
   * @param read the number of input records
   */
  public Plan(
      Intent intent, Published published, Supplier<List<Cursor<byte[]>>> chunks, long read) {
    this(intent, published, chunks, read, Set.of());
  }

  /**
   * The same, for an input that is out of date about some subjects.
   *
   * @param leftAlone their keys. What is staged for them is passed over, and they are not pruned.
   */
  public Plan(
      Intent intent,
      Published published,
      Supplier<List<Cursor<byte[]>>> chunks,
      long read,
      Set<String> leftAlone) {
    this(intent, published, chunks, read, leftAlone, changes -> {});
  }

  /**
   * For mcfleet's own use: a run with no input, in which all that is generated follows some
   * changes.
   *
   * @param changed shows the entries as if those were made, and the entity tags as they are
   * @param making adds them to what the check has decided
   */
  public static Plan following(Intent intent, Published changed, Consumer<PlannedChanges> making) {
    // The changes count as its one record, which is what a clash of paths rejects.
    return new Plan(intent, changed, List::of, 1, Set.of(), making);
  }

  private Plan(
      Intent intent,
      Published published,
      Supplier<List<Cursor<byte[]>>> chunks,
      long read,
      Set<String> leftAlone,
      Consumer<PlannedChanges> more) {
    this.leftAlone = leftAlone;
    this.problems = noProblems();
    this.intent = intent;
    this.published = published;
    this.generators = new Generators(intent, published);
    this.chunks = chunks;
    this.read = read;
    this.spellings = new Spellings(intent, generators, published, this::staged, scratch);
    try {
      FleetCheck latest;
      DocumentChanges changes;
      do {
        problems.startCheck();
        latest = checkFleet();
        if (spellings.settle()) {
          problems = noProblems();
          latest = checkFleet();
        }
        spellings.complete(latest.changes()).forEach(it -> problems.warn(InputRecord.RUN, it));
        more.accept(latest.changes());
        changes =
            intent.generates() && published.isNew()
                ? DocumentChanges.intoEmptyStore(latest.changes())
                : new PathCheck(published, problems, scratch).run(latest.changes().pathChanges());
      } while (problems.isStale() && allowsRejects());
      check = latest;
      documents = changes;
    } catch (RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  private RunProblems noProblems() {
    RunProblems none = new RunProblems(scratch);
    leftAlone.forEach(none::spare);
    none.startCheck();
    return none;
  }

  private FleetCheck checkFleet() {
    try (Peeking<byte[]> staged =
        new Peeking<>(Pipeline.readAhead(staged(), packed -> packed.length))) {
      for (byte[] packed = staged.nextIf(Verdicts::isOne);
          packed != null;
          packed = staged.nextIf(Verdicts::isOne)) {
        problems.staged(Verdicts.unpack(packed));
      }
      generators.warnings().forEach(warning -> problems.warn(InputRecord.RUN, warning));
      FleetCheck next =
          new FleetCheck(
              spellings.intent(),
              spellings.published(),
              spellings.generators(),
              problems,
              read,
              scratch);
      next.run(new Peeking<>(spellings.proposals(staged)));
      return next;
    }
  }

  /**
   * Refuses the run if devices would lose their users only because the column that holds those
   * users was passed over. It reads the inventory again, but only if some device loses its user.
   */
  public void checkColumnsOf(Inventory inventory) {
    check.lostUsers().lookIn(inventory);
  }

  /**
   * For mcfleet's own jobs: says what becomes of each overlay, and warns of those that miss their
   * mark. Call it once.
   *
   * @param time by which the rows were judged
   */
  public List<OverlayState> reviewOverlays(Instant time) {
    return check.overlays().review(time);
  }

  /** For mcfleet's own jobs: what the run's overlays do to the blocks. */
  public BlockChanges blockChanges() {
    return check.blocks().changes();
  }

  /**
   * For mcfleet's own jobs: applies the rules of joined tables, and has the verdicts name their
   * lines. Call it once.
   */
  public void checkJoins(Joins joins) {
    joins.check(check.lostUsers(), problems, read);
    placing = joins::placed;
  }

  /** Refuses the run if the users or the groups table has lost a column that limits rights. */
  public void checkColumnsOfTables() {
    check.tables().refuseLostColumns();
  }

  /** For mcfleet's own jobs: how many groups' rows change, and how many users'. */
  public List<RowCounts> rowCounts() {
    return check.tables().counts();
  }

  /** For mcfleet's own jobs: tells of each user's and group's row that changes. */
  public void forEachRowChange(Consumer<RowChange> listener) {
    check.tables().forEachChange(listener);
  }

  /** Whether no guard has refused the run, and it has no more rejects than it allows. */
  public boolean mayPublish() {
    return !problems.isRefused() && allowsRejects();
  }

  private boolean allowsRejects() {
    return intent.rejectLimit().allows(problems.rejectedCount(), read);
  }

  /** The counts of a run that publishes nothing. */
  public Counts recordCounts() {
    return new Counts(read, problems.rejectedCount(), 0, 0, 0, 0);
  }

  /** The counts, given how many of the documents that replace another came out different or not. */
  public Counts counts(long updated, long cameOutTheSame) {
    return new Counts(
        read,
        problems.rejectedCount(),
        documents.created(),
        updated,
        check.changes().unchanged() + cameOutTheSame,
        documents.deleted());
  }

  /** How many of the fleet's entries are missing from the input, and stay. */
  public long absent() {
    return check.absent();
  }

  /** One verdict for each record that has any, in input order, and then those on the whole run. */
  public Cursor<Verdict> verdicts() {
    return placing.apply(merged());
  }

  private Cursor<Verdict> merged() {
    List<Cursor<byte[]>> all = new ArrayList<>(problems.verdicts());
    all.add(staged());
    Peeking<byte[]> merged = new Peeking<>(Merge.of(all));
    return new Cursor<>() {
      private @Nullable Verdict following = take();

      @Override
      public @Nullable Verdict next() {
        Verdict verdict = following;
        following = take();
        while (verdict != null
            && following != null
            && following.ordinal() == verdict.ordinal()
            && verdict.ordinal() != InputRecord.RUN.ordinal()
            && verdict.problems().size() < Problems.KEPT) {
          verdict = verdict.and(following);
          following = take();
        }
        return verdict;
      }

      private @Nullable Verdict take() {
        byte[] packed = merged.nextIf(Verdicts::isOne);
        return packed == null ? null : Verdicts.unpack(packed);
      }

      @Override
      public void close() {
        merged.close();
      }
    };
  }

  /** The keys of the entries that it adds, replaces or removes. */
  public Cursor<String> changedKeys() {
    return check.changes().entryChanges().read().map(EntryChange::keyOf);
  }

  /** What writes and validates the plan's documents. */
  public Loader loader(Validator validator, int blockSize) {
    return new Loader(
        check.changes().entryChanges(),
        documents,
        generators,
        spellings.inSettings(),
        published,
        validator,
        blockSize);
  }

  private Cursor<byte[]> staged() {
    Cursor<byte[]> all = Merge.of(chunks.get().stream().map(Pages::records).toList());
    return leftAlone.isEmpty()
        ? all
        : all.filter(packed -> !leftAlone.contains(new Unpacker(packed).key()));
  }

  @Override
  public void close() {
    scratch.close();
  }
}
