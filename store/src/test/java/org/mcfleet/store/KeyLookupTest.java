package org.mcfleet.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.testing.Database;

/** A night that changes a few documents must not read them all for each. */
final class KeyLookupTest {
  @Test
  void h2ReadsOnlyTheRowsOfTheKeysThatItIsGiven(@TempDir Path folder) {
    HistoryFixture fixture = HistoryFixture.in(Database.H2, folder);
    fixture.publish(
        "fire", IntStream.range(0, 500).boxed().collect(Collectors.toMap(i -> "g" + i, i -> "x")));
    List<String> paths = Stream.of("g7", "g300").map(it -> DocumentPath.group(it).text()).toList();

    List<String> plans = fixture.read(store -> plans(store.sql(), paths));

    assertThat(plans).isNotEmpty().allMatch(plan -> plan.matches("(?s).*scanCount: \\d .*"));
  }

  private static List<String> plans(Sql sql, List<String> paths) {
    String query =
        "EXPLAIN ANALYZE SELECT etag FROM mcfleet_documents d WHERE path"
            + sql.engine().amongKeys()
            + " AND "
            + Snapshot.visible("d");
    return sql.engine().keyValues(paths).stream()
        .map(keys -> sql.one(query, Sql.TEXT, keys, 1, 1))
        .toList();
  }
}
