package org.mcfleet.planner.internal.loading;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentFacts;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.drafts.Drafts;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.sort.Batches;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Tape;
import org.mcfleet.store.Entry;
import org.mcfleet.store.SubjectKey;

/** Writes down what becomes of each entry, and what that means for the documents. */
public final class PlannedChanges {
  private final Intent intent;
  private final Tape entryChanges;
  private final Sorter pathChanges;

  /** Unpacking a draft is most of a first load's check, so other cores do it. */
  private final Batches<NewEntry, Noted> newEntries = new Batches<>(this::note, this::add);

  private long unchanged;
  private long removed;
  private long written;

  /** A subject's new entry, which takes the place of any old one. */
  private record NewEntry(Proposal proposal, String fleet, @Nullable Entry old) {}

  /** Packed changes of entries, and packed steps. */
  private record Noted(List<byte[]> changes, List<byte[]> steps) {}

  public PlannedChanges(Intent intent, Scratch scratch) {
    this.intent = intent;
    this.entryChanges = new Tape(scratch);
    this.pathChanges = new Sorter(scratch);
  }

  /** Gives a subject a new entry and document, and returns what works out that entry. */
  public Supplier<Entry> write(Proposal proposal, String fleet, @Nullable Entry old) {
    newEntries.add(new NewEntry(proposal, fleet, old), proposal.draft.length + 128);
    return () -> entry(proposal, fleet, old);
  }

  /** Notes that a proposal says just what is published. */
  public void confirm(Proposal proposal, Entry entry) {
    if (entry.shared()) {
      // Whether the document is unchanged depends on its other subjects too.
      add(new Noted(List.of(), steps(proposal, entry, entry)));
    } else if (entry.hasDocument()) {
      unchanged++;
    }
  }

  /** Notes that an entry stays, although the run does not give it. */
  public void keep(Entry entry) {
    if (entry.shared()) {
      pathChanges.add(PathChange.of(PathChange.Type.HOLD, entry).pack());
    }
  }

  public void remove(Entry entry) {
    removed++;
    entryChanges.add(EntryChange.pack(entry.key(), true, null));
    if (entry.hasDocument()) {
      pathChanges.add(PathChange.of(PathChange.Type.RELEASE, entry).pack());
    }
  }

  /** Notes which wider entry takes over the devices of one that is removed. */
  public void fallBack(Entry removed, Entry wider) {
    pathChanges.add(PathChange.fallingBack(removed, wider).pack());
  }

  /** Comes after the last entry. */
  public void finish() {
    newEntries.flush();
  }

  private Entry entry(Proposal proposal, String fleet, @Nullable Entry old) {
    Draft draft = Drafts.unpack(proposal.draft);
    DocumentFacts facts = draft.facts(SubjectKey.parse(proposal.key));

    boolean hasDocument = !(draft instanceof Draft.Row row) || intent.generates(row.kind());
    return Entry.of(
        proposal.key,
        hasDocument ? draft.path(intent.settings().domain()).text() : "",
        facts,
        proposal.role.isListed(),
        proposal.fingerprint,
        fleet,
        intent.speaksFor(Intent.Topic.EDIT) ? edited(old) : proposal.role.origin(),
        proposal.source.position().toString());
  }

  private static Entry.Origin edited(@Nullable Entry old) {
    return old != null && old.origin().isMigrated()
        ? Entry.Origin.MIGRATED_THEN_EDITED
        : Entry.Origin.EDITED;
  }

  private Noted note(NewEntry next) {
    Entry entry = entry(next.proposal(), next.fleet(), next.old());
    return new Noted(
        List.of(EntryChange.pack(entry.key(), next.old() != null, entry)),
        steps(next.proposal(), entry, next.old()));
  }

  private void add(Noted noted) {
    noted.changes().forEach(entryChanges::add);
    noted.steps().forEach(pathChanges::add);
    written += noted.steps().size();
  }

  private static List<byte[]> steps(Proposal proposal, Entry entry, @Nullable Entry old) {
    List<byte[]> steps = new ArrayList<>(2);
    if (old != null && old.hasDocument()) {
      steps.add(PathChange.of(PathChange.Type.REPLACE, old).pack());
    }
    if (entry.hasDocument() && proposal.role != Proposal.Role.ALSO_LISTED) {
      PathChange.Type type =
          proposal.role.origin() == Entry.Origin.GENERATED
              ? PathChange.Type.GENERATE
              : PathChange.Type.COPY;
      steps.add(
          new PathChange(
                  entry.path(),
                  type,
                  proposal.source,
                  entry.fleet(),
                  old == null ? "" : old.path(),
                  proposal.draft)
              .pack());
    }
    return steps;
  }

  public Tape entryChanges() {
    return entryChanges;
  }

  public Cursor<byte[]> pathChanges() {
    return pathChanges.sorted();
  }

  /** How many steps write a document or make way for one. */
  public long written() {
    return written;
  }

  /** The documents that are known to be unchanged without writing them. */
  public long unchanged() {
    return unchanged;
  }

  public long removed() {
    return removed;
  }
}
