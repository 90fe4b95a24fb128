package org.mcfleet.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.Counts;
import org.mcfleet.model.Cursor;
import org.mcfleet.model.Failure;
import org.mcfleet.store.internal.database.Sql;
import org.mcfleet.testing.Postgres;
import org.mcfleet.testing.PostgresServer;

/** Which store a session of PostgreSQL reaches, what it locks, and how long it lasts. */
final class PostgresSessionsTest {
  private static final Run.Request NIGHT = new Run.Request("provision", "fire", "", "", "key");

  /** How the first release takes the writer's lock. */
  private static final String FIRST_LOCK =
      "SELECT pg_try_advisory_lock(1835230828, (SELECT oid FROM pg_namespace WHERE nspname = current_schema())::int)";

  private final String url = Postgres.newDatabase();

  @BeforeEach
  void publishInPublic() {
    new HistoryFixture(at(url)).publish("fire", Map.of("old", "1"));
  }

  private static StoreLocation at(String url) {
    return StoreLocation.parse(url, Map.of());
  }

  @Test
  void aRoleWithASchemaOfItsOwnTakesTheLockOfTheStoreThatItWrites() {
    PostgresServer.execute(url, "CREATE ROLE second LOGIN SUPERUSER; CREATE SCHEMA second");
    try (Store mine = Store.open(at(url));
        Store theirs = Store.create(at(url.replace("user=postgres", "user=second")));
        StoreWriter unused = mine.lock("provision");
        Seat myWorker = mine.seat();
        Seat theirWorker = theirs.seat()) {
      assertThat(theirs.published().run()).isEqualTo(1);
      assertThatThrownBy(() -> theirs.lock("gc")).hasMessageContaining("held by mcfleet provision");

      Runnable release = theirWorker.tryHold(0).orElseThrow();
      assertThat(myWorker.anyPartitionHeld()).isTrue();
      assertThat(myWorker.tryHold(0)).isEmpty();
      release.run();
      assertThat(myWorker.anyPartitionHeld()).isFalse();
    }
  }

  @Test
  void aRoleWithASchemaOfItsOwnUpgradesTheStoreWhereItIs() {
    String old = Postgres.newDatabase();
    Flyway.configure()
        .dataSource(old, null, null)
        .locations("classpath:org/mcfleet/store/migrations")
        .table("mcfleet_schema_history")
        .placeholders(Map.of("bytewise", "COLLATE \"C\"", "postgresql", "", "text", "TEXT"))
        .target("1")
        .load()
        .migrate();
    PostgresServer.execute(old, "CREATE ROLE upgrader LOGIN SUPERUSER; CREATE SCHEMA upgrader");
    StoreLocation theirs = at(old.replace("user=postgres", "user=upgrader"));

    try (Store store = Store.read(theirs)) {
      assertThat(
              store
                  .sql()
                  .list(
                      "SELECT DISTINCT schemaname FROM pg_tables WHERE tablename LIKE 'mcfleet%'",
                      Sql.TEXT))
          .containsExactly("public");
    }
    assertThat(at(old).engine().format()).isEqualTo(Schema.FORMAT);
    assertThat(theirs.wasCreated()).isFalse();
  }

  @Test
  void storesInTwoSchemasHaveALockEach() {
    PostgresServer.execute(url, "CREATE SCHEMA staging");
    try (Store live = Store.open(at(url));
        Store staging = Store.create(at(url + "&currentSchema=staging"));
        StoreWriter first = live.lock("provision");
        StoreWriter second = staging.lock("provision")) {
      assertThat(List.of(first.start(NIGHT).id(), second.start(NIGHT).id())).containsExactly(2, 1);
    }
  }

  @Test
  void theFirstReleaseAndThisOneKeepEachOtherOut() throws SQLException {
    try (Store store = Store.open(at(url));
        Connection connection = DriverManager.getConnection(url)) {
      Sql earlier = Sql.on(connection, store.engine());
      try (StoreWriter unused = store.lock("provision")) {
        assertThat(earlier.one(FIRST_LOCK, Sql.TEXT)).isEqualTo("f");
      }
      assertThat(earlier.one(FIRST_LOCK, Sql.TEXT)).isEqualTo("t");
      assertThatThrownBy(() -> store.lock("provision")).hasMessageContaining("is held by");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "currentSchema=staging,public",
        "currentSchema=%22staging%22,%20public",
        "currentSchema=absent,public",
        "options=-c%20search_path=staging,public"
      })
  void aNamedSchemaThatFallsThroughIsAMistake(String parameter) {
    PostgresServer.execute(url, "CREATE SCHEMA staging");

    assertThatThrownBy(() -> Store.create(at(url + "&" + parameter)))
        .hasMessageContaining("would lead to the one in schema public")
        .isInstanceOfSatisfying(
            Failure.class, failure -> assertThat(failure.fault()).isEqualTo(Failure.Fault.USAGE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"PUBLIC,staging", "%22$user%22,public", "pg_catalog,public"})
  void aPathThatLeadsWhereItSaysIsTaken(String path) {
    try (Store store = Store.read(at(url + "&currentSchema=" + path))) {
      assertThat(store.published().run()).isEqualTo(1);
    }
  }

  @Test
  void aWorkerStagesOnlyForTheOpenRun() {
    List<byte[]> pages = List.of(new byte[] {1});
    try (Store store = Store.open(at(url));
        StoreWriter writer = store.lock("provision");
        Seat seat = store.seat()) {
      OpenRun run = writer.start(NIGHT);
      Spool spool = seat.spool(run.id());
      spool.add(0, 1, pages);
      run.spool().add(1, 2, pages);
      assertThat(run.spool().chunks()).hasSize(2);
      run.refuse(Counts.NONE);

      FenceTest.assertStopped(() -> spool.add(0, 3, pages));
      FenceTest.assertStopped(() -> seat.spool(run.id()).add(0, 3, pages));
      assertThat(run.spool().chunks()).isEmpty();
    }
  }

  @Test
  void aSlowReaderAndAnIdleWriterOutliveTheServersTimeouts() throws InterruptedException {
    PostgresServer.execute(
        url,
        """
        CREATE ROLE hurried LOGIN SUPERUSER;
        ALTER ROLE hurried SET idle_in_transaction_session_timeout = 400;
        ALTER ROLE hurried SET idle_session_timeout = 400
        """);
    try (Store store = Store.open(at(url.replace("user=postgres", "user=hurried")));
        StoreWriter writer = store.lock("provision");
        Cursor<Integer> rows = store.sql().cursor("SELECT generate_series(1, 50000)", Sql.INT)) {
      Thread.sleep(800);

      assertThat(HistoryFixture.all(rows)).hasSize(50_000);
      assertThat(writer.start(NIGHT).id()).isEqualTo(2);
    }
  }
}
