package org.mcfleet.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Subject;
import org.mcfleet.store.internal.EntryRevision;
import org.mcfleet.store.internal.StoredSpellings;
import org.mcfleet.store.internal.blocks.Blocks;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.tables.DocumentRows;
import org.mcfleet.store.internal.tables.EntryRows;
import org.mcfleet.store.internal.tables.OriginalRows;

/** The fleet as it stood after one run. Later runs do not change it. Thread-safe. */
public final class Snapshot implements Published {
  private final Sql sql;
  private final int run;
  private final RangeCache rangeCache;

  /** The entity tags of the originals that are given in place of masked documents. */
  private final Map<String, String> originals;

  Snapshot(Sql sql, int run, RangeCache rangeCache) {
    this(sql, run, rangeCache, Map.of());
  }

  private Snapshot(Sql sql, int run, RangeCache rangeCache, Map<String, String> originals) {
    this.originals = originals;
    this.sql = sql;
    this.run = run;
    this.rangeCache = rangeCache;
  }

  /** The run, or 0 before the first. */
  public int run() {
    return run;
  }

  /** What tells its store from every other. A backup has the same, and a {@link StoreCopy} not. */
  public String storeId() {
    return sql.one("SELECT store_id FROM mcfleet_store", Sql.TEXT);
  }

  @Override
  public boolean isNew() {
    return run == 0;
  }

  /**
   * The same fleet as if nothing were blocked, which is what a run compares its input with. That
   * holds for single documents and entity tags: {@link #paths} and {@link #documents} stay masked.
   */
  public Snapshot unmasked() {
    return isNew() ? this : new Snapshot(sql, run, rangeCache, OriginalRows.etags(sql, run));
  }

  /** The paths at which an {@link #unmasked} snapshot differs from what readers see. */
  Set<String> maskedPaths() {
    return originals.keySet();
  }

  /** How many documents it has. */
  public long size() {
    long shown =
        sql.one(
            "SELECT COUNT(*) FROM mcfleet_documents d WHERE " + visible("d"), Sql.LONG, run, run);
    List<String> masked = List.copyOf(maskedPaths());
    return shown + masked.size() - new Snapshot(sql, run, rangeCache).etags(masked).size();
  }

  /** Every path, sorted. */
  public Cursor<String> paths() {
    return sql.cursor(
        "SELECT path FROM mcfleet_documents d WHERE " + visible("d") + " ORDER BY path",
        Sql.TEXT,
        run,
        run);
  }

  /** Whether any document's path starts with a prefix, which is in ASCII. */
  public boolean hasDocumentUnder(String prefix) {
    return originals.keySet().stream().anyMatch(path -> path.startsWith(prefix))
        || DocumentRows.first(
                sql,
                "d.path > ? AND d.path < ? AND " + visible("d"),
                prefix,
                Sql.after(prefix),
                run,
                run)
            .isPresent();
  }

  /** Every document whose path starts with the prefix, sorted by path. */
  public Cursor<StoredDocument> documents(String prefix) {
    return DocumentRows.where(
        sql,
        "d.path >= ? AND LEFT(d.path, CHAR_LENGTH(?)) = ? AND " + visible("d"),
        prefix,
        prefix,
        prefix,
        run,
        run);
  }

  @Override
  public Optional<StoredDocument> document(String path) {
    return originals.containsKey(path)
        ? OriginalRows.at(sql, path, run)
        : DocumentRows.first(sql, "d.path = ? AND " + visible("d"), path, run, run);
  }

  @Override
  public void forEachDocument(List<String> paths, Consumer<Document> action) {
    String among = "d.path" + sql.engine().amongKeys() + " AND " + visible("d");
    paths.stream()
        .filter(originals::containsKey)
        .forEach(path -> action.accept(document(path).orElseThrow().document()));
    for (Object some :
        sql.engine()
            .keyValues(paths.stream().filter(path -> !originals.containsKey(path)).toList())) {
      if (some instanceof String path) {
        // A cursor for each key would have H2 parse its query each time.
        document(path).map(StoredDocument::document).ifPresent(action);
        continue;
      }
      try (Cursor<StoredDocument> found = DocumentRows.where(sql, among, some, run, run)) {
        found.forEach(stored -> action.accept(stored.document()));
      }
    }
  }

  /** The document that is about exactly this subject. */
  public Optional<StoredDocument> document(Subject subject) {
    return entry(subject).flatMap(entry -> document(entry.path()));
  }

  /** The document of the narrowest entry that covers a device, as it is stored. */
  public Optional<StoredDocument> narrowest(DocumentKind kind, Device device) {
    return deciding(kind, device)
        .or(() -> narrowestRange(kind, device).flatMap(range -> deciding(kind, range)))
        .or(() -> deciding(kind, Devices.ALL))
        .flatMap(entry -> document(entry.path()));
  }

  private Optional<Entry> deciding(DocumentKind kind, Devices devices) {
    return entry(new Subject.ForDevices(kind, devices)).filter(Snapshot::decides);
  }

  /** Whether an entry says which document its devices get, if only that they get none. */
  private static boolean decides(Entry entry) {
    return entry.hasDocument() || entry.isWithheld();
  }

  private Optional<Devices> narrowestRange(DocumentKind kind, Device device) {
    return device instanceof Imei imei
        ? Optional.ofNullable(rangeCache.get(this, kind, imei.tac()).around(imei))
        : Optional.empty();
  }

  /** The ranges of one TAC that have a document or are denied one, and likewise the whole model. */
  public List<Devices> ranges(DocumentKind kind, int tac) {
    String model = SubjectKey.of(new Subject.ForDevices(kind, new Devices.Model(tac)));
    List<Devices> ranges = new ArrayList<>();
    try (Cursor<Entry> entries =
        EntryRows.where(
            sql,
            "subject >= ? AND subject < ? AND " + visible("e"),
            model,
            SubjectKey.afterRanges(kind, tac),
            run,
            run)) {
      for (Entry entry : entries.remaining()) {
        if (decides(entry)) {
          ranges.add(((Subject.ForDevices) entry.subject()).devices());
        }
      }
    }
    return ranges;
  }

  /** The document at a path, in whatever case the store has the scheme and host of its URI. */
  public Optional<StoredDocument> documentInAnySpelling(DocumentPath path) {
    return document(path.text())
        .or(() -> StoredSpellings.ofPath(sql, path, other -> document(other.text())));
  }

  /** A subject's entry, in whatever case the store has the scheme and host of its URI. */
  public Optional<Entry> entryInAnySpelling(Subject subject) {
    return entry(subject).or(() -> StoredSpellings.ofSubject(sql, subject, this::entry));
  }

  public Optional<Entry> entry(Subject subject) {
    return EntryRows.list(
            sql, "subject = ? AND " + visible("e"), "", SubjectKey.of(subject), run, run)
        .stream()
        .findFirst();
  }

  @Override
  public Cursor<Entry> entries(DocumentKind kind) {
    return startingWith(SubjectKey.prefix(kind));
  }

  @Override
  public Cursor<Entry> rows(Subject.Table table) {
    return startingWith(SubjectKey.prefix(table));
  }

  /** Those of a table's rows that another snapshot lacks, or has in another version. */
  public Cursor<Entry> rowsNotIn(Snapshot other, Subject.Table table) {
    String prefix = SubjectKey.prefix(table);
    return EntryRows.where(
        sql,
        "subject >= ? AND subject < ? AND " + visible("e") + " AND NOT (" + visible("e") + ")",
        prefix,
        Sql.after(prefix),
        run,
        run,
        other.run,
        other.run);
  }

  private Cursor<Entry> startingWith(String prefix) {
    return EntryRows.where(
        sql,
        "subject >= ? AND subject < ? AND " + visible("e"),
        prefix,
        Sql.after(prefix),
        run,
        run);
  }

  /**
   * For mcfleet's own use: the subjects whose entries are not those of an earlier run, in the order
   * of their keys. Where {@code gc} has freed that run, they look as if they had had no entry.
   */
  public Cursor<EntryRevision> entriesChangedSince(int earlier) {
    Cursor<Entry> gone =
        EntryRows.where(
            sql, "added_by <= ? AND retired_by > ? AND retired_by <= ?", earlier, earlier, run);
    try {
      return EntryRevision.pairs(
          gone, EntryRows.where(sql, "added_by > ? AND " + visible("e"), earlier, run, run));
    } catch (RuntimeException e) {
      gone.close();
      throw e;
    }
  }

  /** At most so many of a kind's entries, from after a key. */
  public List<Entry> entriesAfter(DocumentKind kind, String key, int most) {
    return new Holdings(sql, run).entriesAfter(kind, key, most);
  }

  /** The entries of one TAC's ranges and of its whole model, with a document or not. */
  public List<Entry> rangeEntries(DocumentKind kind, int tac) {
    return new Holdings(sql, run).ranges(kind, tac);
  }

  /** The fleets of the single devices from one IMEI to another. */
  public List<String> fleetsOfDevices(DocumentKind kind, Imei first, Imei last) {
    return new Holdings(sql, run).fleetsOfDevices(kind, first, last);
  }

  /** At most so many of the paths in a user's directory, however it is spelt. */
  public List<DocumentPath> directory(DocumentKind kind, String user, int most) {
    return new Holdings(sql, run).directory(kind, user, most);
  }

  /** The entries of a user's profiles, however the user is spelt, the lowest index first. */
  public List<Entry> profiles(DocumentKind kind, String user) {
    return new Holdings(sql, run).profiles(kind, user);
  }

  @Override
  public boolean hasOwnInitialConfigurations() {
    return DocumentKind.inKeyOrder().stream()
        .filter(DocumentKind::isInDeviceDirectory)
        .anyMatch(this::hasOwnGeneratedDocuments);
  }

  private boolean hasOwnGeneratedDocuments(DocumentKind kind) {
    String forAll = SubjectKey.of(new Subject.ForDevices(kind, Devices.ALL));
    try (Cursor<Entry> entries = entries(kind)) {
      return StreamSupport.stream(entries.remaining().spliterator(), false)
          .anyMatch(
              entry -> entry.origin() == Entry.Origin.GENERATED && !entry.key().equals(forAll));
    }
  }

  @Override
  public boolean hasOwnDocuments(DocumentKind kind) {
    return sql.first(
            "SELECT subject FROM mcfleet_entries e WHERE subject > ? AND subject < ?  AND  "
                + visible("e")
                + " ORDER BY subject FETCH FIRST ROW ONLY",
            Sql.TEXT,
            SubjectKey.of(new Subject.ForDevices(kind, Devices.ALL)),
            Sql.after(SubjectKey.prefix(kind)),
            run,
            run)
        .isPresent();
  }

  // A version that a rollback took away again has brought nothing back.
  @Override
  public List<String> deletedByEdits() {
    return sql.list(
        "SELECT input_name FROM mcfleet_runs r WHERE command = 'delete' AND outcome = 'PUBLISHED' AND id <= ?"
            + " AND NOT EXISTS (SELECT 1 FROM mcfleet_documents d LEFT JOIN mcfleet_runs u ON u.id = d.retired_by"
            + " WHERE d.path = r.input_name AND d.added_by > r.id AND d.added_by <= ?"
            + " AND COALESCE(u.command, '') <> 'rollback')",
        Sql.TEXT,
        run,
        run);
  }

  @Override
  public Set<Device> blockedByOverlays() {
    return new Blocks(sql, () -> this)
        .standing().stream()
            .filter(block -> !block.overlay().isEmpty())
            .flatMap(block -> block.device().stream())
            .collect(Collectors.toSet());
  }

  @Override
  public Map<String, String> etags(List<String> paths) {
    Map<String, String> etags = new HashMap<>();
    if (!isNew()) {
      String query =
          "SELECT path, "
              + DocumentRows.ETAG
              + " FROM mcfleet_documents d WHERE path"
              + sql.engine().amongKeys()
              + " AND "
              + visible("d");
      sql.engine().keyValues(paths).forEach(some -> etags.putAll(pairs(query, some, run, run)));
    }
    if (!originals.isEmpty()) {
      paths.stream()
          .filter(originals::containsKey)
          .forEach(path -> etags.put(path, originals.get(path)));
    }
    return etags;
  }

  @Override
  public SortedMap<String, String> settings() {
    return pairs("SELECT fleet, body FROM mcfleet_settings s WHERE " + visible("s"), run, run);
  }

  private SortedMap<String, String> pairs(String query, Object... values) {
    SortedMap<String, String> pairs = new TreeMap<>();
    sql.list(query, row -> Map.entry(row.getString(1), row.getString(2)), values)
        .forEach(pair -> pairs.put(pair.getKey(), pair.getValue()));
    return pairs;
  }

  /** The condition that a versioned row was published after a run, which it takes twice. */
  static String visible(String table) {
    return table
        + ".added_by <= ? AND ("
        + table
        + ".retired_by IS NULL OR "
        + table
        + ".retired_by > ?)";
  }
}
