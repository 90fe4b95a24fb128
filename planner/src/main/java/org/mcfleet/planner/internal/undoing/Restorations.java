package org.mcfleet.planner.internal.undoing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Position;
import org.mcfleet.planner.internal.loading.EntryChange;
import org.mcfleet.planner.internal.loading.PlannedChanges;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Tape;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.Entry;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.internal.EntryRevision;

/**
 * The entries that go back to how they were before a run. Each is a revision from the entry that
 * stands now to the one that is to stand again.
 */
final class Restorations {
  private static final int LOOKUP_BLOCK = 1000;

  private final Snapshot before;
  private final Snapshot now;
  private final InputRecord source;
  private final Scratch scratch;
  private final Tape all;

  /** Takes what the run did to a fleet's entries, except those that have since left the fleet. */
  Restorations(String fleet, Snapshot before, Snapshot after, Snapshot now, Scratch scratch) {
    this.before = before;
    this.now = now;
    this.source = new InputRecord(0, Position.of("run " + after.run()));
    this.scratch = scratch;
    this.all = new Tape(scratch);
    try (Cursor<EntryRevision> done = after.entriesChangedSince(before.run());
        Peeking<EntryRevision> since = new Peeking<>(now.entriesChangedSince(after.run()))) {
      for (EntryRevision change : done.filter(any -> any.concerns(fleet)).remaining()) {
        EntryRevision later = takeAt(change.key(), since);
        Entry standing = later == null ? change.after() : later.after();
        if (later == null || (standing != null && standing.fleet().equals(fleet))) {
          all.add(pack(change.key(), standing, change.before()));
        }
      }
    }
    all.read().close(); // From here on, several threads may read it.
  }

  /** Those whose keys start like this, in the order of their keys. */
  Cursor<EntryRevision> startingWith(String prefix) {
    return all.read()
        .filter(packed -> new Unpacker(packed).text().startsWith(prefix))
        .map(Restorations::unpack);
  }

  /**
   * Adds them to the changes of a check that has seen them as done. Where it has decided on another
   * entry yet, all that is left to do is to take away the one that stands.
   */
  void addTo(PlannedChanges changes) {
    Set<String> masters = new HashSet<>();
    try (Peeking<String> decided = new Peeking<>(changes.sortedKeys(scratch));
        Cursor<List<EntryRevision>> blocks =
            Pipeline.blocks(startingWith(""), LOOKUP_BLOCK, any -> 0)) {
      for (List<EntryRevision> block : blocks.remaining()) {
        Map<String, Entry> toCopy = new HashMap<>();
        Map<String, Entry> standing = new HashMap<>();
        Set<String> unchanged = unchangedPaths(block);
        for (EntryRevision next : block) {
          while (decided.nextIf(key -> key.compareTo(next.key()) < 0) != null) {}
          Entry earlier = next.key().equals(decided.peek()) ? null : next.after();
          boolean stays = earlier != null && unchanged.contains(earlier.path());
          changes.restore(next.key(), next.before(), earlier, stays);
          if (earlier != null
              && earlier.hasDocument()
              && !stays
              && (!earlier.shared() || masters.add(earlier.path()))) {
            toCopy.put(earlier.path(), earlier);
            Entry old = next.before();
            if (old != null) {
              standing.put(earlier.path(), old);
            }
          }
        }
        before.forEachDocument(
            toCopy.keySet().stream().sorted().toList(),
            document -> {
              String path = document.path().text();
              changes.copy(
                  document,
                  Objects.requireNonNull(toCopy.remove(path)),
                  standing.get(path),
                  source);
            });
        if (!toCopy.isEmpty()) {
          throw new IllegalStateException("The history has no document at " + toCopy.keySet());
        }
      }
    }
  }

  /** The paths of the earlier entries at which their documents still are. */
  private Set<String> unchangedPaths(List<EntryRevision> block) {
    List<String> paths =
        block.stream()
            .map(EntryRevision::after)
            .filter(Objects::nonNull)
            .filter(Entry::hasDocument)
            .map(Entry::path)
            .toList();
    Map<String, String> etags = new HashMap<>(before.etags(paths));
    etags.entrySet().retainAll(now.etags(paths).entrySet());
    return etags.keySet();
  }

  private static @Nullable EntryRevision takeAt(String key, Peeking<EntryRevision> revisions) {
    while (revisions.nextIf(next -> next.key().compareTo(key) < 0) != null) {}
    return revisions.nextIf(next -> next.key().equals(key));
  }

  private static byte[] pack(String key, @Nullable Entry standing, @Nullable Entry earlier) {
    return new Packer(1024)
        .text(key)
        .bytes(EntryChange.pack(key, false, standing))
        .bytes(EntryChange.pack(key, false, earlier))
        .toBytes();
  }

  private static EntryRevision unpack(byte[] packed) {
    Unpacker in = new Unpacker(packed);
    in.text();
    return new EntryRevision(EntryChange.addedBy(in.bytes()), EntryChange.addedBy(in.bytes()));
  }
}
