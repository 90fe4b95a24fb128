package org.mcfleet.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.model.Cursor;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.testing.Database;

/** H2 reuses the space of old pages, which a cursor that reads lazily may yet need. */
final class LongReadTest {
  private static final int DOCUMENTS = 3000;

  @Test
  void aCursorReadsToItsEndWhileH2MovesEveryRow(@TempDir Path folder) {
    HistoryFixture fixture = HistoryFixture.in(Database.H2, folder);
    fixture.publish(
        "fire",
        IntStream.range(0, DOCUMENTS).boxed().collect(Collectors.toMap(i -> "g" + i, i -> "x")));

    List<String> rest =
        fixture.locked(
            (store, writer) -> {
              Cursor<String> paths = store.published().paths();
              paths.next();
              Sql sql = Sql.on(writer.connection(), store.engine());
              sql.update("SET RETENTION_TIME 0");
              for (int round = 0; round < 8; round++) {
                sql.update("UPDATE mcfleet_documents SET added_by = 1 - added_by");
                sql.update("UPDATE mcfleet_entries SET added_by = 1 - added_by");
                sql.update("SET CACHE_SIZE 1");
                store.engine().sync(sql);
              }
              return HistoryFixture.all(paths);
            });

    assertThat(rest).hasSize(DOCUMENTS - 1);
  }
}
