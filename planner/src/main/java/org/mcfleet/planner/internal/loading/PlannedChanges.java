package org.mcfleet.planner.internal.loading;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.internal.ValueSources;
import org.mcfleet.planner.Intent;
import org.mcfleet.planner.internal.drafts.Draft;
import org.mcfleet.planner.internal.drafts.Drafts;
import org.mcfleet.planner.internal.drafts.Generator;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.internal.staging.Proposal;
import org.mcfleet.planner.internal.staging.RowDraft;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Tape;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.Entry;
import org.mcfleet.store.SubjectKey;

/** Writes down what becomes of each entry, and what that means for the documents. */
public final class PlannedChanges {
  private final Intent intent;
  private final Generator generator;
  private final Tape entryChanges;
  private final Sorter pathChanges;

  private long unchanged;
  private long removed;
  private long written;

  public PlannedChanges(Intent intent, Generator generator, Scratch scratch) {
    this.generator = generator;
    this.intent = intent;
    this.entryChanges = new Tape(scratch);
    this.pathChanges = new Sorter(scratch);
  }

  /** Gives a subject a new document, and returns the entry that takes the place of any old one. */
  public Entry write(Proposal proposal, String fleet, @Nullable Entry old) {
    if (proposal.role == Proposal.Role.KEPT_ROW) {
      return writeRow(proposal, fleet, old != null);
    }
    Drafts.Head head = Drafts.head(proposal.draft, intent.settings().domain());

    Entry entry =
        new Entry(
            proposal.key,
            pathOf(head, proposal),
            proposal.fingerprint,
            fleet,
            intent.speaksFor(Intent.Topic.EDIT) ? edited(old) : proposal.role.origin(),
            proposal.role.isListed(),
            head.user(),
            head.groups(),
            head.namedProfile(),
            proposal.source.position().toString(),
            proposal.cells);
    entryChanges.add(EntryChange.pack(entry.key(), old != null, entry));
    replace(proposal, entry, old);
    return entry;
  }

  private Entry writeRow(Proposal row, String fleet, boolean replaces) {
    Entry entry =
        new Entry(
            row.key,
            "",
            row.fingerprint,
            fleet,
            Entry.Origin.GENERATED,
            false,
            null,
            RowDraft.of(row).groups(),
            null,
            row.source.position().toString(),
            row.cells);
    entryChanges.add(EntryChange.pack(entry.key(), replaces, entry));
    return entry;
  }

  private String pathOf(Drafts.Head head, Proposal proposal) {
    DocumentKind kind = head.path().kind();
    if (head.isRow() && !intent.generates(kind)) {
      return "";
    }
    return head.isRow() && generator.withholds(kind, proposal.draft)
        ? Entry.WITHHELD
        : head.path().text();
  }

  /** Notes that a proposal says just what is published. */
  public void confirm(Proposal proposal, Entry entry) {
    if (entry.shared()) {
      // Whether the document is unchanged depends on its other subjects too.
      replace(proposal, entry, entry);
    } else if (entry.hasDocument()) {
      unchanged++;
    }
  }

  /** Gives an entry the new sources of its row's values. Its document stays as it is. */
  public Entry restate(Proposal row, Entry old) {
    Entry entry =
        new Entry(
            old.key(),
            old.path(),
            old.fingerprint(),
            old.fleet(),
            old.origin(),
            old.shared(),
            old.user(),
            old.groups(),
            old.namedProfile(),
            row.source.position().toString(),
            row.cells);
    entryChanges.add(EntryChange.pack(entry.key(), true, entry));
    return entry;
  }

  /** Notes that an entry stays, although the run does not give it. */
  public void keep(Entry entry) {
    if (entry.shared()) {
      pathChanges.add(PathChange.of(PathChange.Type.HOLD, entry).pack());
    }
  }

  public void remove(Entry entry) {
    removed += SubjectKey.isRow(entry.key()) ? 0 : 1;
    entryChanges.add(EntryChange.pack(entry.key(), true, null));
    if (entry.hasDocument()) {
      pathChanges.add(PathChange.of(PathChange.Type.RELEASE, entry).pack());
    }
  }

  /**
   * Puts an entry in the place of one that the run says nothing of.
   *
   * @param document null if it has none, or if another of its entries has brought it
   */
  public void mend(Entry old, Entry now, @Nullable Document document) {
    entryChanges.add(EntryChange.pack(now.key(), true, now));
    if (old.hasDocument()) {
      pathChanges.add(PathChange.of(PathChange.Type.REPLACE, old).pack());
    }
    if (document != null) {
      copy(document, now, old, InputRecord.RUN);
    }
  }

  /**
   * Puts an earlier entry, or none, in the place of the one that stands, if one does.
   *
   * @param stays whether the earlier entry's document is at its path. If not, {@link #copy} it.
   */
  public void restore(
      String key, @Nullable Entry standing, @Nullable Entry earlier, boolean stays) {
    entryChanges.add(EntryChange.pack(key, standing != null, earlier));
    String path = earlier != null && earlier.hasDocument() ? earlier.path() : "";
    if (earlier != null && stays) {
      keep(earlier);
    }
    if (standing != null && standing.hasDocument() && !(stays && standing.path().equals(path))) {
      PathChange.Type type =
          path.isEmpty() || stays ? PathChange.Type.RELEASE : PathChange.Type.REPLACE;
      pathChanges.add(PathChange.of(type, standing).pack());
    }
  }

  /** Writes a valid document for an entry, which takes the place of any old one. */
  public void copy(Document document, Entry entry, @Nullable Entry old, InputRecord source) {
    written++;
    byte[] draft = Drafts.pack(new Draft.Written(document, null, List.of(), null));
    String former = old != null && old.hasDocument() ? old.path() : "";
    pathChanges.add(
        new PathChange(entry.path(), PathChange.Type.COPY, source, entry.fleet(), former, draft)
            .pack());
  }

  /** Notes which wider entry takes over the devices of one that is removed. */
  public void fallBack(Entry removed, Entry wider) {
    pathChanges.add(PathChange.fallingBack(removed, wider).pack());
  }

  private static Entry.Origin edited(@Nullable Entry old) {
    return old != null && old.origin().isMigrated()
        ? Entry.Origin.MIGRATED_THEN_EDITED
        : Entry.Origin.EDITED;
  }

  private void replace(Proposal proposal, Entry entry, @Nullable Entry old) {
    if (old != null && old.hasDocument()) {
      PathChange.Type type =
          entry.hasDocument() ? PathChange.Type.REPLACE : PathChange.Type.RELEASE;
      pathChanges.add(PathChange.of(type, old).pack());
    }
    if (entry.hasDocument() && proposal.role != Proposal.Role.ALSO_LISTED) {
      PathChange.Type type =
          proposal.role.origin() == Entry.Origin.GENERATED
              ? PathChange.Type.GENERATE
              : PathChange.Type.COPY;
      written++;
      pathChanges.add(
          new PathChange(
                  entry.path(),
                  type,
                  proposal.source,
                  entry.fleet(),
                  old != null && old.hasDocument() ? old.path() : "",
                  proposal.draft,
                  ifOverlaid(old),
                  ifOverlaid(entry))
              .pack());
    }
  }

  private static ValueSources ifOverlaid(@Nullable Entry entry) {
    ValueSources sources = entry == null ? ValueSources.NONE : new ValueSources(entry.cells());
    return sources.mayHaveOverlays() ? sources : ValueSources.NONE;
  }

  public Tape entryChanges() {
    return entryChanges;
  }

  /** The keys of the entries that have been changed so far, sorted. */
  public Cursor<String> sortedKeys(Scratch scratch) {
    Sorter keys = new Sorter(scratch);
    try (Cursor<String> all = entryChanges.read().map(EntryChange::keyOf)) {
      all.forEach(key -> keys.add(new Packer(96).key(key).toBytes()));
    }
    return keys.sorted().map(packed -> new Unpacker(packed).key());
  }

  public Cursor<byte[]> pathChanges() {
    return pathChanges.sorted();
  }

  /** How many documents are written. */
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
