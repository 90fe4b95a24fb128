package org.mcfleet.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Subject;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.testing.Database;

/** A store whose runs set the text of named groups' documents. */
record HistoryFixture(StoreLocation location) {
  static final Domain DOMAIN = Domain.named("metro.example.org");

  static HistoryFixture in(Database database, Path folder) {
    return new HistoryFixture(StoreLocation.parse(database.newStore(folder), Map.of()));
  }

  /** Publishes a run. An empty text deletes its document. */
  void publish(String fleet, Map<String, String> texts) {
    write(
        fleet,
        texts,
        run -> run.publish(DOMAIN, new Counts(texts.size(), 0, 0, texts.size(), 0, 0)));
  }

  void write(String fleet, Map<String, String> texts, Consumer<OpenRun> ending) {
    try (Store store = Store.create(location);
        StoreWriter writer = store.lock("provision")) {
      OpenRun run = writer.start(new Run.Request("provision", fleet, "fleet.csv", "", "key"));
      run.write(changes(fleet, texts), 1);
      run.keepSettings(fleet, "as of run " + run.id());
      ending.accept(run);
    }
  }

  static Changes changes(String fleet, Map<String, String> texts) {
    Changes changes = Changes.empty();
    new TreeMap<>(texts).forEach((name, text) -> add(changes, fleet, name, text));
    return changes;
  }

  <T> T read(Function<Store, T> reading) {
    try (Store store = Store.read(location)) {
      return reading.apply(store);
    }
  }

  <T> T locked(BiFunction<Store, StoreWriter, T> work) {
    try (Store store = Store.open(location);
        StoreWriter writer = store.lock("test")) {
      return work.apply(store, writer);
    }
  }

  /** All three versioned tables as they stood after a run. */
  List<Object> contentsAfter(int run) {
    return read(
        store -> {
          Snapshot snapshot = store.history().after(run);
          return List.of(
              all(
                  snapshot
                      .documents("")
                      .map(
                          stored ->
                              stored.document().path() + stored.etag() + stored.document().text())),
              all(snapshot.entries(DocumentKind.GROUP)),
              snapshot.settings());
        });
  }

  long count(String table) {
    return read(store -> store.sql().one("SELECT COUNT(*) FROM " + table, Sql.LONG));
  }

  static <T> List<T> all(Cursor<T> cursor) {
    try (cursor) {
      List<T> items = new ArrayList<>();
      cursor.forEach(items::add);
      return items;
    }
  }

  static Document document(String name, String text) {
    return new Document(DocumentPath.group(name), ("é" + text.repeat(200)).getBytes(UTF_8), 2);
  }

  private static void add(Changes changes, String fleet, String name, String text) {
    String key = SubjectKey.of(new Subject.Group(name));
    String path = DocumentPath.group(name).text();
    changes.retiredKeys().add(key);
    changes.retiredPaths().add(path);
    if (!text.isEmpty()) {
      changes
          .entries()
          .add(
              new Entry(
                  key,
                  path,
                  Fingerprint.of(text),
                  fleet,
                  Entry.Origin.GENERATED,
                  false,
                  null,
                  "",
                  null,
                  "fleet.csv:2"));
      changes.documents().add(StoredDocument.of(document(name, text)));
    }
  }
}
