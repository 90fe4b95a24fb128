package org.mcfleet.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Subject;
import org.mcfleet.store.internal.StoredSpellings;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.store.internal.tables.DocumentRows;
import org.mcfleet.store.internal.tables.EntryRows;

/** What one user, or one stretch of devices, has in a snapshot. Each answer comes from an index. */
final class Holdings {
  private static final String BETWEEN = "subject >= ? AND subject < ? AND " + Snapshot.visible("e");

  private final Sql sql;
  private final int run;

  Holdings(Sql sql, int run) {
    this.sql = sql;
    this.run = run;
  }

  List<DocumentPath> directory(DocumentKind kind, String user, int most) {
    DocumentPath any = DocumentPath.inDirectory(kind, user, "any");
    return beside(any, most)
        .or(() -> StoredSpellings.ofPath(sql, any, respelt -> beside(respelt, most)))
        .orElse(List.of());
  }

  List<DocumentPath> paths(String prefix, int most) {
    return sql.list(
        "SELECT path FROM mcfleet_documents d WHERE path >= ? AND path < ? AND "
            + Snapshot.visible("d")
            + (" ORDER BY path FETCH FIRST " + most + " ROWS ONLY"),
        row -> DocumentRows.path(row.getString(1)),
        prefix,
        // The digit 0 comes just after the slash.
        prefix.isEmpty() ? Sql.after("") : prefix.substring(0, prefix.length() - 1) + '0',
        run,
        run);
  }

  private Optional<List<DocumentPath>> beside(DocumentPath path, int most) {
    return unlessEmpty(paths(path.text().substring(0, path.text().lastIndexOf('/') + 1), most));
  }

  List<Entry> profiles(DocumentKind kind, String user) {
    Subject any = new Subject.Profile(kind, user, 0);
    List<Entry> profiles =
        new ArrayList<>(
            like(any).or(() -> StoredSpellings.ofSubject(sql, any, this::like)).orElse(List.of()));
    profiles.sort(Comparator.comparingInt(entry -> ((Subject.Profile) entry.subject()).index()));
    return profiles;
  }

  private Optional<List<Entry>> like(Subject profile) {
    String key = SubjectKey.of(profile);
    String prefix = key.substring(0, key.lastIndexOf(' ') + 1);
    return unlessEmpty(EntryRows.list(sql, BETWEEN, "", prefix, Sql.after(prefix), run, run));
  }

  List<Entry> entriesAfter(DocumentKind kind, String key, int most) {
    String prefix = SubjectKey.prefix(kind);
    // A space sorts before all that a key holds.
    String from = key.isEmpty() ? prefix : key + ' ';
    return EntryRows.list(
        sql, BETWEEN, " FETCH FIRST " + most + " ROWS ONLY", from, Sql.after(prefix), run, run);
  }

  List<Entry> ranges(DocumentKind kind, int tac) {
    String model = SubjectKey.of(new Subject.ForDevices(kind, new Devices.Model(tac)));
    return EntryRows.list(sql, BETWEEN, "", model, SubjectKey.afterRanges(kind, tac), run, run);
  }

  List<String> fleetsOfDevices(DocumentKind kind, Imei first, Imei last) {
    return sql.list(
        "SELECT DISTINCT fleet FROM mcfleet_entries e WHERE " + BETWEEN,
        Sql.TEXT,
        SubjectKey.of(new Subject.ForDevices(kind, first)),
        Sql.after(SubjectKey.of(new Subject.ForDevices(kind, last))),
        run,
        run);
  }

  private static <T> Optional<List<T>> unlessEmpty(List<T> found) {
    return found.isEmpty() ? Optional.empty() : Optional.of(found);
  }
}
