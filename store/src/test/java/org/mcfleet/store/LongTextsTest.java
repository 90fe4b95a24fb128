package org.mcfleet.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Subject;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.testing.Database;

/** A text that is too long to come with its row is read by itself. */
final class LongTextsTest {
  private static final String TAIL = "é".repeat(100);
  private static final String HUGE = "ü".repeat(1000);
  private static final Map<String, String> TEXTS =
      Map.of("a", "x", "b", TAIL, "c", TAIL, "d", HUGE, "e", "x");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Database.class)
  void longDocumentsAndGroupListsComeWholeAndInOrder(Database database) {
    HistoryFixture fixture = HistoryFixture.in(database, folder);
    fixture.publish("fire", TEXTS);
    String groups = "sip:g@x\n".repeat(2000);
    Changes changes = HistoryFixture.changes("fire", Map.of("b", TAIL));
    changes
        .entries()
        .replaceAll(
            old ->
                new Entry(
                    old.key(),
                    old.path(),
                    old.fingerprint(),
                    "fire",
                    old.origin(),
                    false,
                    null,
                    groups,
                    null,
                    "a\\n\nb"));
    fixture.locked(
        (store, writer) -> {
          OpenRun run = writer.start(new Run.Request("provision", "fire", "", "", ""));
          run.write(changes, 1);
          run.publish(HistoryFixture.DOMAIN, Counts.NONE);
          return run;
        });

    try (Store store = Store.read(fixture.location())) {
      assertThat(texts(store.published().documents(""))).isEqualTo(expected());
      assertThat(HistoryFixture.all(store.published().entries(DocumentKind.GROUP)))
          .extracting(Entry::groups)
          .containsExactly("", groups, "", "", "");
      assertThat(store.published().entry(new Subject.Group("b")).orElseThrow().source())
          .isEqualTo("a\\n\nb");
    }
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void partsAreSharedByEqualVersionsAndGoWithTheLast(Database database) {
    HistoryFixture fixture = HistoryFixture.in(database, folder);
    String text = "a€😀".repeat(100);
    fixture.publish("fire", Map.of("a", text));
    long parts = fixture.count("mcfleet_parts");
    fixture.publish("fire", Map.of("a", "short"));
    fixture.publish("fire", Map.of("a", text));
    fixture.write("fire", Map.of("b", text), run -> run.refuse(Counts.NONE));
    assertThat(fixture.count("mcfleet_parts")).isGreaterThan(1).isEqualTo(parts);
    fixture.locked((store, writer) -> store.history().free(writer, 1));
    assertThat(
            fixture.<String>read(
                store -> store.sql().one("SELECT body FROM cms_documents", Sql.TEXT)))
        .isEqualTo(HistoryFixture.document("a", text).text());
    fixture.publish("fire", Map.of("a", ""));
    fixture.locked((store, writer) -> store.history().free(writer, 1));
    assertThat(fixture.count("mcfleet_parts")).isZero();
  }

  @Test
  void aCursorReadsThemThoughTheyAreDeletedAfterItBegan() {
    HistoryFixture fixture = HistoryFixture.in(Database.POSTGRESQL, folder);
    fixture.publish("fire", TEXTS);
    List<String> read =
        fixture.locked(
            (store, writer) -> {
              Cursor<StoredDocument> documents = store.published().documents("");
              Sql.on(writer.connection(), store.engine())
                  .update("DELETE FROM mcfleet_documents; DELETE FROM mcfleet_parts");
              return texts(documents);
            });
    assertThat(read).isEqualTo(expected());
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void aLookUpLoadsTheVersionThatItFoundAndThenFindsTheNext(Database database) {
    HistoryFixture fixture = HistoryFixture.in(database, folder);
    fixture.publish("fire", TEXTS);
    try (Store store = Store.open(fixture.location())) {
      Lookup lookup = store.lookup();
      FoundDocument found = lookup.find(DocumentPath.group("d")).orElseThrow();
      fixture.publish("fire", Map.of("d", "y"));

      byte[] first = HistoryFixture.document("d", HUGE).bytes();
      assertThat(found.isLoaded()).isFalse();
      assertThat(found.length()).isEqualTo(first.length);
      assertThat(found.load().document().bytes()).isEqualTo(first);
      assertThat(lookup.at(found.path()).orElseThrow().document().text()).endsWith("yyy");
    }
  }

  @Test
  void aTimeoutEndsAStatementOfItsOwnCallerAlone() {
    HistoryFixture fixture = HistoryFixture.in(Database.POSTGRESQL, folder);
    try (Store store = Store.create(fixture.location())) {
      Store prompt = store.withTimeout(Duration.ofMillis(300));
      assertThatThrownBy(() -> prompt.sql().one("SELECT 1 FROM pg_sleep(60)", Sql.INT))
          .isInstanceOf(Failure.class);
      assertThat(prompt.published().run()).isZero();
      assertThat(store.sql().one("SELECT 1 FROM pg_sleep(0.4)", Sql.INT)).isOne();
    }
  }

  @Test
  void aStoreTellsWhichCommandHasLockedIt() {
    try (Store store = Store.create(HistoryFixture.in(Database.POSTGRESQL, folder).location())) {
      StoreWriter writer = store.lock("serve");
      try (writer) {
        assertThat(List.of(store.isLockedFor("serve"), store.isLockedFor("provision")))
            .containsExactly(true, false);
      }
      assertThat(store.isLockedFor("serve")).isFalse();
    }
  }

  private static List<String> texts(Cursor<StoredDocument> documents) {
    return HistoryFixture.all(documents.map(stored -> stored.document().text()));
  }

  private static List<String> expected() {
    return TEXTS.keySet().stream()
        .sorted()
        .map(name -> HistoryFixture.document(name, TEXTS.get(name)).text())
        .toList();
  }
}
