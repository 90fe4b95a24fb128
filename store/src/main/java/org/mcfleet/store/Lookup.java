package org.mcfleet.store;

import java.sql.ResultSet;
import java.sql.SQLException;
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
import org.mcfleet.store.internal.blocks.BlockCache;
import org.mcfleet.store.internal.blocks.Blocked;
import org.mcfleet.store.internal.database.PostgresEngine;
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

  private static final String FIND = DocumentRows.SELECT + ", s.published_run, ";

  private static final String FIND_BY_PATH =
      FIND
          + "NULL FROM mcfleet_store s"
          + (" LEFT JOIN mcfleet_documents d ON d.path = ? AND " + visible("d", "s.published_run"))
          + " WHERE s.id = 1";

  private static final long MASTER_BYTES = 16 << 20;

  private final Store store;
  private final String bySubject;
  private final String bySubjectInRun;
  private final BlockCache blocks;
  private final RangeCache ranges = new RangeCache();
  private final Map<Master, Optional<FoundDocument>> masters = new ConcurrentHashMap<>();
  private final AtomicLong masterBytes = new AtomicLong();

  private record Answer(int run, @Nullable FoundDocument document, boolean isWithheld) {
    Answer(int run, FoundDocument document) {
      this(run, document, false);
    }
  }

  private record Master(int run, Subject subject) {}

  Lookup(Store store) {
    this.store = store;
    this.blocks = new BlockCache(store.sql(), store.blocks());
    String path = store.engine().pathOfEntry();
    String find = FIND + "CASE WHEN d.path IS NULL THEN " + path + " END FROM mcfleet_store s";
    this.bySubject = find + ofSubject("s.published_run", path);
    this.bySubjectInRun = find + ofSubject("?", path);
  }

  /**
   * For mcfleet's own servers, which must ask before they give a document. It costs next to
   * nothing.
   */
  public Blocked blocked() {
    return blocks.get();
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
    return Optional.ofNullable(ask(FIND_BY_PATH, path.text()).document());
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
    return Optional.ofNullable(ask(bySubject, SubjectKey.of(subject)).document());
  }

  /** As {@link #narrowest}, but a large document is not loaded. */
  public Optional<FoundDocument> findNarrowest(DocumentKind kind, Device device) {
    Answer own = ask(bySubject, SubjectKey.of(new Subject.ForDevices(kind, device)));
    if (own.document() != null || own.isWithheld()) {
      return Optional.ofNullable(own.document());
    }
    Snapshot fleet = store.after(own.run());
    Devices range =
        device instanceof Imei imei ? ranges.get(fleet, kind, imei.tac()).around(imei) : null;
    return master(own.run(), new Subject.ForDevices(kind, range == null ? Devices.ALL : range));
  }

  private Answer ask(String query, String key) {
    return store.sql().one(query, this::answer, key);
  }

  // What a run published never changes, so the cache is emptied only to bound it.
  private Optional<FoundDocument> master(int run, Subject subject) {
    Master key = new Master(run, subject);
    Optional<FoundDocument> known = masters.get(key);
    if (known != null) {
      return known;
    }
    Object[] values = {SubjectKey.of(subject), run, run, run, run};
    Answer answer = store.sql().one(bySubjectInRun, this::answer, values);
    Optional<FoundDocument> found = Optional.ofNullable(answer.document());
    int size = 256 + found.filter(FoundDocument::isLoaded).map(FoundDocument::length).orElse(0);
    if (masterBytes.addAndGet(size) > MASTER_BYTES) {
      masters.clear();
      masterBytes.set(size);
    }
    masters.put(key, found);
    return found;
  }

  private Answer answer(ResultSet row) throws SQLException {
    int run = row.getInt(6);
    if (row.getString(1) == null) {
      // The entry says that its devices get no document, or a block has taken that away.
      String path = row.getString(7);
      return new Answer(run, null, path != null && !path.isEmpty());
    } else if (row.getInt(5) == 0) {
      return new Answer(
          run, new FoundDocument(DocumentRows.read(store.sql(), row, row.getBytes(4))));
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
                    etag)));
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
