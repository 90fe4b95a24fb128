package org.mcfleet.planner.internal.reviewing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Subject;
import org.mcfleet.planner.internal.explaining.RowChange;
import org.mcfleet.planner.internal.loading.PathChange;
import org.mcfleet.planner.internal.loading.Revision;
import org.mcfleet.planner.internal.staging.InputRecord;
import org.mcfleet.planner.sort.Packer;
import org.mcfleet.planner.sort.Peeking;
import org.mcfleet.planner.sort.Pipeline;
import org.mcfleet.planner.sort.Scratch;
import org.mcfleet.planner.sort.Sorter;
import org.mcfleet.planner.sort.Unpacker;
import org.mcfleet.store.Change;
import org.mcfleet.store.Entry;
import org.mcfleet.store.History;
import org.mcfleet.store.Snapshot;
import org.mcfleet.store.StoredDocument;
import org.mcfleet.store.internal.EntryRevision;

/**
 * The changes that would turn one snapshot into another, of the same store or not. The databases do
 * not sort all paths alike, so what is known of each path is sorted here.
 */
public final class StoreDiff {
  private static final int BLOCK = 500;
  private static final int BLOCKS_AHEAD = 4;

  /** A group may be large, so a block has only a few. */
  private static final int GROUP_WEIGHT = 128 << 10;

  private static final Fact[] FACTS = Fact.values();

  private final Snapshot after;
  private final Sorter facts;
  private long created;
  private long updated;
  private long unchanged;
  private long deleted;

  /** Something about a path, with a fleet or an ETag, and the path that a subject has elsewhere. */
  private enum Fact {
    OLD_ETAG,
    NEW_ETAG,
    OLD_ENTRY,
    NEW_ENTRY
  }

  private record Difference(PathChange step, @Nullable String oldEtag, @Nullable String newEtag) {}

  private StoreDiff(Snapshot after, Scratch scratch) {
    this.after = after;
    this.facts = new Sorter(scratch);
  }

  /** Counts the changes, and passes each through a review of the earlier snapshot. */
  public static Counts review(Snapshot before, Snapshot after, Review review) {
    try (Scratch scratch = new Scratch()) {
      StoreDiff diff = new StoreDiff(after, scratch);
      diff.addEtags(Fact.OLD_ETAG, before);
      diff.addEtags(Fact.NEW_ETAG, after);
      return diff.reviewSince(before, review);
    }
  }

  /** Reviews the changes between two runs of one store, as if nothing were blocked. */
  public static void review(History history, Snapshot before, Snapshot after, Review review) {
    try (Scratch scratch = new Scratch()) {
      StoreDiff diff = new StoreDiff(after.unmasked(), scratch);
      try (Cursor<Change> changes = history.unmaskedChanges(before, after)) {
        changes.forEach(
            change -> {
              diff.add(change.path().text(), Fact.OLD_ETAG, change.oldEtag(), "");
              diff.add(change.path().text(), Fact.NEW_ETAG, change.newEtag(), "");
            });
      }
      diff.reviewSince(before, review);
    }
  }

  private Counts reviewSince(Snapshot before, Review review) {
    for (DocumentKind kind : DocumentKind.inKeyOrder()) {
      try (Cursor<Entry> earlier = before.entries(kind);
          Cursor<Entry> later = after.entries(kind)) {
        EntryRevision.pairs(earlier, later).forEach(this::addEntries);
      }
    }
    try (Cursor<Review.Part> parts =
        Pipeline.of(
            Pipeline.blocks(differences(), BLOCK, StoreDiff::weight),
            BLOCKS_AHEAD,
            block -> review.examine(revisions(block)))) {
      parts.forEach(review::take);
    }
    for (Subject.Table table : Subject.Table.values()) {
      try (Cursor<RowChange> rows = RowChange.between(before.rows(table), after.rows(table))) {
        rows.forEach(review::take);
      }
    }
    review.keepList();
    return new Counts(0, 0, created, updated, unchanged, deleted);
  }

  private void addEtags(Fact fact, Snapshot snapshot) {
    try (Cursor<StoredDocument> all = snapshot.documents("")) {
      all.forEach(stored -> add(stored.document().path().text(), fact, stored.etag(), ""));
    }
  }

  private void addEntries(EntryRevision pair) {
    Entry old = pair.before();
    Entry entry = pair.after();
    String from = old != null && old.hasDocument() ? old.path() : "";
    String to = entry != null && entry.hasDocument() ? entry.path() : "";
    boolean stays = from.equals(to);
    if (old != null && !from.isEmpty() && !stays) {
      add(from, Fact.OLD_ENTRY, old.fleet(), to);
    }
    if (entry != null && !to.isEmpty()) {
      add(to, Fact.NEW_ENTRY, entry.fleet(), stays ? "" : from);
    }
  }

  private void add(String path, Fact fact, @Nullable String value, String elsewhere) {
    if (value != null) {
      facts.add(new Packer(256).key(path).constant(fact).text(value).text(elsewhere).toBytes());
    }
  }

  private Cursor<Difference> differences() {
    Peeking<byte[]> sorted = new Peeking<>(facts.sorted());
    return new Cursor<>() {
      @Override
      public @Nullable Difference next() {
        for (byte[] first = sorted.peek(); first != null; first = sorted.peek()) {
          Difference next = at(new Unpacker(first).key(), sorted);
          if (count(next)) {
            return next;
          }
        }
        return null;
      }

      @Override
      public void close() {
        sorted.close();
      }
    };
  }

  /** Takes all the facts about a path. Those of the later snapshot come last, and win. */
  private static Difference at(String path, Peeking<byte[]> sorted) {
    String oldEtag = null;
    String newEtag = null;
    String fleet = "";
    String elsewhere = "";
    for (byte[] packed = sorted.next();
        packed != null;
        packed = sorted.nextIf(next -> new Unpacker(next).key().equals(path))) {
      Unpacker in = new Unpacker(packed);
      in.key();
      switch (FACTS[in.integer()]) {
        case OLD_ETAG -> oldEtag = in.text();
        case NEW_ETAG -> newEtag = in.text();
        case OLD_ENTRY, NEW_ENTRY -> {
          fleet = in.text();
          elsewhere = in.text();
        }
      }
    }
    PathChange.Type gone = elsewhere.isEmpty() ? PathChange.Type.RELEASE : PathChange.Type.REPLACE;
    PathChange.Type type = newEtag != null ? PathChange.Type.COPY : gone;
    return new Difference(
        new PathChange(path, type, InputRecord.RUN, fleet, elsewhere, new byte[0]),
        oldEtag,
        newEtag);
  }

  /** Returns whether anything differs. */
  private boolean count(Difference at) {
    if (Objects.equals(at.oldEtag(), at.newEtag())) {
      unchanged += at.oldEtag() == null ? 0 : 1;
      return false;
    } else if (at.oldEtag() == null) {
      created++;
    } else if (at.newEtag() == null) {
      deleted++;
    } else {
      updated++;
    }
    return true;
  }

  private static int weight(Difference difference) {
    return difference.step().kind().scope() == DocumentKind.Scope.GROUP ? GROUP_WEIGHT : 0;
  }

  private List<Revision> revisions(List<Difference> block) {
    Map<String, Document> documents = new HashMap<>();
    after.forEachDocument(
        block.stream().filter(at -> at.newEtag() != null).map(at -> at.step().path).toList(),
        document -> documents.put(document.path().text(), document));
    return block.stream().map(at -> revision(at, documents.get(at.step().path))).toList();
  }

  private static Revision revision(Difference at, @Nullable Document document) {
    String etag = at.newEtag();
    return new Revision(
        at.step(),
        at.oldEtag(),
        etag == null ? null : new StoredDocument(Objects.requireNonNull(document), etag));
  }
}
