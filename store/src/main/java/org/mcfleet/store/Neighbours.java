package org.mcfleet.store;

import java.util.List;
import java.util.Optional;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Subject;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.tables.EntryRows;

/** The entries of a snapshot that an edit of one document has to agree with. Thread-safe. */
public final class Neighbours {
  private static final String BETWEEN = "subject >= ? AND subject < ? AND " + Snapshot.visible("e");

  private final Sql sql;
  private final int run;

  public Neighbours(Store store, Snapshot snapshot) {
    this.sql = store.sql();
    this.run = snapshot.run();
  }

  /** The entries for the ranges of one TAC, whether or not they have a document. */
  public List<Entry> rangeEntries(DocumentKind kind, int tac) {
    String model = SubjectKey.of(new Subject.ForDevices(kind, new Devices.Model(tac)));
    return EntryRows.list(
        sql,
        BETWEEN + " AND subject <> ?",
        "",
        model,
        SubjectKey.afterRanges(kind, tac),
        run,
        run,
        model);
  }

  /** The ranges of those entries. */
  public List<Devices.Range> ranges(DocumentKind kind, int tac) {
    return rangeEntries(kind, tac).stream()
        .map(entry -> (Devices.Range) ((Subject.ForDevices) entry.subject()).devices())
        .toList();
  }

  /** The entries for all of a user's profiles of this one's kind, whatever their index. */
  public List<Entry> profilesLike(Subject.Profile profile) {
    String key = SubjectKey.of(profile);
    String prefix = key.substring(0, key.lastIndexOf(' ') + 1);
    return EntryRows.list(sql, BETWEEN, "", prefix, Sql.after(prefix), run, run);
  }

  /** Whether any user's row is this fleet's. */
  public boolean hasUsers(String fleet) {
    String prefix = SubjectKey.prefix(Subject.Table.USERS);
    return !EntryRows.list(
            sql,
            BETWEEN + " AND fleet = ?",
            " FETCH FIRST ROW ONLY",
            prefix,
            Sql.after(prefix),
            run,
            run,
            fleet)
        .isEmpty();
  }

  public int profileCount(String user) {
    return profilesLike(new Subject.Profile(user, 0)).size();
  }

  /** The first entry whose initial configuration names this profile. H2 has no index for it. */
  public Optional<Entry> naming(Subject.Profile profile) {
    return DocumentKind.inKeyOrder().stream()
        .filter(DocumentKind::isInDeviceDirectory)
        .map(SubjectKey::prefix)
        .flatMap(
            prefix ->
                EntryRows.list(
                    sql,
                    BETWEEN + " AND named_profile = ?",
                    " FETCH FIRST ROW ONLY",
                    prefix,
                    Sql.after(prefix),
                    run,
                    run,
                    SubjectKey.of(profile))
                    .stream())
        .findFirst();
  }

  /** The path of that initial configuration. */
  public Optional<String> pathNaming(Subject.Profile profile) {
    return naming(profile).map(Entry::path);
  }
}
