package org.mcfleet.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Subject;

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

  private static final int LONGEST_LOADED = 64 << 10;
  private static final String FIND =
      DocumentRows.select(Sql.unlessOver(LONGEST_LOADED, "d.content"))
          + ", OCTET_LENGTH(d.content), s.published_run FROM mcfleet_store s";

  private static final String FIND_BY_PATH =
      FIND
          + (" LEFT JOIN mcfleet_documents d ON d.path = ? AND " + visible("d", "s.published_run"))
          + " WHERE s.id = 1";

  private static final long MASTER_BYTES = 16 << 20;
  private static final int MOST_LARGE = 4096;
  private static final long HEAP_FOR_ONE_ROW = 100 << 20;

  private final Store store;
  private final String bySubject;
  private final String bySubjectInRun;
  private final RangeCache ranges = new RangeCache();
  private final Map<Master, Optional<FoundDocument>> masters = new ConcurrentHashMap<>();
  private final AtomicLong masterBytes = new AtomicLong();

  // H2 brings a whole row into this heap to give any part of it. So it is asked for few rows at a
  // time, and for a large document's only once a run.
  private final Semaphore rows;
  private final Map<String, Answer> large = new ConcurrentHashMap<>();

  private record Answer(int run, @Nullable FoundDocument document) {}

  private record Master(int run, Subject subject) {}

  Lookup(Store store) {
    this.store = store;
    this.bySubject = FIND + ofSubject("s.published_run", store.engine().pathOfEntry());
    this.bySubjectInRun = FIND + ofSubject("?", store.engine().pathOfEntry());
    long affordable = Math.max(1, Runtime.getRuntime().maxMemory() / HEAP_FOR_ONE_ROW);
    this.rows = new Semaphore(isEmbedded() ? (int) affordable : Integer.MAX_VALUE);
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

  /** The document that is about exactly this subject, wherever it is stored. */
  public Optional<FoundDocument> find(Subject subject) {
    return Optional.ofNullable(ask(bySubject, SubjectKey.of(subject)).document());
  }

  /** As {@link #narrowest}, but a large document is not loaded. */
  public Optional<FoundDocument> findNarrowest(DocumentKind kind, Device device) {
    Answer own = ask(bySubject, SubjectKey.of(new Subject.ForDevices(kind, device)));
    if (own.document() != null) {
      return Optional.of(own.document());
    }
    Snapshot fleet = store.after(own.run());
    Devices range =
        device instanceof Imei imei ? ranges.get(fleet, kind, imei.tac()).around(imei) : null;
    return master(own.run(), new Subject.ForDevices(kind, range == null ? Devices.ALL : range));
  }

  /** The key is a path or a subject's, which are never spelt alike. */
  private Answer ask(String query, String key) {
    return inTurn(
        () -> {
          Answer known = large.get(key);
          if (known != null && known.run() == store.published().run()) {
            return known;
          }
          Answer answer = store.sql().one(query, this::answer, key);
          if (isEmbedded() && answer.document() != null && !answer.document().isLoaded()) {
            if (large.size() > MOST_LARGE) {
              large.clear();
            }
            large.put(key, answer);
          }
          return answer;
        });
  }

  // What a run published never changes, so the cache is emptied only to bound it.
  private Optional<FoundDocument> master(int run, Subject subject) {
    Master key = new Master(run, subject);
    Optional<FoundDocument> known = masters.get(key);
    if (known != null) {
      return known;
    }
    Object[] values = {SubjectKey.of(subject), run, run, run, run};
    Answer answer = inTurn(() -> store.sql().one(bySubjectInRun, this::answer, values));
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
      return new Answer(run, null);
    } else if (row.getInt(5) <= LONGEST_LOADED) {
      return new Answer(
          run, new FoundDocument(DocumentRows.read(store.sql(), row, row.getBytes(4))));
    }
    DocumentPath path = DocumentRows.path(row.getString(1));
    String etag = DocumentRows.etag(row, 2);
    int length = store.engine().shapes().length(store.sql(), row, 3, row.getInt(5));
    return new Answer(
        run,
        new FoundDocument(
            path,
            etag,
            length,
            () -> inTurn(() -> DocumentRows.version(store.sql(), path.text(), etag))));
  }

  private <T> T inTurn(Supplier<T> query) {
    rows.acquireUninterruptibly();
    try {
      return query.get();
    } finally {
      rows.release();
    }
  }

  private boolean isEmbedded() {
    return store.engine() instanceof H2Engine;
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
