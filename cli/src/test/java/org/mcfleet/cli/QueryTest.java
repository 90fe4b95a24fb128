package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.devices;
import static org.mcfleet.cli.Site.imei;
import static org.mcfleet.testing.PostgresServer.execute;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.Postgres;

/** Tables that are read from a database, as {@code sql:NAME}. */
final class QueryTest {
  private static final String RADIOS =
      """
      create table radios (imei numeric(20,2), login varchar(20), name varchar(40), ipv6 boolean);
      insert into radios values (%s, 'unit-1', null, false), (%s, 'unit-2', '', null)
      """
          .formatted(imei(1), imei(2));
  private static final String ALL =
      "select imei, login as \"user\", name, ipv6, array['a=1'] as \"groups\" from radios order by imei";

  @TempDir Path folder;
  private Site site;
  private Map<String, String> environment = Map.of();

  @BeforeEach
  void openSite() {
    site = new Site(Database.H2, folder);
  }

  private String assets(Database database) {
    String url =
        database == Database.H2 ? "jdbc:h2:" + folder.resolve("assets") : Postgres.newDatabase();
    execute(url, RADIOS);
    return url;
  }

  private static String source(String name, String url, String query, String... more) {
    return "  %s:\n    url: %s\n    query: >-\n      %s\n".formatted(name, url, query)
        + String.join("", Stream.of(more).map(line -> "    " + line + "\n").toList());
  }

  private Cli run(String sources, Object... args) {
    Path settings = site.write("fleet.yaml", "domain: metro.example.org\nsources:\n" + sources);
    Stream<Object> common = Stream.of("--settings", settings, "--store", site.store, "--json");
    return Cli.runWith(environment, new byte[0], Stream.concat(Stream.of(args), common).toArray());
  }

  private Cli preview(String url, String query, String... more) {
    return run(source("assets", url, query, more), "provision", "sql:assets", "--dry-run");
  }

  @ParameterizedTest
  @EnumSource
  void aQueryGivesTheBytesOfItsFileAndChangesNothing(Database database) {
    Site plain = new Site(Database.H2, folder);
    plain.provision(devices(1, 2, "a=1")).exits(0);
    String url = assets(database);
    String write =
        database == Database.H2
            ? "select imei from old table (delete from radios)"
            : "commit; delete from radios returning imei";
    assertThat(preview(url, write).exits(4).err()).containsPattern("read.only");

    assertThat(run(source("assets", url, ALL), "provision", "sql:assets").exits(0).codes())
        .isEmpty();

    assertThat(site.view()).isEqualTo(plain.view());
  }

  @Test
  void aQueryThatFailsPartWayPublishesNothing() {
    site.provision(devices(1, 3, "a=1")).exits(0);
    var before = site.view();
    String query =
        "select 35209900000000 + n as imei, 'b=' || 2500 / (2500 - n) % 7 as groups from generate_series(1, 3000) n";

    Cli run =
        run(source("a", Postgres.newDatabase(), query), "provision", "sql:a", "--force-prune");

    assertThat(run.exits(4).err())
        .contains("sql:a: error: It failed after 2,000 rows: ERROR: division by zero.");
    assertThat(site.view()).isEqualTo(before);
  }

  @Test
  void sourcesOfOneDatabaseShareASnapshot() {
    String url = assets(Database.POSTGRESQL);
    String moment = "now()::text || current_setting('transaction_isolation')";
    String sources =
        source("a", url, "select imei, 'a=1' as groups, " + moment + " as tag from radios")
            + source("b", url, "select " + moment + " as tag, " + moment + " as name");
    Cli run = run(sources, "provision", "sql:a", "--join", "sql:b", "--on", "tag");
    assertThat(run.exits(0).codes()).isEmpty();
    assertThat(site.get(imei(1))).contains("repeatable read");
  }

  @Test
  void aProblemsLineIsTheRowsNumberAndItsRejectIsCsv() throws IOException {
    String query =
        """
        select * from (values (cast(%s as double), 'two' || char(10) || 'lines'), (null, null), \
        (cast(cast(%s as real) as double) * 100, 'x'), (7, 'imei')) t(imei, name), \
        (values 'a=1') g("groups")"""
            .formatted(imei(1), imei(2));
    String source = source("a", assets(Database.H2), query);
    Path rejects = folder.resolve("later/bad.csv");
    Object[] args = {"provision", "sql:a", "--rejects", rejects, "--max-rejects", 3};
    run(source, args).exits(4);
    Files.createDirectory(rejects.getParent());

    Cli run = run(source, args).exits(3);

    assertThat(run.json().get("resumed").asBoolean()).isTrue();
    assertThat(Site.problems(run))
        .containsExactly("2 device-missing", "3 imei-rounded", "4 imei-length");
    assertThat(run.json().at("/problems/0/file").asString()).isEqualTo("sql:a");
    assertThat(Files.readAllLines(rejects)).hasSize(4).last().asString().startsWith("7,imei,a=1,");
    assertThat(site.get(imei(1))).contains("two lines");
  }

  @Test
  void aNamedDriverIsLoadedAndThePasswordGoesNowhere() throws Exception {
    String url = "jdbc:h2:" + folder.resolve("locked");
    try (var connection = DriverManager.getConnection(url, "reader", "hunter2")) {
      connection.createStatement().execute(RADIOS);
    }
    Class<?> driver = DriverManager.getDriver(url).getClass();
    Files.copy(
        Path.of(driver.getProtectionDomain().getCodeSource().getLocation().toURI()),
        folder.resolve("driver.jar"));
    String[] login = {"user: reader", "password-env: ASSETS", "driver: driver.jar"};
    assertThat(preview(url, ALL, login).exits(2).codes()).containsExactly("source-password");
    environment = Map.of("ASSETS", "hunter2");

    Cli failed = preview(url, "select cast('hunter' || 2 as int) as imei", login).exits(4);
    Path report = folder.resolve("report.html");
    run(source("a", url, ALL, login), "provision", "sql:a", "--report", report).exits(0);

    assertThat(failed.out() + failed.err()).contains("***").doesNotContain("hunter2");
    assertThat(report).content().contains("sql:a").doesNotContain("hunter2");
    assertThat(site.paths()).hasSize(2);
    assertThat(preview("jdbc:other:x", ALL, "driver: driver.jar").exits(2).err())
        .contains("has no JDBC driver for its url");
    assertThat(preview(url, ALL, "driver: absent.jar").exits(2).codes())
        .containsExactly("source-driver");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{url: 'jdbc:postgresql://db.invalid/a?user=u&password=hunter2', query: q}",
        "{url: 'jdbc:postgresql://u:hunter2@db.invalid/a', query: q}",
        "{url: 'jdbc:h2:/a;PASSWORD=hunter2', query: q}",
        "{url: 'jdbc:oracle:thin:u/hunter2@db.invalid', query: q, driver: a.jar}",
        "{url: 'jdbc:h2:/a', query: q, password: hunter2}",
        "{url: 'jdbc:h2:/a', query: q, password-env: hunter2!}",
        "jdbc:h2:/a;PASSWORD=hunter2"
      })
  void aPasswordInTheSettingsIsRefusedAndNotRepeated(String source) {
    Cli run = run("  unused: " + source, "provision", site.write("a.csv", devices(1, 1, "a=1")));
    assertThat(run.exits(2).out() + run.err()).contains("sources.unused").doesNotContain("hunter2");
  }

  @Test
  void mistakesAreExplained() {
    String url = assets(Database.H2);
    String assets = source("assets", url, ALL);
    assertThat(run(assets, "provision", "sql:asets").exits(2).err()).contains("sql:assets");
    assertThat(preview("jdbc:mysql://db.invalid/a", ALL).exits(2).err()).contains("driver: FILE");
    assertThat(preview(url, "select login from radios").exits(1).codes())
        .containsExactly("header-missing");
    assertThat(preview(url + "-typo", ALL).exits(4).codes()).containsExactly("source-failed");
    assertThat(folder.resolve("assets-typo.mv.db")).doesNotExist();
    site = new Site(Database.POSTGRESQL, folder);
    assertThat(run(assets, "provision", "sql:assets", "--remote").exits(2).err())
        .contains("Workers cannot read sql:assets");
  }

  @Test
  void anIdMapMayBeAQuery() {
    String query = "select login as legacy_id, imei from radios";
    Path document = site.write("old.xml", Legacy.ueConfig("unit-2"));
    run(source("ids", assets(Database.H2), query), "migrate", document, "--id-map", "sql:ids")
        .exits(0);
    assertThat(site.paths()).singleElement().asString().contains("35209900-000002");
  }
}
