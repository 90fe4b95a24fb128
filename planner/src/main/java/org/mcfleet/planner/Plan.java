package org.mcfleet.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Problems;
import org.mcfleet.planner.sort.Merge;
import org.mcfleet.planner.sort.Pages;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.store.Published;
import org.mcfleet.validator.Validator;

/**
 * What a run will do. It follows from the staged input and the published fleet alone, so a resumed
 * run comes to the same plan, and making one changes nothing. It lives in a temporary file.
 */
public final class Plan implements AutoCloseable {
  private final Scratch scratch = new Scratch();
  private final Findings findings = new Findings(scratch);
  private final Intent intent;
  private final Published published;
  private final Generators generators;
  private final Supplier<List<Cursor<byte[]>>> chunks;
  private final long read;
  private final Pass pass;
  private final DocumentChanges documents;

  /**
   * Checks the staged input against the fleet.
   *
   * @param chunks gives the pages of each staged chunk, any number of times
   * @param read the number of input records
   */
  public Plan(
      Intent intent, Published published, Supplier<List<Cursor<byte[]>>> chunks, long read) {
    this.intent = intent;
    this.published = published;
    this.generators = new Generators(intent, published);
    this.chunks = chunks;
    this.read = read;
    try {
      Pass latest;
      DocumentChanges changes;
      do {
        findings.startPass();
        latest = sweep();
        changes =
            intent.fromInventory() && published.isNew()
                ? DocumentChanges.intoEmptyStore(latest.ledger())
                : new PathSweep(published, findings, scratch).run(latest.ledger().pathSteps());
      } while (findings.isStale() && allowsRejects());
      pass = latest;
      documents = changes;
    } catch (RuntimeException e) {
      scratch.close();
      throw e;
    }
  }

  private Pass sweep() {
    try (Peeking<byte[]> staged =
        new Peeking<>(Pipeline.readAhead(staged(), packed -> packed.length))) {
      for (byte[] packed = staged.nextIf(Verdict::isVerdict);
          packed != null;
          packed = staged.nextIf(Verdict::isVerdict)) {
        findings.staged(Verdict.unpack(packed));
      }
      generators.warnings().forEach(warning -> findings.warn(Source.RUN, warning));
      Pass next = Pass.of(intent, published, generators, findings, read, scratch);
      next.sweep(new Peeking<>(staged.map(Claim::unpack)), scratch);
      return next;
    }
  }

  /** Whether no guard has refused the run, and it has no more rejects than it allows. */
  public boolean mayPublish() {
    return !findings.isRefused() && allowsRejects();
  }

  private boolean allowsRejects() {
    return intent.rejectLimit().allows(findings.rejectedCount(), read);
  }

  /** The counts of a run that publishes nothing. */
  public Counts recordCounts() {
    return new Counts(read, findings.rejectedCount(), 0, 0, 0, 0);
  }

  /** The counts, given how many of the documents that replace another came out different or not. */
  public Counts counts(long updated, long cameOutTheSame) {
    return new Counts(
        read,
        findings.rejectedCount(),
        documents.created(),
        updated,
        pass.ledger().unchanged() + cameOutTheSame,
        documents.deleted());
  }

  /** How many of the fleet's entries are missing from the input, and stay. */
  public long absent() {
    return pass.pruning().absent();
  }

  /** One verdict for each record that has any, in input order, and then those on the whole run. */
  public Cursor<Verdict> verdicts() {
    List<Cursor<byte[]>> all = new ArrayList<>(findings.verdicts());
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
            && verdict.ordinal() != Source.RUN.ordinal()
            && verdict.problems().size() < Problems.KEPT) {
          verdict = verdict.and(following);
          following = take();
        }
        return verdict;
      }

      private @Nullable Verdict take() {
        byte[] packed = merged.nextIf(Verdict::isVerdict);
        return packed == null ? null : Verdict.unpack(packed);
      }

      @Override
      public void close() {
        merged.close();
      }
    };
  }

  /** What writes and validates the plan's documents. */
  public Loader loader(Validator validator, int blockSize) {
    return new Loader(
        pass.ledger().entryChanges(), documents, generators, published, validator, blockSize);
  }

  private Cursor<byte[]> staged() {
    return Merge.of(chunks.get().stream().map(Pages::records).toList());
  }

  @Override
  public void close() {
    scratch.close();
  }
}
