package org.mcfleet.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.model.Failure;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.testing.Database;

/** What H2 makes of its file after a crash. Run it before taking another version of H2. */
final class H2RecoveryTest {
  /** So many that H2 writes to its file several times while it commits them. */
  private static final int DOCUMENTS = 40_000;

  @TempDir Path folder;

  @Test
  void aChunkThatWasCutOffWhileItCommittedIsWholeOrAbsent() throws Exception {
    HistoryFixture fixture = HistoryFixture.in(Database.H2, folder);
    fixture.publish("fire", Map.of("old", "x"));
    Map<String, String> texts =
        IntStream.range(0, DOCUMENTS).boxed().collect(Collectors.toMap(i -> "g" + i, i -> "x"));

    List<HistoryFixture> crashes =
        copiesDuring(
            fixture, CompletableFuture.runAsync(() -> fixture.write("fire", texts, run -> {})));

    assertThat(crashes).isNotEmpty();
    for (HistoryFixture crash : crashes) {
      List<Long> found = crash.read(store -> loaded(store.sql()));
      assertThat(found).isIn(List.of(0L, 0L, 0L), List.of(1L, (long) DOCUMENTS, (long) DOCUMENTS));
    }
  }

  @Test
  void aDamagedFileIsCalledSoAndLeftAlone() throws IOException {
    HistoryFixture fixture = HistoryFixture.in(Database.H2, folder);
    fixture.publish("fire", Map.of("old", "x"));

    for (String damage : List.of("<html>", "<html>".repeat(10_000))) {
      Files.writeString(fileOf(fixture), damage);

      assertThatThrownBy(() -> fixture.publish("fire", Map.of("new", "x")))
          .isInstanceOfSatisfying(
              Failure.class,
              failure -> assertThat(failure.problems().toString()).contains("is damaged"));
      assertThat(fileOf(fixture)).hasContent(damage);
    }
  }

  /** The file as a crash would leave it, each time that it has grown. */
  private List<HistoryFixture> copiesDuring(HistoryFixture fixture, CompletableFuture<?> writing)
      throws IOException, InterruptedException {
    List<HistoryFixture> copies = new ArrayList<>();
    Path file = fileOf(fixture);
    for (long size = Files.size(file); !writing.isDone(); Thread.sleep(2)) {
      if (Files.size(file) > size + 100_000) {
        size = Files.size(file);
        HistoryFixture copy = HistoryFixture.in(Database.H2, folder);
        Files.createDirectories(fileOf(copy).getParent());
        Files.copy(file, fileOf(copy));
        copies.add(copy);
      }
    }
    writing.join();
    return copies;
  }

  private static List<Long> loaded(Sql sql) {
    return List.of(
        sql.one("SELECT COALESCE(SUM(loaded_blocks), 0) FROM mcfleet_runs WHERE id = 2", Sql.LONG),
        sql.one("SELECT COUNT(etag) FROM mcfleet_documents WHERE added_by = 2", Sql.LONG),
        sql.one("SELECT COUNT(fleet) FROM mcfleet_entries WHERE added_by = 2", Sql.LONG));
  }

  private static Path fileOf(HistoryFixture fixture) {
    return Path.of(fixture.location().toString(), "store.mv.db");
  }
}
