package org.mcfleet.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.planner.sort.Batches;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Tape;
import org.mcfleet.store.Entry;
import org.mcfleet.store.SubjectKey;

/** Writes down what becomes of each entry, and what that means for the documents. */
final class Ledger {
  private final Intent intent;
  private final Tape entryChanges;
  private final Sorter pathSteps;

  /** Unpacking a draft is most of a first load's sweep, so other cores do it. */
  private final Batches<NewEntry, Noted> newEntries = new Batches<>(this::note, this::add);

  private long unchanged;
  private long removed;
  private long written;

  /** A subject's new entry, which takes the place of any old one. */
  private record NewEntry(Claim claim, String fleet, @Nullable Entry old) {}

  /** Packed changes of entries, and packed steps. */
  private record Noted(List<byte[]> changes, List<byte[]> steps) {}

  Ledger(Intent intent, Scratch scratch) {
    this.intent = intent;
    this.entryChanges = new Tape(scratch);
    this.pathSteps = new Sorter(scratch);
  }

  /** Gives a subject a new entry and document, and returns what works out that entry. */
  Supplier<Entry> write(Claim claim, String fleet, @Nullable Entry old) {
    newEntries.add(new NewEntry(claim, fleet, old), claim.draft.length + 128);
    return () -> entry(claim, fleet);
  }

  /** Notes that a claim says just what is published. */
  void confirm(Claim claim, Entry entry) {
    if (entry.shared()) {
      // Whether the document is unchanged depends on its other subjects too.
      add(new Noted(List.of(), steps(claim, entry, entry)));
    } else if (entry.hasDocument()) {
      unchanged++;
    }
  }

  /** Notes that an entry stays, although the run does not give it. */
  void keep(Entry entry) {
    if (entry.shared()) {
      pathSteps.add(PathStep.of(PathStep.Type.HOLD, entry).pack());
    }
  }

  void remove(Entry entry) {
    removed++;
    entryChanges.add(EntryChange.pack(entry.key(), true, null));
    if (entry.hasDocument()) {
      pathSteps.add(PathStep.of(PathStep.Type.RELEASE, entry).pack());
    }
  }

  /** Comes after the last entry. */
  void finish() {
    newEntries.flush();
  }

  private Entry entry(Claim claim, String fleet) {
    Draft draft = Drafts.unpack(claim.draft);
    DocumentFacts facts = draft.facts(SubjectKey.parse(claim.key));

    boolean hasDocument =
        !(draft instanceof Draft.Config) || intent.generates(DocumentKind.UE_CONFIG);
    return Entry.of(
        claim.key,
        hasDocument ? draft.path(intent.settings().domain()).text() : "",
        facts,
        claim.role.isListed(),
        claim.fingerprint,
        fleet,
        claim.role.origin(),
        claim.source.position().toString());
  }

  private Noted note(NewEntry next) {
    Entry entry = entry(next.claim(), next.fleet());
    return new Noted(
        List.of(EntryChange.pack(entry.key(), next.old() != null, entry)),
        steps(next.claim(), entry, next.old()));
  }

  private void add(Noted noted) {
    noted.changes().forEach(entryChanges::add);
    noted.steps().forEach(pathSteps::add);
    written += noted.steps().size();
  }

  private static List<byte[]> steps(Claim claim, Entry entry, @Nullable Entry old) {
    List<byte[]> steps = new ArrayList<>(2);
    if (old != null && old.hasDocument()) {
      steps.add(PathStep.of(PathStep.Type.REPLACE, old).pack());
    }
    if (entry.hasDocument() && claim.role != Claim.Role.ALSO_LISTED) {
      PathStep.Type type =
          claim.role.origin() == Entry.Origin.GENERATED
              ? PathStep.Type.GENERATE
              : PathStep.Type.COPY;
      steps.add(
          new PathStep(
                  entry.path(),
                  type,
                  claim.source,
                  entry.fleet(),
                  old == null ? "" : old.path(),
                  claim.draft)
              .pack());
    }
    return steps;
  }

  Tape entryChanges() {
    return entryChanges;
  }

  Cursor<byte[]> pathSteps() {
    return pathSteps.sorted();
  }

  /** How many steps write a document or make way for one. */
  long written() {
    return written;
  }

  /** The documents that are known to be unchanged without writing them. */
  long unchanged() {
    return unchanged;
  }

  long removed() {
    return removed;
  }
}
