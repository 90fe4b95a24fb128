package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.Postgres;

/** The usual mistakes get one clear line, and never show a password. */
final class MistakesTest {
  private static final String SECRET = "hunter2";

  @TempDir Path folder;

  @Test
  void aMissingFileIsOneLineAndCreatesNoStore() {
    Cli run =
        Cli.run(
                "provision",
                "nowhere.csv",
                "--domain",
                Site.DOMAIN,
                "--store",
                folder.resolve("store"))
            .exits(2);

    assertThat(run.err().lines())
        .containsExactly(
            "nowhere.csv: error: There is no such file. Check the name. [file-not-found]");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anUnreachableDatabaseIsOneLineAndStillOneJsonObject() {
    String missing = Postgres.newDatabase().replace("/fleet", "/missing") + "&password=" + SECRET;

    Cli run = new Site(missing, folder).provision(Site.devices(1, 1, "a=1")).exits(4);

    assertThat(run.codes()).containsExactly("store-unreachable");
    assertThat(run.json().get("published").asBoolean()).isFalse();
    assertThat(run.err()).hasLineCount(1);
    assertThat(run.out() + run.err()).doesNotContain(SECRET);
  }

  @ParameterizedTest
  @ValueSource(strings = {"provision", "migrate"})
  void settingsWithNoDomainSayThatTheOptionDoesNotStandInForIt(String command) {
    Site site = new Site(Database.H2, folder);
    Path settings = site.write("fleet.yaml", "defaults: {n10: 3}\n");

    Cli run =
        site.run(
            command,
            site.write("input", ""),
            "--settings",
            settings,
            "--domain",
            "rural.example.org");

    assertThat(run.exits(2).err().lines())
        .containsExactly(
            settings + ":1: error: domain: The settings name no domain.",
            "  --domain is for runs with no settings. Write \"domain: rural.example.org\" in the file instead. [setting-missing]");
  }

  @Test
  void theHelpAndAMissingValueSpellAShareAsItIsTyped() {
    assertThat(Cli.run("provision", "--help").exits(0).out()).contains("--max-rejects=N|N% ");
    assertThat(Cli.run("provision", "x.csv", "--max-rejects").exits(2).err()).contains("(N|N%)");
  }

  @Test
  void aCountBelowZeroIsTheCommandLinesFault() {
    Cli run =
        new Site(Database.H2, folder).provision(Site.devices(1, 1, "a=1"), "--expect-rows=-1");

    assertThat(run.exits(2).codes()).containsExactly("usage");
  }

  @Test
  void anErrorOfJavasOwnIsNotBlamedOnTheDataAndStillLeavesMetrics() {
    var broken =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized long transferTo(OutputStream out) {
            throw new NoClassDefFoundError("a library");
          }
        };
    var out = new ByteArrayOutputStream();
    var printed = new PrintStream(out, true, UTF_8);
    Path metrics = folder.resolve("night.prom");
    var console =
        new Console(
            broken,
            printed,
            printed,
            Map.of("MCFLEET_STORE", folder.resolve("store").toString()),
            false);

    int status =
        Mcfleet.run(
            console, "provision", "-", "--domain", Site.DOMAIN, "--json", "--metrics=" + metrics);

    assertThat(status).isEqualTo(4);
    assertThat(out.toString(UTF_8)).contains("\"code\":\"internal\"");
    assertThat(metrics).content(UTF_8).contains("outcome=\"failed\"} 1");
  }

  @ParameterizedTest
  @CsvSource({
    "--stor, jdbc:postgresql://127.0.0.1/db?password=hunter2",
    "--store, jdbc:postgresql://127.0.0.1?password=hunter2",
    "--store, postgresql://me:hunter2@127.0.0.1/db",
    "--verbose, postgresql://me:hunter2@127.0.0.1/db"
  })
  void aMistypedStoreShowsNoPassword(String option, String url) {
    Cli run =
        (option.equals("--verbose")
                ? Cli.run("list", option, url)
                : Cli.run("list", option, url, "--verbose", "--json"))
            .exits(2);

    assertThat(run.out() + run.err()).contains("error:").doesNotContain(SECRET);
  }
}
