package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.devices;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcfleet.cli.internal.output.Console;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.store.StoreWriter;
import org.mcfleet.testing.Database;

/** Listing, limiting and comparing changes, and telling one fleet's from another's. */
final class ChangeControlTest {
  private static final String WITH_GROUPS =
      "domain: " + Site.DOMAIN + "\ngenerate: [ue-config, group]\n";
  private static final String OLD =
      "imei,user,name,groups\n#1,ann,A,a=1\n#2,bob,B,a=1\n#3,cy,C,a=1\n#4,di,D,a=1\n";
  private static final String NEW =
      "imei,user,name,groups\n#1,ann,=A1,a=2\n#2,bea,B,a=1\n#4,di,D,a=1\n#5,ed,É,a=1\n";
  private static final List<String> ROWS =
      List.of(
          "\uFEFFwhat,fleet,cause,before,after,change,kind",
          "#1,fire,name A → =A1,A,'=A1,updated,ue-config",
          "#1,fire,priority of a 1 → 2,1,2,updated,ue-config",
          "#2,fire,user bob → bea,bob,bea,moved,ue-config",
          "#3,fire,removed,,,deleted,ue-config",
          "#5,fire,new,,,created,ue-config",
          "sip:a@,fire,member removed,sip:bob@,,updated,group",
          "sip:a@,fire,member removed,sip:cy@,,updated,group",
          "sip:a@,fire,member added,,sip:bea@,updated,group",
          "sip:a@,fire,member added,,sip:ed@,updated,group");

  @TempDir Path folder;
  private Site site;
  private Path list;

  @BeforeEach
  void openSite() {
    site = new Site(Database.H2, folder);
    list = folder.resolve("changes.csv");
  }

  /** With no path or domain, and {@code #1} for an IMEI that Excel will keep whole. */
  private List<String> rows() throws IOException {
    return Files.readAllLines(list).stream()
        .map(row -> row.substring(0, row.lastIndexOf(',')).replace(Site.DOMAIN, ""))
        .map(row -> row.replaceAll("^\"=\"\"" + Site.TAC + "0+(\\d)\\d\"\"\"", "#$1"))
        .toList();
  }

  @Test
  void aDryRunARunInPartitionsAndADiffListTheSameChanges() throws IOException {
    Site shared = new Site(Database.POSTGRESQL, folder);
    for (Site each : List.of(site, shared)) {
      each.settings(WITH_GROUPS);
      each.provision(OLD, "--fleet", "fire").exits(0);
    }

    Cli preview =
        site.provision(NEW, "--fleet", "fire", "--prune", "--dry-run", "--changes", list).exits(0);
    assertThat(rows()).isEqualTo(ROWS);

    shared
        .provision(
            NEW, "--fleet=fire", "--prune", "--partitions=2", "--chunk-size=2", "--changes", list)
        .exits(0);
    assertThat(rows()).isEqualTo(ROWS);

    Cli diff = shared.run("diff", "--against", site.store, "--changes", list, "--json").exits(0);
    assertThat(rows()).isEqualTo(ROWS);
    assertThat(counts(diff)).isEqualTo(counts(preview)).containsExactly(2, 2, 1, 2);
    assertThat(diff.json().get("changes")).isEqualTo(preview.json().get("changes"));
    assertThat(counts(site.run("diff", "--against", site.store, "--json").exits(0)))
        .containsExactly(0, 0, 5, 0);

    shared.run("rollback", "--fleet", "fire", "--dry-run", "--changes", list).exits(0);
    List<String> ofFleet = rows();
    shared.run("rollback", "--changes", list).exits(0);
    assertThat(rows())
        .isEqualTo(ofFleet)
        .contains("#2,fire,user bea → bob,bea,bob,moved,ue-config");
  }

  @Test
  void theListNamesWhatAnOverlayBlocksAndARefusedRunEmptiesIt() throws IOException {
    site.settings(WITH_GROUPS + "overlays: {lost: {where: {name: C}, block: true}}\n");
    site.provision(OLD, "--changes", list).exits(0);
    assertThat(rows()).endsWith("#3,default,blocked (overlay lost),,,blocked,");

    site.provision(NEW + "123,x,X,a=1\n", "--changes", list).exits(1);

    assertThat(list).isEmptyFile();
  }

  @Test
  void aRunThatUpdatesOrDeletesTooMuchOfItsFleetIsRefused() throws IOException {
    site.settings("domain: " + Site.DOMAIN + "\nmax-changes: 25%\n");
    site.provision(devices(1, 8, "a=1")).exits(0);
    site.provision(devices(11, 30, "a=1"), "--fleet", "other").exits(0);
    Map<String, String> before = site.view();
    String three = devices(1, 7, "a=1").replaceAll("(unit-[12]),a=1", "$1,a=0");
    Path report = folder.resolve("night.html");

    Cli refused = site.provision(three, "--prune", "--changes", list, "--report", report).exits(1);

    assertThat(refused.codes()).containsExactly("too-many-changes");
    assertThat(refused.err()).contains("update 2 documents and delete 1", "25% of the 8 that");
    assertThat(site.view()).isEqualTo(before);
    assertThat(rows()).hasSize(4);
    assertThat(report).content(UTF_8).contains("What it would have changed", "priority of a 1 → 0");
    assertThat(site.provision(three, "--prune", "--dry-run").exits(1).json().get("changes"))
        .hasSize(2);
    site.provision(devices(1, 2, "a=0"), "--dry-run").exits(0);
    site.provision(three, "--prune", "--dry-run", "--max-changes", 2).exits(1);
    site.provision(three, "--prune", "--dry-run", "--max-changes", 3).exits(0);
    site.provision(three, "--prune", "--force", "--report", report).exits(0);
    assertThat(report)
        .content(UTF_8)
        .contains("class='partial'", "with 1 document deleted", "Run 2 of fleet other,", "Run 1,");

    site.settings("domain: " + Site.DOMAIN + "\nmax-changes: few\n");
    assertThat(site.provision(three).exits(2).err()).contains("fleet.yaml:2", "neither a count");
  }

  @Test
  void runsListAndExportKeepToOneFleet() throws IOException {
    site.provision(devices(2, 2, "a=1"), "--fleet", "fire", "--note", "One\u001b[2J").exits(0);
    site.provision("imei_from,imei_to,groups\n#1,#3,b=1\n", "--fleet", "fire-2").exits(0);
    Path out = folder.resolve("out");

    assertThat(site.run("runs", "--fleet", "fire").exits(0).out().lines().skip(1))
        .singleElement()
        .asString()
        .contains("note: \"One")
        .doesNotContain("\u001b");
    assertThat(site.run("list", "--fleet", "fire").exits(0).out().lines())
        .singleElement()
        .asString()
        .contains("unit-2@");
    site.run("export", out, "--fleet", "fire-2", "--expand").exits(0);
    try (Stream<Path> files = Files.walk(out)) {
      assertThat(files.filter(Files::isRegularFile).map(file -> file.getFileName().toString()))
          .hasSize(2)
          .noneMatch(name -> name.contains("000002"));
    }
    site.run("export", out, "--fleet", "fir", "--replace").exits(1);
    assertThat(out).isNotEmptyDirectory();
  }

  @Test
  void aGroupHasARowForEachMemberHoweverMany() throws IOException {
    site.settings(WITH_GROUPS);
    site.provision(devices(10, 99, "a=1")).exits(0);

    site.provision(devices(10, 10, "a=1"), "--force-prune", "--dry-run", "--changes", list)
        .exits(0);

    assertThat(rows().stream().filter(row -> row.endsWith(",group")))
        .containsExactlyElementsOf(
            IntStream.rangeClosed(11, 99)
                .mapToObj("sip:a@,default,member removed,sip:unit-%d@,,updated,group"::formatted)
                .toList());
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void aWriterThatWaitsGoesOnOnceTheStoreIsFree(Database database) {
    site = new Site(database, folder);
    site.provision(devices(1, 1, "a=1")).exits(0);
    try (Store store = Store.open(StoreLocation.parse(site.store, Map.of()))) {
      StoreWriter holder = store.lock("provision");
      assertThat(site.run("gc", "--keep", 1, "--wait", 1).exits(4).err())
          .contains("Waiting up to 1 s.", "[store-locked]");

      assertThat(provisionAndWhenItWaits(holder::close)).contains("Published run 2");
    }
  }

  private String provisionAndWhenItWaits(Runnable release) {
    var said = new ByteArrayOutputStream();
    var out =
        new PrintStream(said, true, UTF_8) {
          @Override
          public void println(String line) {
            super.println(line);
            if (line.endsWith("Waiting up to 99 s.")) {
              release.run();
            }
          }
        };
    Object[] arguments =
        site.provisionArguments(devices(1, 1, "a=2"), "--wait=99", "--store", site.store);
    Mcfleet.run(
        new Console(InputStream.nullInputStream(), out, out, Map.of(), false),
        Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    return said.toString(UTF_8);
  }
}
