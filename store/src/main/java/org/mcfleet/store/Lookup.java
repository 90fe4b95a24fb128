package org.mcfleet.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Subject;
import org.mcfleet.store.internal.StoredSpellings;
import org.mcfleet.store.internal.blocks.BlockCache;
import org.mcfleet.store.internal.blocks.Blocked;
import org.mcfleet.store.internal.database.PostgresEngine;
import org.mcfleet.store.internal.database.SharedQuery;
import org.mcfleet.store.internal.tables.DocumentRows;
import org.mcfleet.store.internal.texts.LongTexts;

/**
 * Finds what is published at this moment, in one round trip: each query reads the published run
 * itself. An answer comes wholly from one run. Thread-safe. See {@code benchmarks/run serve}.
 */
public final class Lookup {
  /** On PostgreSQL, the stored row of one subject's document, or nulls, and the published run. */
  public static final String BY_SUBJECT =
      DocumentRows.SELECT
          + ", s.published_run FROM mcfleet_store s"
          + ofSubject("s.published_run", PostgresEngine.PATH_OF_ENTRY);

  private static final String PUBLISHED = "s.published_run";

  private static final long MASTER_BYTES = 16 << 20;

  private final Store store;
  private final @Nullable Snapshot pinned;
  private final SharedQuery<Answer> byPath;
  private final SharedQuery<Answer> bySubject;
  private final Caches caches;

  private record Answer(int run, @Nullable FoundDocument document, boolean isWithheld) {
    Answer(int run, FoundDocument document) {
      this(run, document, false);
    }
  }

  private record Master(int run, Subject subject) {}

  /** Ranges and masters are kept by their run. */
  private record Caches(
      BlockCache blocks,
      RangeCache ranges,
      Map<Master, Optional<FoundDocument>> masters,
      AtomicLong masterBytes) {}

  Lookup(Store store) {
    this(
        store,
        null,
        new Caches(
            new BlockCache(store.sql(), store.blocks()),
            new RangeCache(),
            new ConcurrentHashMap<>(),
            new AtomicLong()));
  }

  private Lookup(Store store, @Nullable Snapshot pinned, Caches caches) {
    String run = pinned == null ? PUBLISHED : Integer.toString(pinned.run());
    this.store = store;
    this.pinned = pinned;
    this.caches = caches;
    this.byPath = new SharedQuery<>(store.sql(), byPath(run), this::answer);
    this.bySubject = new SharedQuery<>(store.sql(), bySubject(run), this::answer);
  }

  /** Finds the same in the fleet as it stood after a run, with the same caches. */
  public Lookup asOf(Snapshot snapshot) {
    return new Lookup(store, snapshot, caches);
  }

  /** The fleet that this looks in. */
  public Snapshot snapshot() {
    return pinned == null ? store.published() : pinned;
  }

  /** The fleet that a document was found in. */
  public Snapshot snapshotOf(FoundDocument found) {
    return store.after(found.run());
  }

  /**
   * At most so many of the paths that start with a prefix, sorted. It is empty or ends in a slash.
   */
  public List<DocumentPath> paths(String prefix, int most) {
    return new Holdings(store.sql(), snapshot().run()).paths(prefix, most);
  }

  /**
   * For mcfleet's own servers, which must ask before they give a document. It costs next to
   * nothing.
   */
  public Blocked blocked() {
    return caches.blocks().get();
  }

  public Optional<StoredDocument> at(DocumentPath path) {
    return find(path).map(FoundDocument::load);
  }

  /** The document of the narrowest entry that covers a device, as it is stored. */
  public Optional<StoredDocument> narrowest(DocumentKind kind, Device device) {
    return findNarrowest(kind, device).map(FoundDocument::load);
  }

  /** As {@link #at}, but a large document is not loaded. */
  public Optional<FoundDocument> find(DocumentPath path) {
    return Optional.ofNullable(byPath.ask(path.text()).document());
  }

  /** The same, in whatever case the store has the scheme and host of a URI in the path. */
  public Optional<FoundDocument> findInAnySpelling(DocumentPath path) {
    return find(path).or(() -> StoredSpellings.ofPath(store.sql(), path, this::find));
  }

  /** The document that is about this subject, wherever it is stored and however it is spelt. */
  public Optional<FoundDocument> find(Subject subject) {
    return findAsSpelt(subject)
        .or(() -> StoredSpellings.ofSubject(store.sql(), subject, this::findAsSpelt));
  }

  private Optional<FoundDocument> findAsSpelt(Subject subject) {
    return Optional.ofNullable(bySubject.ask(SubjectKey.of(subject)).document());
  }

  /** As {@link #narrowest}, but a large document is not loaded. */
  public Optional<FoundDocument> findNarrowest(DocumentKind kind, Device device) {
    Answer own = bySubject.ask(SubjectKey.of(new Subject.ForDevices(kind, device)));
    if (own.document() != null || own.isWithheld()) {
      return Optional.ofNullable(own.document());
    }
    Snapshot fleet = store.after(own.run());
    Devices range =
        device instanceof Imei imei
            ? caches.ranges().get(fleet, kind, imei.tac()).around(imei)
            : null;
    return master(own.run(), new Subject.ForDevices(kind, range == null ? Devices.ALL : range));
  }

  // What a run published never changes, so the cache is emptied only to bound it.
  private Optional<FoundDocument> master(int run, Subject subject) {
    Map<Master, Optional<FoundDocument>> masters = caches.masters();
    Master key = new Master(run, subject);
    Optional<FoundDocument> known = masters.get(key);
    if (known != null) {
      return known;
    }
    Object[] values = {run, SubjectKey.of(subject), run, run, run, run};
    Answer answer = store.sql().one(bySubject("CAST(? AS INTEGER)"), this::answer, values);
    Optional<FoundDocument> found = Optional.ofNullable(answer.document());
    int size = 256 + found.filter(FoundDocument::isLoaded).map(FoundDocument::length).orElse(0);
    if (caches.masterBytes().addAndGet(size) > MASTER_BYTES) {
      masters.clear();
      caches.masterBytes().set(size);
    }
    masters.put(key, found);
    return found;
  }

  private Answer answer(ResultSet row) throws SQLException {
    int run = row.getInt(6);
    FoundDocument.Finding finding =
        new FoundDocument.Finding(run, row.getString(8), row.getString(9));
    if (row.getString(1) == null) {
      // The entry says that its devices get no document, or a block has taken that away.
      String path = row.getString(7);
      return new Answer(run, null, path != null && !path.isEmpty());
    } else if (row.getInt(5) == 0) {
      return new Answer(
          run, new FoundDocument(DocumentRows.read(store.sql(), row, row.getBytes(4)), finding));
    }
    DocumentPath path = DocumentRows.path(row.getString(1));
    String etag = DocumentRows.etag(row, 2);
    int length = row.getInt(5);
    return new Answer(
        run,
        new FoundDocument(
            path,
            etag,
            length,
            () ->
                new StoredDocument(
                    new Document(path, LongTexts.read(store.sql(), path.text(), etag, length)),
                    etag),
            finding));
  }

  private static String byPath(String run) {
    return (DocumentRows.SELECT + ", " + run + ", NULL, NULL, NULL FROM mcfleet_store s")
        + (" LEFT JOIN mcfleet_documents d ON d.path = ? AND " + visible("d", run))
        + " WHERE s.id = 1";
  }

  private String bySubject(String run) {
    String path = store.engine().pathOfEntry();
    return (DocumentRows.SELECT + ", " + run + ", CASE WHEN d.path IS NULL THEN " + path + " END")
        + ", e.subject, e.fleet FROM mcfleet_store s"
        + ofSubject(run, path);
  }

  private static String ofSubject(String run, String pathOfEntry) {
    return (" LEFT JOIN mcfleet_entries e ON e.subject = ? AND " + visible("e", run))
        + " LEFT JOIN mcfleet_shapes h ON h.id = e.shape"
        + (" LEFT JOIN mcfleet_documents d ON d.path = "
            + pathOfEntry
            + " AND "
            + visible("d", run))
        + " WHERE s.id = 1";
  }

  private static String visible(String table, String run) {
    return Snapshot.visible(table).replace("?", run);
  }
}
