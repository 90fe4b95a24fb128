package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.devices;
import static org.mcfleet.cli.Site.imei;
import static org.mcfleet.cli.Site.problems;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Imei;
import org.mcfleet.testing.Database;

final class ProvisionTest extends OnBothStores {
  private static final String USERS = "org.3gpp.mcptt.ue-config/users/";
  private static final String NESTED =
      """
      imei,tac,snr_from,snr_to,user,groups
      ,35209900,,,,model=1
      ,35209900,000100,000899,,wide=2
      #250,,,,engine-7,own=4
      ,35209900,000200,000299,,narrow=3
      """;

  @Test
  void theNarrowestEntryGivesADeviceItsOwnDocument() {
    assertThat(counts(site.provision(NESTED).exits(0))).containsExactly(4, 0, 0, 0);

    assertThat(site.paths())
        .containsExactly(
            USERS + "sip:admin@metro.example.org/imei-35209900",
            USERS + "sip:admin@metro.example.org/imei-35209900-000100-000899",
            USERS + "sip:admin@metro.example.org/imei-35209900-000200-000299",
            USERS + "sip:engine-7@metro.example.org/urn:gsma:imei:35209900-000250-0");
    Map.of(
            99, "model", 100, "wide", 200, "narrow", 250, "own", 299, "narrow", 300, "wide", 899,
            "wide", 900, "model")
        .forEach(
            (serial, group) ->
                assertThat(site.get(imei(serial)))
                    .contains(
                        "sip:" + group + "@",
                        "Instance-ID-URN=\"" + new Imei(Site.TAC, serial).instanceId())
                    .doesNotContain("IMEI-range"));
    assertThat(site.run("get", "490154203237518", "--json").exits(1).codes())
        .containsExactly("not-found");
  }

  @Test
  void aSecondRunWritesNothingAndAChangeWritesItsDocumentAlone() {
    site.provision(devices(1, 40, "dispatch=7"), "--chunk-size", 7).exits(0);

    assertThat(counts(site.provision(devices(1, 40, "dispatch=7")).exits(0)))
        .containsExactly(0, 0, 40, 0);
    assertThat(
            site.query(
                "SELECT COUNT(*) FROM mcfleet_documents UNION ALL SELECT COUNT(*) FROM mcfleet_entries"))
        .containsOnly(List.of("40"));

    String changed = devices(1, 41, "dispatch=7").replace("unit-9,dispatch=7", "unit-9,dispatch=5");
    assertThat(counts(site.provision(changed).exits(0))).containsExactly(1, 1, 39, 0);
    assertThat(site.query("SELECT COUNT(*) FROM mcfleet_documents")).containsOnly(List.of("42"));
    assertThat(site.get(imei(9))).contains(">5<");
    assertThat(site.get(imei(9), "--run", 2)).contains(">7<").doesNotContain("hierarchy>5<");
  }

  @Test
  void aDeviceThatMovesToAnotherUserLosesItsOldPath() {
    site.provision("imei,user,groups\n#1,day,a=1\n").exits(0);

    assertThat(counts(site.provision("imei,user,groups\n#1,night,a=1\n").exits(0)))
        .containsExactly(1, 0, 0, 1);
    assertThat(site.paths())
        .containsExactly(USERS + "sip:night@metro.example.org/urn:gsma:imei:35209900-000001-0");
  }

  @Test
  void theViewGivesWhatGetGivesThroughAnIndex() {
    site.settings(ALL_KINDS);
    site.provision(
            devices(1, 5, "dispatch=7")
                    .replace("user,", "name,")
                    .replace("unit-1,", "\"<Löschzug> & \"\"消防\"\" 🚒 \\N\",")
                + "",
            "--chunk-size",
            2)
        .exits(0);

    for (List<String> row :
        site.query("SELECT path, kind, content_type, etag, body FROM cms_documents")) {
      var json = site.run("get", row.get(0), "--json").exits(0).json();
      assertThat(row.subList(1, 5))
          .containsExactly(
              json.get("kind").asString(),
              DocumentKind.named(row.get(1)).orElseThrow().contentType(),
              json.get("etag").asString(),
              json.get("body").asString());
    }
    assertThat(site.view().keySet()).containsExactlyElementsOf(site.paths());
    assertThat(site.get(imei(1))).containsPattern("&lt;Löschzug(>|&gt;) &amp; \"消防\" 🚒 \\\\N<");
    assertThat(site.query("EXPLAIN SELECT body FROM cms_documents WHERE path = 'x'").toString())
        .containsPattern(
            database == Database.H2
                ? "DOCUMENTS D\\s+..\\sPUBLIC.PRIMARY_KEY(?s).*AND PATH IS NOT DISTINCT"
                : "Index Cond: \\(\\(\\(path\\)::text = ");
  }

  @Test
  void theBytesDoNotDependOnRowOrderOrChunks() {
    site.settings(ALL_KINDS);
    List<String> rows =
        new ArrayList<>(
            IntStream.range(0, 60)
                .mapToObj(i -> imei(i) + ",unit-" + i % 17 + ",g" + i % 7 + "=1|h" + i % 3 + "=2\n")
                .toList());
    site.provision("imei,user,groups\n" + String.join("", rows)).exits(0);
    Site other = new Site(Database.H2, site.folder);
    other.settings(ALL_KINDS);
    Collections.shuffle(rows, new Random(7));

    other.provision("imei,user,groups\n" + String.join("", rows), "--chunk-size", 11).exits(0);

    assertThat(other.view()).hasSize(60 + 17 + 10 + 2).isEqualTo(site.view());
  }

  @Test
  void everyBadRowIsReportedInOnePassAndNothingIsPublished() {
    site.provision(devices(1, 1, "a=1")).exits(0);
    var before = site.view();
    String twice = imei(5).substring(0, 14);

    Cli run =
        site.provision(
                "imei,imei_from,imei_to,groups\n#5,,,a=1\n#1,,,a=9\n#2,,,a=1\n,#10,#20,a=1\n,#20,#30,a=1\n"
                    + twice
                    + ",,,a=2\n#2,,,a=1\n",
                "--chunk-size",
                2)
            .exits(1);

    assertThat(problems(run))
        .hasSize(6)
        .contains("2 conflict", "5 ranges-cross", "6 ranges-cross", "7 conflict")
        .endsWith("8 repeat");
    assertThat(run.err())
        .contains("they differ: see line 7.", "they differ: see line 2.", "(line 6)", "(line 5)");
    assertThat(run.json().get("published").asBoolean()).isFalse();
    assertThat(run.json().get("rejected").asInt()).isEqualTo(5);
    assertThat(site.view()).isEqualTo(before);
  }

  @Test
  void allowedRejectsLeaveTheirDevicesAsTheyWereAndCanBeFedBack() throws IOException {
    site.provision(devices(1, 4, "a=1")).exits(0);
    Path rejects = site.folder.resolve("rejects.csv");
    String input = "imei,user,groups\n#1,unit-1,a=2\n#2,unit-2,a=8\n#3,unit-3,a=2\n#3,unit-3,a=9\n";

    site.provision(input, "--max-rejects", "74%").exits(1);
    Cli run = site.provision(input, "--max-rejects", "75%", "--rejects", rejects).exits(3);

    assertThat(counts(run)).containsExactly(0, 1, 0, 0);
    assertThat(site.get(imei(2)) + site.get(imei(3))).doesNotContain("hierarchy>2<");
    String mended = Files.readString(rejects).replace("a=8", "a=2").replace("a=9", "a=2");
    assertThat(counts(site.provision(mended).exits(0))).containsExactly(0, 2, 0, 0);
  }

  @Test
  void rowsAreCheckedAgainstWhatIsPublished() {
    site.provision(NESTED).exits(0);
    String ranges = "tac,snr_from,snr_to,groups\n";

    Cli crossing = site.provision(ranges + "35209900,000280,000320,a=1\n").exits(1);
    Cli around = site.provision(ranges + "35209900,000240,000260,a=1\n").exits(0);

    assertThat(problems(crossing)).containsExactly("2 ranges-cross");
    assertThat(crossing.err()).contains("published, from", "fleet.csv:5");
    assertThat(problems(around)).containsExactly("2 shadowed");
    assertThat(around.err()).contains(imei(250));
    assertThat(around.json().get("absent").asInt()).isEqualTo(4);
  }

  @Test
  void aStoreHoldsOneDomain() {
    site.settings("domain: metro.example.org\nadmin: sip:chief@metro.example.org\n");
    site.provision("imei,groups\n#1,a=1\n").exits(0);
    Path inventory = site.folder.resolve("fleet.csv");

    assertThat(
            site.run("provision", inventory, "--domain", "other.example.org", "--json")
                .exits(1)
                .codes())
        .containsExactly("other-domain");
    assertThat(counts(site.run("provision", inventory, "--domain", Site.DOMAIN, "--json").exits(0)))
        .containsExactly(0, 0, 1, 0);
  }
}
