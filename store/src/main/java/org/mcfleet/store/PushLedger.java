package org.mcfleet.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Position;
import org.mcfleet.store.internal.tables.DocumentRows;

/** What one target has been sent, and so what it still lacks. Thread-safe. */
public final class PushLedger {
  private static final String COLUMNS = "p.etag, p.target_etag, p.unconfirmed";
  private static final String PAGE = " FETCH FIRST ? ROWS ONLY";

  // Subqueries make both databases walk one index in order and probe the other, whatever their
  // statistics say, so that each page costs no more than the rows that it passes.
  private static final String TO_SEND =
      ("SELECT d.path, " + COLUMNS + " FROM (SELECT d.path FROM mcfleet_documents d")
          + (" WHERE d.path > ? AND d.path < ? AND " + Snapshot.visible("d"))
          + (" AND " + DocumentRows.ETAG + " IS DISTINCT FROM (SELECT p.etag FROM mcfleet_pushed p")
          + " WHERE p.target = ? AND p.path = d.path AND p.unconfirmed IS NULL)"
          + (" ORDER BY d.path" + PAGE + ") d")
          + " LEFT JOIN mcfleet_pushed p ON p.target = ? AND p.path = d.path ORDER BY d.path";
  private static final String TO_DELETE =
      ("SELECT p.path, " + COLUMNS + " FROM mcfleet_pushed p")
          + " WHERE p.path > ? AND p.path < ? AND (SELECT d.etag FROM mcfleet_documents d"
          + (" WHERE d.path = p.path AND " + Snapshot.visible("d") + ") IS NULL")
          + (" AND p.target = ? ORDER BY p.target, p.path" + PAGE);

  private final Store store;
  private final String url;
  private final long target;

  PushLedger(Store store, String url) {
    this.store = store;
    this.url = url;
    this.target = Fingerprint.of(url).high();
  }

  /**
   * The next paths of a kind, in order, whose documents the target lacks or has in another version.
   *
   * @param after the last path of the page before, or null for the first page
   */
  public List<Pushed> toSend(
      Snapshot fleet, DocumentKind kind, @Nullable DocumentPath after, int most) {
    int run = fleet.run();
    return page(fleet, kind, TO_SEND, from(kind, after), end(kind), run, run, target, most, target);
  }

  /** The next paths of a kind that the target may hold and the fleet does not, paged likewise. */
  public List<Pushed> toDelete(
      Snapshot fleet, DocumentKind kind, @Nullable DocumentPath after, int most) {
    int run = fleet.run();
    return page(fleet, kind, TO_DELETE, from(kind, after), end(kind), run, run, target, most);
  }

  /** The document at a path that {@link #toSend} gave. */
  public StoredDocument document(Snapshot fleet, DocumentPath path) {
    return fleet.document(path.text()).orElseThrow(this::freed);
  }

  /** Becomes the one push to this target, or fails at once. */
  public PushWriter lock() {
    return PushWriter.open(store, target, url);
  }

  private List<Pushed> page(Snapshot fleet, DocumentKind kind, String query, Object... values) {
    List<Pushed> page = store.sql().list(query, row -> read(kind, row), values);
    // A document that gc took from under the snapshot would look like one to delete.
    if (store.history().oldestRun() > fleet.run()) {
      throw freed();
    }
    return page;
  }

  private Failure freed() {
    return Failure.ofSystem(
        StoreProblem.STORE_FAILED.error(
            Position.of(store.engine().name()),
            "The run that was being pushed has been freed by gc.",
            "Push again, to go on with the latest run."),
        null);
  }

  private static Pushed read(DocumentKind kind, ResultSet row) throws SQLException {
    String unconfirmed = row.getString(4);
    return new Pushed(
        new DocumentPath(kind, row.getString(1)),
        row.getString(2),
        row.getString(3),
        unconfirmed == null ? List.of() : List.of(unconfirmed.split(" ", -1)));
  }

  private static String from(DocumentKind kind, @Nullable DocumentPath after) {
    return after == null ? kind.applicationId() + '/' : after.text();
  }

  private static String end(DocumentKind kind) {
    return kind.applicationId() + (char) ('/' + 1);
  }
}
