package org.mcfleet.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcfleet.store.FenceTest.assertStopped;
import static org.mcfleet.store.HistoryFixture.DOMAIN;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.store.internal.LoadPartitions.Holding;
import org.mcfleet.store.internal.LoadPartitions.Tally;
import org.mcfleet.testing.Database;

/** A load of 100 blocks in two partitions. */
final class LoadTableTest {
  private HistoryFixture fixture;
  private Store store;
  private StoreWriter writer;
  private Seat seat;
  private OpenRun run;

  @BeforeEach
  void divide(@TempDir Path folder) {
    fixture = HistoryFixture.in(Database.POSTGRESQL, folder);
    store = Store.create(fixture.location());
    writer = store.lock("provision");
    seat = store.seat();
    run = writer.start(new Run.Request("provision", "fire", "", "", "key"));
    List<byte[]> blocks = IntStream.range(0, 100).mapToObj(n -> new byte[] {(byte) n}).toList();
    run.partitions().divide(Cursor.of(blocks), 2);
  }

  @AfterEach
  void close() {
    seat.close();
    writer.close();
    store.close();
  }

  private Holding takeUp(int partition) {
    return seat.partitions(run.id()).takeUp(partition);
  }

  private static void write(Holding holding, String name, int blocks) {
    holding.write(
        List.of(holding.pack(HistoryFixture.changes("fire", Map.of(name, "x")))),
        new Tally(blocks, 1, 0, 0));
  }

  @Test
  void theBlocksComeBackInOrderAndAreNoStagedInput() {
    assertThat(HistoryFixture.all(run.partitions().blocks(62, 66).map(block -> (int) block[0])))
        .containsExactly(62, 63, 64, 65);
    assertThat(run.spool().chunks()).isEmpty();
  }

  @Test
  void onlyTheLastToTakeAPartitionUpCanWriteToIt() {
    Holding stale = takeUp(1);
    write(stale, "a", 7);

    Holding next = takeUp(1);

    assertThat(next.start().next()).isEqualTo(57);
    assertStopped(() -> write(stale, "b", 1));
    write(next, "c", 1);
    assertThat(fixture.count("mcfleet_documents")).isEqualTo(2);
  }

  @Test
  void aRunPublishesOnlyWhenEveryPartitionIsWhole() {
    write(takeUp(0), "a", 50);
    write(takeUp(1), "b", 49);

    assertThatThrownBy(() -> run.publish(DOMAIN, Counts.NONE)).hasMessageContaining("not whole");
    assertThat(store.published().run()).isZero();

    write(takeUp(1), "c", 1);
    run.publish(DOMAIN, Counts.NONE);
    assertThat(HistoryFixture.all(store.published().paths())).hasSize(3);
  }

  @Test
  void aRunThatIsTakenBackLeavesNothingAndTakesNoMore() {
    Holding holding = takeUp(0);
    write(holding, "a", 1);

    run.refuse(Counts.NONE);

    assertStopped(() -> write(holding, "b", 1));
    assertThat(List.of("documents", "entries", "loads", "spool"))
        .allSatisfy(table -> assertThat(fixture.count("mcfleet_" + table)).isZero());
  }
}
