package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.Postgres;
import org.mcfleet.testing.SampleXml;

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
  void xmlThatCannotBeReadIsNotBlamedOnAMissingDomain() {
    Site site = new Site(Database.H2, folder);
    String config = SampleXml.of("ue-config");

    Cli joined = site.run("migrate", site.write("joined.xml", config + config), "--json");
    Cli group = site.run("migrate", site.write("group.xml", SampleXml.of("group")));

    assertThat(joined.exits(1).codes()).containsExactly("xml-malformed");
    assertThat(group.exits(2).err()).contains("No document names a domain");
  }

  @Test
  void aNameThatYamlCutsShortIsAWarning() {
    Site site = new Site(Database.H2, folder);
    Path settings =
        site.write("fleet.yaml", "domain: m.org\ngroups:\n  a:\n    name: Ladder #12\n");
    Path fleet = site.write("fleet.csv", "imei,groups\n352099001761481,a=1\n");

    Cli run = site.run("provision", fleet, "--settings", settings, "--dry-run", "--json");

    assertThat(run.exits(0).codes()).containsExactly("setting-cut-short");
  }

  @Test
  void theHelpAndAMissingValueSpellAShareAsItIsTyped() {
    assertThat(Cli.run("provision", "--help").exits(0).out()).contains("--max-rejects=N|N% ");
    assertThat(Cli.run("provision", "x.csv", "--max-rejects").exits(2).err()).contains("(N|N%)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--report", "--metrics", "--rejects"})
  void anOutputNeverReplacesTheStoresOwnFiles(String option) throws IOException {
    Site site = new Site(Database.H2, folder);
    String inventory = Site.devices(1, 1, "a=1");
    site.provision(inventory).exits(0);

    try (Stream<Path> files = Files.list(Path.of(site.store))) {
      assertThat(files.toList())
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(site.provision(inventory, option, file, "--dry-run").exits(2).err())
                      .contains(file + " is part of the store, which must stay as it is."));
    }

    site.provision(inventory, option, Path.of(site.store, "night.out")).exits(0);
    assertThat(site.paths()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fleet.xlsx", "fleet.tar.gz", "dump.XML"})
  void aFolderIsNotMadeUnderAFilesName(String name) {
    Site site = new Site(Database.H2, folder);
    site.provision(Site.devices(1, 1, "a=1")).exits(0);
    Path target = folder.resolve(name);

    assertThat(site.run("export", target).exits(2).err())
        .contains("is named like a file, but would be a folder.");
    assertThat(site.run("migrate", Legacy.SAMPLE, "--out", target).exits(2).err())
        .contains("is named like a file, but would be a folder.");
    assertThat(target).doesNotExist();
  }

  @Test
  void anIdMapWithItsOwnHeadersIsReadAsTheRemedySays() {
    Site site = new Site(Database.H2, folder);
    String map = "--id-map=" + site.write("ids.csv", "Asset,Radio\nLAUNCH-7,352099004000077\n");

    assertThat(site.run("migrate", Legacy.SAMPLE, map).exits(1).err())
        .contains("--column legacy_id=");
    assertThat(site.run("migrate", Legacy.SAMPLE, map, "--column=Asset=legacy_id").exits(2).err())
        .contains("\"Asset\" is not a column of an ID map.");
    site.run("migrate", Legacy.SAMPLE, map, "--column=legacy_id=Asset", "--column=imei=Radio")
        .exits(0);
    assertThat(site.get("352099004000077")).contains("sip:launches@");
  }

  @Test
  void aForgottenFleetIsPointedOutInTheSummary() {
    Site site = new Site(Database.H2, folder);
    String advice =
        "This run is for fleet default. If the input is another fleet's, name that one with --fleet.";

    Object[] named = site.provisionArguments(Site.devices(1, 2, "a=1"), "--fleet", "fire");
    assertThat(site.run(named).exits(0).out()).doesNotContain("--fleet");
    assertThat(site.run(site.provisionArguments(Site.devices(1, 2, "a=1"))).exits(0).out())
        .contains(advice);
    assertThat(site.run(site.provisionArguments(Site.devices(1, 2, "a=2"))).exits(1).out())
        .contains(advice);
  }

  @Test
  void helpWorksAsACommand() {
    assertThat(Cli.run("help", "provision").exits(0).out()).startsWith("Usage: mcfleet provision");
    assertThat(Cli.run("help").exits(0).out()).contains("Commands:");
  }

  @Test
  void aStrayWordIsNamedPlainly() {
    assertThat(Cli.run("provison", "fleet.csv").exits(2).err())
        .startsWith("error: There is no command 'provison'. Did you mean provision?");
    assertThat(Cli.run("rollback", 2).exits(2).err())
        .startsWith("error: rollback does not expect '2'. See 'mcfleet rollback --help'.");
  }

  @Test
  void settingsGivenAsAnInventoryAreToldTheirOption() {
    assertThat(Cli.run("provision", "fleet.csv", "fleet.yaml").exits(2).err())
        .contains("If fleet.yaml holds the settings, put --settings before it.");
  }

  @Test
  void askingForAUserOrAGroupByNamePointsToItsPath() {
    Site site = new Site(Database.H2, folder);

    for (String name : new String[] {"unit-1", "dispatch", "sip:unit-1@" + Site.DOMAIN}) {
      assertThat(site.run("get", name).exits(1).err()).contains("give its path");
    }
    assertThat(site.run("get", "352099001761482", "--json").exits(1).codes())
        .containsExactly("imei-check-digit");
  }

  @Test
  void aPrefixThatNoPathCanHaveDoesNotPassForNoChange() {
    Site site = new Site(Database.H2, folder);
    site.provision(Site.devices(1, 1, "a=1")).exits(0);

    assertThat(site.run("changes", "--since=0", "--prefix=groups").exits(2).err())
        .contains("No path can start with \"groups\".", "org.openmobilealliance.groups/");
    assertThat(site.run("changes", "--since=0", "--prefix=org.3gpp").exits(0).out())
        .hasLineCount(1);
    assertThat(site.run("changes", "--since=0", "--prefix=" + Legacy.UE_TREE).exits(0).out())
        .hasLineCount(1);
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
