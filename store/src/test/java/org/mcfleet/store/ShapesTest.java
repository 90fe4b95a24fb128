package org.mcfleet.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.store.internal.texts.RandomTexts.texts;
import static org.mcfleet.store.internal.texts.RandomTexts.word;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.model.Subject;
import org.mcfleet.testing.Database;

/** Whatever the texts, we and the view both give back their bytes. */
final class ShapesTest {
  @ParameterizedTest
  @EnumSource(Database.class)
  void theViewAndALookUpGiveTheBytesThatWereWritten(Database database, @TempDir Path folder) {
    Map<String, String> expected = new TreeMap<>();
    Changes changes = Changes.empty();
    Random random = new Random(1);
    List<String> texts = new ArrayList<>();
    for (int family = 0; family < 20; family++) {
      texts.addAll(texts(random, 40));
    }
    texts.addAll(
        List.of("<a>1".repeat(290), "<a>2".repeat(290), "<b>1".repeat(2000), "<b>2".repeat(2000)));
    for (String text : texts) {
      Subject.Group group =
          new Subject.Group("g" + expected.size() + word(random).replaceAll("\\s", ""));
      Document document = new Document(DocumentPath.of(group), text.getBytes(UTF_8));
      expected.put(document.path().text(), document.etag() + text);
      changes.documents().add(StoredDocument.of(document));
      changes
          .entries()
          .add(
              new Entry(
                  SubjectKey.of(group),
                  document.path().text(),
                  new Fingerprint(1, 2),
                  "f",
                  Entry.Origin.MIGRATED,
                  false,
                  null,
                  "",
                  null,
                  text));
    }
    try (Store store = Store.create(StoreLocation.parse(database.newStore(folder), Map.of()));
        StoreWriter writer = store.lock("test")) {
      OpenRun run = writer.start(new Run.Request("test", "f", "", "", ""));
      run.write(changes, 1);
      run.publish(HistoryFixture.DOMAIN, Counts.NONE);
      assertThat(
              store
                  .sql()
                  .list(
                      "SELECT path, etag || body FROM cms_documents",
                      row -> Map.entry(row.getString(1), row.getString(2))))
          .containsExactlyInAnyOrderElementsOf(expected.entrySet());
      assertThat(HistoryFixture.all(store.published().entries(DocumentKind.GROUP)))
          .containsExactlyInAnyOrderElementsOf(changes.entries());
      Lookup lookup = store.lookup();
      for (Entry entry : changes.entries()) {
        StoredDocument found = lookup.find(entry.subject()).orElseThrow().load();
        assertThat(found.etag() + found.document().text()).isEqualTo(expected.get(entry.path()));
      }
    }
  }
}
