package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.devices;
import static org.mcfleet.cli.Site.imei;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.testing.Database;

final class JoinTest {
  @TempDir Path folder;
  private Site site;

  @BeforeEach
  void openSite() {
    site = new Site(Database.H2, folder);
  }

  private static String radios(int count) {
    return "imei,Tag,groups\n"
        + IntStream.rangeClosed(1, count)
            .mapToObj(serial -> "#" + serial + ",R-" + serial + ",a=1\n")
            .collect(Collectors.joining());
  }

  private static String issued(int count) {
    List<String> rows = new ArrayList<>();
    IntStream.rangeClosed(1, count).forEach(n -> rows.add(" r-" + n + ",unit-" + n + "\n"));
    Collections.shuffle(rows, new Random(count));
    return "tag,user\n" + String.join("", rows);
  }

  private Cli join(String inventory, String table, String key, Object... more) {
    Stream<Object> join = Stream.of("--join", site.write("issued.csv", table), "--on", key);
    return site.provision(inventory, Stream.concat(join, Stream.of(more)).toArray());
  }

  private Cli preview(String inventory, String table, String key) {
    return join(inventory, table, key, "--dry-run");
  }

  /** Each problem as it is printed, without the folder. */
  private List<String> problems(Cli run) {
    return run.err().replace(folder + "/", "").lines().filter(l -> !l.startsWith(" ")).toList();
  }

  @Test
  void joinedTablesGiveTheBytesOfOneInventory() {
    Site plain = new Site(Database.H2, folder);
    plain.provision(devices(1, 50, "a=1")).exits(0);
    String badges = issued(50).replace("user", "Badge").replace("unit-", "B");
    String logins = issued(50).replace("tag", "No").replace(" r-", "b");

    Cli run =
        join(radios(50), badges, "Tag", "--join", site.write("hr.csv", logins), "--on", "Badge=No");

    assertThat(run.exits(0).codes()).isEmpty();
    assertThat(site.view()).hasSize(50).isEqualTo(plain.view());
  }

  @Test
  void imeisMatchAsDevicesAndEmptyKeysMatchNothing() {
    String table = "Radio,user\n35-209900-000001,ann\n,nobody\nN/A,none\n" + imei(9) + ",zed\n";
    Cli run = join(radios(2), table, "imei=Radio", "--ignore-column", "Tag").exits(0);
    assertThat(problems(run))
        .map(line -> line.substring(0, line.indexOf(" Check their keys")))
        .containsExactly(
            "fleet.csv: warning: 1 row has no match in issued.csv: \"%s\" on line 3. Such a row keeps its own cells."
                .formatted(imei(2)),
            "issued.csv: warning: 3 rows have no match in the inventory: no key on line 3, \"N/A\" on line 4, \"%s\" on line 5. Such a row is passed over."
                .formatted(imei(9)));
    assertThat(site.get(imei(1))).contains("sip:ann@");
    assertThat(
            preview("imei,Tag,groups\n#5,,a=1\n#6,n/a,a=1\n", "Tag,n4\n,x\nn/a,x\n", "Tag").codes())
        .containsExactly("join-unmatched", "join-unmatched");
  }

  @Test
  void conflictsRejectTheInventorysRowAndNameBothLines() {
    String inventory = "imei,Tag,user,Note,groups\n#1,1,,,a=1\n#2,2,bob,,a=1\n#3,3,cy,old,a=1\n";
    String table = "Tag,user,note\n1,ann,\n1.0,amy,\n2,rob,\n3,cy,new\n3,cy,new\n";
    assertThat(problems(preview(inventory, table, "Tag").exits(1)))
        .contains(
            "fleet.csv:2: error: Tag: \"1\" has two different rows to join: issued.csv:2 and issued.csv:3.",
            "fleet.csv:3: error: user: It is \"bob\" at fleet.csv:3, and \"rob\" at issued.csv:4.",
            "fleet.csv:4: error: Note: It is \"old\" at fleet.csv:4, and \"new\" at issued.csv:5.");
    Cli ignoring = join(inventory, table, "Tag", "--dry-run", "--ignore-column", "note").exits(1);
    assertThat(Site.problems(ignoring)).containsExactly("2 join-conflict", "3 join-conflict");
  }

  @Test
  void eachTablesRejectsComeBackInItsOwnColumnsAndCanBeJoinedAgain() throws IOException {
    String inventory = radios(4).replace("#2", "123");
    String table = "Tag,user,n10\nR-1,ann,9\nR-2,bob,\nR-3,cy,\nR-4,di\n1.23457E+11,ed,\n";
    Path bad = folder.resolve("bad.csv");
    Path badJoin = folder.resolve("bad.join.csv");

    Cli run = join(inventory, table, "Tag", "--rejects", bad, "--max-rejects", 4).exits(3);

    assertThat(run.json().get("rejected").asInt()).isEqualTo(4);
    assertThat(problems(run))
        .satisfiesExactly(
            line -> assertThat(line).matches("issued.csv:2: error: n10: .* to fleet.csv:2."),
            line -> assertThat(line).matches("fleet.csv:3: error: imei: .* to issued.csv:3."),
            line -> assertThat(line).matches("issued.csv:5: error: This row has 2 .* fleet.csv:5."),
            line -> assertThat(line).startsWith("issued.csv:6: error: Tag: \"1.23457E+11\""));
    assertThat(Files.readAllLines(bad)).hasSize(4).startsWith("\uFEFFimei,Tag,groups,reason");
    assertThat(Files.readAllLines(badJoin))
        .map(line -> line.split(",", -1)[1])
        .containsExactly("user", "ann", "bob", "di", "ed");

    Files.writeString(bad, Files.readString(bad).replace("\n123,", "\n" + imei(2) + ","));
    Files.writeString(
        badJoin,
        Files.readString(badJoin)
            .replace("ann,9", "ann,1")
            .replace("#MISSING", "")
            .replaceAll(".*,ed,.*\\R", ""));
    site.run("provision", bad, "--join", badJoin, "--on", "Tag", "--domain", Site.DOMAIN).exits(0);
    assertThat(site.paths()).hasSize(4).noneMatch(path -> path.contains("admin"));
  }

  @Test
  void aTableThatIsCutShortOrEmptyStripsNoDeviceUnnoticed() {
    join(radios(30), issued(30), "Tag").exits(0);
    for (String cut : List.of(issued(19), "tag,user\n", "tag,u", issued(29) + "R-\n")) {
      Cli run = join(radios(30), cut, "Tag", "--max-rejects", "100%", "--dry-run").exits(1);
      assertThat(run.err()).containsPattern("issued.csv: error: It has no row for [0-9]+ issued");
    }
    assertThat(preview(radios(30), "", "Tag").exits(1).codes()).containsExactly("not-a-table");
    assertThat(Site.problems(preview(radios(30), issued(29) + "R-30,unit-3", "Tag").exits(1)))
        .containsExactly("31 cut-short");
    assertThat(preview(radios(30), issued(30).replace("user", "Holder"), "Tag").exits(1).err())
        .containsPattern("issued.csv: error: user: .*user-column-renamed");

    assertThat(preview(radios(30), issued(29), "Tag").exits(0).err())
        .contains("warning: It has no row for 1 issued device (sip:unit-30@metro.example.org)");
    assertThat(preview(radios(30), issued(30).replaceAll("unit-.*", ""), "Tag").exits(0).codes())
        .containsExactly("users-lost");
    assertThat(counts(join(radios(30), issued(19), "Tag", "--force").exits(0)))
        .containsExactly(11, 0, 19, 11);
  }

  @Test
  void aJoinedRowThatIsCutInItsGroupsStaysRejectedInItsCopy() {
    String inventory = "imei,Tag\n#1,R 1\n";
    join(inventory, "Tag,groups\nR\u00A01,a=1|b=2\n", "Tag").exits(0);
    Cli run = join(inventory, "Tag,groups\nR 1,a=1", "Tag", "--rejects", folder.resolve("bad.csv"));
    assertThat(problems(run.exits(1)).get(0)).startsWith("issued.csv:2: error: groups: The last");
    assertThat(folder.resolve("bad.join.csv")).content().contains("#CUT-SHORT");
  }

  @Test
  void anOverlayMatchesAJoinedColumnThatIsNotOurs() {
    site.settings(
        "domain: metro.example.org\noverlays: {north: {where: {Station: north}, add-groups: {n: 3}}}");
    join(radios(3), "Tag,Station\nR-1,North\nR-2,South\n", "Tag").exits(0);
    assertThat(site.view().values()).filteredOn(body -> body.contains("sip:n@")).hasSize(1);
    assertThat(site.get(imei(1))).contains("sip:n@");
  }

  @Test
  void mistakesInTheOptionsAreExplained() {
    assertThat(preview(radios(1), issued(1), "Asset=Tag").exits(2).err())
        .contains("fleet.csv:1: error: --on: There is no column \"Asset\" to join on.");
    assertThat(preview(radios(1), issued(1), "Tag=Asset").exits(2).err())
        .contains("issued.csv:1: error: --on: There is no column \"Asset\" to join on.");
    assertThat(preview(radios(1), issued(1), "Tag=").exits(2).err()).contains("is neither");
    assertThat(site.provision(radios(1), "--join", "x.csv").exits(2).err())
        .contains("There are 0 keys for 1 joined table.");
    assertThat(join(radios(1), issued(1), "Tag", "--rejects", folder.resolve("issued.csv")).err())
        .contains("which must stay as it is");
  }

  @Test
  void theManifestAndTheResumeKeyCoverTheJoinedTable() throws IOException {
    Path rejects = folder.resolve("later/bad.csv");
    join(radios(9), issued(9), "Tag", "--rejects", rejects).exits(4);
    join(radios(9), issued(8), "Tag", "--rejects", rejects).exits(4);
    Files.createDirectory(rejects.getParent());
    String ofRadios = sha256("fleet.csv");
    String ofIssued = sha256("issued.csv");

    Cli run = join(radios(9), issued(8), "Tag", "--rejects", rejects, "--expect-rows", 9).exits(0);

    assertThat(run.json().get("resumed").asBoolean()).isTrue();
    assertThat(run.json().get("run").asInt()).isEqualTo(2);
    Object[] manifest = {"--dry-run", "--sha256", ofRadios, "--sha256", ofIssued};
    join(radios(9), issued(8), "Tag", manifest).exits(0);
    assertThat(join(radios(9), issued(7), "Tag", manifest).exits(1).codes())
        .containsExactly("input-checksum");
  }

  private String sha256(String name) throws IOException {
    return HexFormat.of()
        .formatHex(Fingerprint.newSha256().digest(Files.readAllBytes(folder.resolve(name))));
  }

  @Test
  void workersJoinAsOneProcessDoes() {
    Cli local = join(radios(40), issued(39), "Tag").exits(0);
    var expected = site.view();
    site = new Site(Database.POSTGRESQL, folder);
    site.provision(radios(0)).exits(0);

    CompletableFuture<Cli> manager =
        CompletableFuture.supplyAsync(
            () -> join(radios(40), issued(39), "Tag", "--remote", "--chunk-size", 10));
    while (!manager.isDone()) {
      site.run("worker", "--idle-exit", 1).exits(0);
    }

    assertThat(manager.join().exits(0).codes()).isEqualTo(local.codes());
    assertThat(site.view()).isEqualTo(expected);
  }
}
