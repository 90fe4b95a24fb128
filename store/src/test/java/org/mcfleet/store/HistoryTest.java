package org.mcfleet.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mcfleet.store.HistoryFixture.all;
import static org.mcfleet.store.HistoryFixture.document;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcfleet.model.Counts;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Failure;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.testing.Database;

@ParameterizedClass
@EnumSource(Database.class)
class HistoryTest {
  @Parameter Database database;
  @TempDir Path folder;
  private HistoryFixture fleet;

  @BeforeEach
  void publishThreeRuns() {
    fleet = HistoryFixture.in(database, folder);
    fleet.publish("fire", Map.of("back", "A", "edited", "A", "gone", "A", "kept", "K"));
    fleet.publish("police", Map.of("back", "B", "edited", "B", "brief", "B", "née", "C"));
    fleet.publish("fire", Map.of("back", "A", "gone", "", "brief", ""));
  }

  @Test
  void changesAreTheNetDifferenceOfPublishedRuns() {
    fleet.write("fire", Map.of("kept", "unseen"), run -> {});

    assertThat(changesSince(1, ""))
        .containsExactly(
            new Change(
                DocumentPath.group("edited"),
                document("edited", "A").etag(),
                document("edited", "B").etag()),
            new Change(DocumentPath.group("gone"), document("gone", "A").etag(), null),
            new Change(DocumentPath.group("née"), null, document("née", "C").etag()));
    assertThat(changesSince(0, DocumentPath.group("né").text()))
        .extracting(change -> change.path().name())
        .containsExactly("née");
    assertThat(changesSince(3, "")).isEmpty();
    assertRefused(() -> fleet.contentsAfter(4), "run-unpublished");
    assertRefused(() -> fleet.contentsAfter(5), "run-unknown");
  }

  @Test
  void aRollbackSkipsRunsThatChangedNothingAndCanItselfBeUndone() {
    fleet.publish("police", Map.of());

    Rollback first = fleet.read(store -> store.history().rollback());
    assertThat(first.undone()).containsExactly(3);
    assertThat(first.fleets()).containsExactly("fire");
    assertThat(first.counts()).isEqualTo(new Counts(0, 0, 2, 1, 3, 0));

    assertThat(fleet.contentsAfter(rollBack())).isEqualTo(fleet.contentsAfter(2));
    assertThat(fleet.contentsAfter(rollBack())).isEqualTo(fleet.contentsAfter(4));
  }

  @Test
  void aRollbackOfManySlicesDiscardsAnUnfinishedRun() {
    fleet.publish(
        "fire", IntStream.range(0, 5200).boxed().collect(Collectors.toMap(i -> "g" + i, i -> "G")));
    fleet.write("fire", Map.of("kept", "unseen", "extra", "unseen"), run -> {});

    int back = fleet.locked((store, writer) -> store.history().rollbackTo(1).publish(writer));

    assertThat(fleet.contentsAfter(back)).isEqualTo(fleet.contentsAfter(1));
    assertThat(fleet.contentsAfter(rollBack())).isEqualTo(fleet.contentsAfter(4));
  }

  @Test
  void aRollbackThatFailsHalfWayIsUnseenAndTakenBack() {
    execute("ALTER TABLE mcfleet_settings ADD CONSTRAINT full_disk CHECK (added_by <> 4)");
    assertRefused(this::rollBack, "store-failed");
    assertThat(fleet.<Integer>read(store -> store.published().run())).isEqualTo(3);

    fleet.publish("fire", Map.of());

    assertThat(fleet.contentsAfter(5).subList(0, 2))
        .isEqualTo(fleet.contentsAfter(3).subList(0, 2));
  }

  @Test
  void gcFreesWhatNoKeptRunShowsAndSparesAnUnfinishedOne() {
    List<Object> published = fleet.contentsAfter(3);
    fleet.publish("fire", Map.of("x", "X", "y", "X"));
    int back = rollBack();
    fleet.write("fire", Map.of("kept", "U", "other", "U"), run -> {});
    long shapes = fleet.count("mcfleet_shapes");

    assertThat(gc(9)).isEqualTo(new Freed(0, 0, 0, 0));
    assertThat(gc(0)).isEqualTo(new Freed(back, 4, 7, 0));

    assertThat(fleet.contentsAfter(back)).isEqualTo(published);
    assertThat(fleet.count("mcfleet_entries")).isEqualTo(6);
    String used =
        "(SELECT shape FROM mcfleet_entries UNION SELECT shape FROM mcfleet_documents) u WHERE shape IS NOT NULL";
    assertThat(fleet.count("mcfleet_shapes")).isLessThan(shapes).isEqualTo(fleet.count(used));
    assertThat(fleet.locked((store, writer) -> writer.unfinished()).orElseThrow().id())
        .isEqualTo(6);
    assertRefused(() -> fleet.contentsAfter(4), "run-freed");
    assertRefused(this::rollBack, "run-freed");
  }

  @Test
  void gcFreesTheJobsOfFreedRunsAndEndedJobsOfNoRun() {
    addJob(1, "1", false);
    addJob(2, "2", true);
    addJob(3, null, true);
    addJob(4, null, false);

    assertThat(gc(2).jobs()).isEqualTo(2);

    assertThat(
            fleet.<List<Long>>read(
                store ->
                    store.sql().list("SELECT job_instance_id FROM mcfleet_job_instance", Sql.LONG)))
        .containsExactlyInAnyOrder(2L, 4L);
  }

  @Test
  void aCopyHoldsWhatIsPublishedAndNeverOverwritesAStore() {
    HistoryFixture target =
        HistoryFixture.in(database == Database.H2 ? Database.POSTGRESQL : Database.H2, folder);
    Function<Store, StoreCopy.Copied> copying =
        source -> {
          try (Store created = Store.create(target.location())) {
            return new StoreCopy(source).into(created);
          }
        };

    assertThat(fleet.read(copying)).isEqualTo(new StoreCopy.Copied(3, 1, 4));

    assertThat(target.contentsAfter(1)).isEqualTo(fleet.contentsAfter(3));
    assertThat(target.read(Store::domain)).isEqualTo(fleet.read(Store::domain));
    assertRefused(() -> fleet.read(copying), "store-not-empty");
  }

  private List<Change> changesSince(int run, String prefix) {
    return fleet.read(
        store ->
            all(store.history().changes(store.history().after(run), store.published(), prefix)));
  }

  private int rollBack() {
    return fleet.locked((store, writer) -> store.history().rollback().publish(writer));
  }

  private Freed gc(int keep) {
    return fleet.locked((store, writer) -> store.history().free(writer, keep));
  }

  private void addJob(int id, String run, boolean ended) {
    execute("INSERT INTO mcfleet_job_instance VALUES (?, 0, 'job', ?)", id, "key" + id);
    execute(
        "INSERT INTO mcfleet_job_execution (job_execution_id, job_instance_id, create_time, end_time) VALUES (?, ?, LOCALTIMESTAMP, "
            + (ended ? "LOCALTIMESTAMP)" : "NULL)"),
        id,
        id);
    execute(
        "INSERT INTO mcfleet_job_execution_params VALUES (?, 'input', 'String', 'fleet.csv', 'Y')",
        id);
    if (run != null) {
      execute(
          "INSERT INTO mcfleet_job_execution_params VALUES (?, 'run', 'Long', ?, 'Y')", id, run);
    }
  }

  private void execute(String statement, Object... values) {
    fleet.locked((store, writer) -> writer.sql().update(statement, values));
  }

  private static void assertRefused(Runnable action, String code) {
    assertThatThrownBy(action::run)
        .isInstanceOfSatisfying(
            Failure.class, failure -> assertThat(failure.problems().get(0).code()).isEqualTo(code));
  }
}
