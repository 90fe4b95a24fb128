package org.mcfleet.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.store.internal.database.LockedConnection;
import org.mcfleet.testing.Database;

/** Two writers at once, as if the lock had failed. */
@ParameterizedClass
@EnumSource(Database.class)
final class FenceTest {
  private static final Domain DOMAIN = Domain.named("metro.example.org");
  private static final Run.Request NIGHT = new Run.Request("provision", "fire", "", "", "key");
  private static final Run.Request EDIT = new Run.Request("put", "fire", "", "", "");
  private static final List<byte[]> PAGES = List.of(new byte[] {1});

  private final Database database;
  private HistoryFixture fixture;
  private Store store;
  private StoreWriter first;

  FenceTest(Database database) {
    this.database = database;
  }

  @BeforeEach
  void publishTwoRuns(@TempDir Path folder) {
    fixture = HistoryFixture.in(database, folder);
    fixture.publish("fire", Map.of("old", "1"));
    fixture.publish("fire", Map.of("old", "2"));
    store = Store.open(fixture.location());
    first = store.lock("provision");
  }

  @AfterEach
  void close() {
    first.close();
    store.close();
  }

  private StoreWriter intruder() {
    return new StoreWriter(store, LockedConnection.open(store.engine(), connection -> () -> {}));
  }

  private static Changes adding(String name) {
    return HistoryFixture.changes("fire", Map.of(name, "x"));
  }

  private void assertPublished(int run, String... names) {
    assertThat(store.published().run()).isEqualTo(run);
    assertThat(HistoryFixture.all(store.published().paths()))
        .isEqualTo(
            List.of(names).stream()
                .map(name -> HistoryFixture.document(name, "").path().text())
                .toList());
  }

  static void assertStopped(ThrowingCallable write) {
    assertThatThrownBy(write)
        .isInstanceOfSatisfying(
            Failure.class,
            failure -> {
              assertThat(failure.fault()).isEqualTo(Failure.Fault.SYSTEM);
              assertThat(failure.problems().get(0).code()).isEqualTo("store-taken-over");
            });
  }

  private static void assertEveryWriteIsStopped(OpenRun run) {
    assertStopped(() -> run.spool().add(0, 9, PAGES));
    assertStopped(() -> run.write(adding("late"), 1));
    assertStopped(() -> run.keepSettings("fire", "late"));
    assertStopped(() -> run.publish(DOMAIN, Counts.NONE));
    assertStopped(() -> run.refuse(Counts.NONE));
  }

  @Test
  void aDiscardedRunNeitherWritesNorClearsItsSuccessorsSpool() {
    OpenRun overtaken = first.start(NIGHT);
    overtaken.write(adding("a"), 1);
    try (StoreWriter second = intruder()) {
      OpenRun run = second.start(NIGHT);
      run.spool().add(0, 5, PAGES);

      assertEveryWriteIsStopped(overtaken);
      assertStopped(overtaken.spool()::clear);

      assertThat(run.spool().end(0)).isEqualTo(5);
      run.write(adding("b"), 1);
      run.publish(DOMAIN, Counts.NONE);
    }
    assertEveryWriteIsStopped(overtaken);
    assertPublished(4, "b", "old");
  }

  @Test
  void aRunThatIsOnlyHalfDiscardedCannotPublishWhatIsLeft() {
    OpenRun overtaken = first.start(EDIT);
    overtaken.write(adding("a"), 1);
    // The discarding takes back documents and entries, and then fails on the settings.
    first.sql().unfenced().update("ALTER TABLE mcfleet_settings RENAME TO away");
    try (StoreWriter second = intruder()) {
      assertThatThrownBy(() -> second.start(NIGHT)).hasMessageContaining("failed");
    }
    first.sql().unfenced().update("ALTER TABLE away RENAME TO mcfleet_settings");

    assertEveryWriteIsStopped(overtaken);

    try (StoreWriter third = intruder()) {
      third.start(NIGHT).publish(DOMAIN, Counts.NONE);
    }
    assertPublished(4, "old");
  }

  @Test
  void ofTwoWritersOfOneRunOnlyTheFirstToLoadGoesOn() {
    OpenRun overtaken = first.start(NIGHT);
    try (StoreWriter second = intruder()) {
      OpenRun resumed = second.resume(NIGHT).orElseThrow();
      resumed.write(adding("a"), 1);

      assertEveryWriteIsStopped(overtaken);

      assertThat(resumed.loadedBlocks()).isEqualTo(1);
      resumed.publish(DOMAIN, Counts.NONE);
    }
    assertPublished(3, "a", "old");
  }

  @Test
  void workThatWasPlannedBeforeAnotherWriterCameIsNeverStarted() {
    Rollback rollback = store.history().rollback();
    try (StoreWriter second = intruder()) {
      OpenRun run = second.start(NIGHT);
      run.write(adding("a"), 1);

      assertStopped(() -> first.start(EDIT));
      assertStopped(() -> rollback.publish(first));
      assertStopped(() -> store.history().free(first, 1));

      run.publish(DOMAIN, Counts.NONE);
    }
    assertThat(store.history().oldestRun()).isZero();
    assertPublished(3, "a", "old");
  }

  @Test
  void aRollbackStopsIfItsTargetIsBeingFreed() {
    Rollback rollback = store.history().rollback();
    try (StoreWriter gc = intruder()) {
      gc.sql().update("UPDATE mcfleet_store SET oldest_run = 2");
    }

    assertStopped(() -> rollback.publish(first));
    assertPublished(2, "old");
  }

  @Test
  void aRunThatHasEndedWritesNoMoreEvenThroughItsOwnWriter() {
    OpenRun run = first.start(NIGHT);
    run.write(adding("a"), 1);
    run.publish(DOMAIN, Counts.NONE);

    assertEveryWriteIsStopped(run);
    assertPublished(3, "a", "old");
  }
}
