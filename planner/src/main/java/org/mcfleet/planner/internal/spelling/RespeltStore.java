package org.mcfleet.planner.internal.spelling;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.RowCells;
import org.mcfleet.planner.internal.loading.EntryChange;
import org.mcfleet.planner.internal.loading.PlannedChanges;
import org.mcfleet.planner.internal.staging.Capitals;
import org.mcfleet.planner.internal.staging.RowDraft;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.Changes;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Published;
import org.mcfleet.store.SubjectKey;

/**
 * The published entries in their one spelling, for the check to see. Afterwards it respells in the
 * store whatever the check has left alone, whichever fleet's that is.
 */
final class RespeltStore {
  /** No proposal has it, so what the run gives for a respelt entry is written anew. */
  private static final Fingerprint OUTDATED = Fingerprint.of("respelt");

  private final String fleet;
  private final Published published;
  private final Mentions mentions;
  private final Scratch scratch;

  /** A stored entry, and the key that it will have. */
  private record Keyed(String key, Entry stored) {}

  RespeltStore(String fleet, Published published, Mentions mentions, Scratch scratch) {
    this.fleet = fleet;
    this.published = published;
    this.mentions = mentions;
    this.scratch = scratch;
  }

  /** Of two entries that come to one key, only the first is shown. */
  Cursor<Entry> shown(Cursor<Entry> stored) {
    Peeking<Keyed> keyed = new Peeking<>(inNewOrder(stored));
    return new Cursor<>() {
      @Override
      public @Nullable Entry next() {
        Keyed first = keyed.next();
        if (first == null) {
          return null;
        }
        while (keyed.nextIf(other -> other.key.equals(first.key)) != null) {}
        return shown(first.stored);
      }

      @Override
      public void close() {
        keyed.close();
      }
    };
  }

  private Entry shown(Entry entry) {
    boolean isOutdated = isOutdated(entry);
    Fingerprint fingerprint = isOutdated ? fingerprintOf(mentions.in(entry)) : entry.fingerprint();
    if (Survey.isForDomain(entry) && !entry.fleet().equals(fleet)) {
      // Fleets may share it, so long as they would write the same bytes.
      Document before = published.document(entry.path()).orElseThrow().document();
      fingerprint = Entry.fingerprintOf(mentions.in(before));
    }
    // A master's path is freed and taken again, so it must not be held meanwhile.
    return !isOutdated && fingerprint.equals(entry.fingerprint())
        ? entry
        : with(mentions.in(entry), entry.path(), fingerprint, false, mentions.in(entry.cells()));
  }

  /**
   * Adds to a finished check's changes those that take the store to the one spelling.
   *
   * @param onlyDecided for an edit, which sees little of the store and leaves the rest to a run
   */
  void complete(PlannedChanges changes, boolean onlyDecided) {
    Set<String> masters = new HashSet<>();
    try (Peeking<String> decided = new Peeking<>(changes.sortedKeys(scratch))) {
      for (Supplier<Cursor<Entry>> part : PublishedView.partsOf(published)) {
        try (Cursor<Keyed> entries = inNewOrder(part.get())) {
          String last = "";
          for (Keyed next : entries.remaining()) {
            while (decided.nextIf(key -> key.compareTo(next.key) < 0) != null) {}
            boolean isDecided = next.key.equals(decided.peek());
            if (onlyDecided && !isDecided) {
              continue;
            } else if (next.key.equals(last)) {
              changes.remove(next.stored);
              continue;
            }
            last = next.key;
            if (!next.key.equals(next.stored.key())) {
              changes.entryChanges().add(EntryChange.pack(next.stored.key(), true, null));
            }
            if (!isDecided) {
              mend(next.stored, changes, masters);
            }
          }
        }
      }
    }
  }

  private void mend(Entry old, PlannedChanges changes, Set<String> masters) {
    if (!old.hasDocument() || (old.shared() && !isOutdated(old))) {
      if (isOutdated(old)) {
        Entry now = mentions.in(old);
        changes.mend(old, with(now, old.path(), fingerprintOf(now), false, now.cells()), null);
      }
      return;
    }
    // An entry does not know all that its document names, such as members and contacts.
    Document before = published.document(old.path()).orElseThrow().document();
    Document after = mentions.in(before);
    if (isOutdated(old) || !Arrays.equals(before.bytes(), after.bytes())) {
      RowCells cells =
          old.origin() == Entry.Origin.GENERATED
              ? mentions.in(old.cells())
              : Capitals.cellsOf(after);
      Entry now =
          with(
              mentions.in(old),
              after.path().text(),
              Entry.fingerprintOf(after),
              old.shared(),
              cells);
      changes.mend(old, now, !old.shared() || masters.add(old.path()) ? after : null);
    }
  }

  /** Of a respelt entry whose document, if it has one, is yet to be respelt. */
  private static Fingerprint fingerprintOf(Entry respelt) {
    return SubjectKey.isRow(respelt.key())
        ? RowDraft.fingerprintOf(respelt.groups(), respelt.cells())
        : OUTDATED;
  }

  private boolean isOutdated(Entry entry) {
    return !mentions.in(entry).equals(entry) || !mentions.inPathOf(entry).equals(entry.path());
  }

  /** At one key, a document that we were given comes first, and then the one that is there now. */
  private Cursor<Keyed> inNewOrder(Cursor<Entry> stored) {
    Sorter sorter = new Sorter(scratch);
    try (stored) {
      stored.forEach(
          entry -> {
            String key = mentions.inKey(entry.key());
            sorter.add(
                new Packer(512)
                    .key(key)
                    .flag(entry.origin() == Entry.Origin.GENERATED)
                    .flag(!key.equals(entry.key()))
                    .bytes(EntryChange.pack(entry.key(), false, entry))
                    .toBytes());
          });
    }
    return sorter.sorted().map(RespeltStore::unpack);
  }

  private static Keyed unpack(byte[] packed) {
    Unpacker in = new Unpacker(packed);
    String key = in.key();
    in.flag();
    in.flag();
    Changes one = Changes.empty();
    EntryChange.unpackInto(one, in.bytes());
    return new Keyed(key, one.entries().get(0));
  }

  private static Entry with(
      Entry entry, String path, Fingerprint fingerprint, boolean shared, RowCells cells) {
    return new Entry(
        entry.key(),
        path,
        fingerprint,
        entry.fleet(),
        entry.origin(),
        shared,
        entry.user(),
        entry.groups(),
        entry.namedProfile(),
        entry.source(),
        cells);
  }
}
