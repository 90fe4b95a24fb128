package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Legacy.UE_TREE;
import static org.mcfleet.cli.Legacy.dump;
import static org.mcfleet.cli.Legacy.ueConfig;
import static org.mcfleet.cli.Legacy.withPriority;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.imei;
import static org.mcfleet.cli.Site.problems;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.Imei;
import org.mcfleet.testing.Project;
import org.mcfleet.writers.dialect.Change;

final class MigrateTest extends OnBothStores {
  private Cli migrate(Object... args) {
    return site.run(Stream.concat(Stream.of("migrate", "--json"), Stream.of(args)).toArray());
  }

  private Cli migrateSample(Object... more) {
    Stream<Object> sample =
        Stream.of(
            Legacy.SAMPLE, "--id-map", Legacy.SAMPLE_IDS, "--settings", Legacy.SAMPLE_SETTINGS);
    return migrate(Stream.concat(sample, Stream.of(more)).toArray());
  }

  @Test
  void theSampleIsPublishedCountedAndFoundByAnyOfItsDevices() {
    assertThat(counts(migrateSample("--dry-run").exits(0))).containsExactly(12, 0, 0, 0);
    Cli run = migrateSample().exits(0);

    assertThat(counts(run)).containsExactly(12, 0, 0, 0);
    assertThat(run.codes()).containsExactly("not-stored");
    assertThat(run.json().at("/documents/ue-config").toString())
        .isEqualTo("{\"legacy\":7,\"current\":1}");
    assertThat(run.json().get("repairs").propertyNames())
        .hasSize(Change.Rule.values().length - 4)
        .doesNotContain("set", "directory-owner", "group-servers", "member-namespace");
    assertThat(site.paths())
        .contains(
            UE_TREE + "sip:pilot-1@harbour.example.org/radio.xml",
            UE_TREE + "sip:admin@harbour.example.org/imei-35209900-300000-300009",
            "org.openmobilealliance.groups/global/byGroupID/sip:pilots@harbour.example.org");
    for (String tug : List.of("35209900200002", "2f6b8c4e-77aa-4c3d-9e8f-0a1b2c3d4e01")) {
      assertThat(site.get(tug))
          .contains("sip:tugs@", "amber")
          .containsOnlyOnce("<Instance-ID-URN>");
    }
    assertThat(site.get(imei(176149))).contains("XUI-URI=\"sip:pilot-2@");
    assertThat(site.get(imei(176150))).contains("Quayside pool");
    site.run("get", imei(1)).exits(1);
    assertThat(counts(migrateSample().exits(0))).containsExactly(0, 0, 12, 0);
  }

  @Test
  void conflictsAreFoundAcrossSpellingsAndMastersAndRejectsLeaveTheRestAlone() {
    Path source =
        site.write(
            "dump.xml",
            dump(
                ueConfig(imei(1) + "," + imei(2)),
                ueConfig(3),
                withPriority(ueConfig("35209900-000002"), 1)));

    assertThat(problems(migrate(source).exits(1))).containsExactly("2 conflict", "22 conflict");
    assertThat(site.view()).isEmpty();
    assertThat(counts(migrate(source, "--max-rejects", 2).exits(3))).containsExactly(1, 0, 0, 0);
    site.run("get", imei(1)).exits(1);
  }

  @Test
  void aDumpThatIsCutShortPublishesNothingWhateverIsAllowed() {
    String whole = dump(ueConfig(1), ueConfig(2));
    Path source = site.write("dump.xml", whole.substring(0, whole.length() - 200));

    Cli run = migrate(source, "--max-rejects", "100%").exits(1);

    assertThat(run.codes()).containsExactly("dump-cut-short");
    assertThat(run.json().at("/problems/0/line").asInt()).isGreaterThan(11);
    site.run("get", imei(1)).exits(1);
  }

  @Test
  void documentsThatDisagreeAboutTheDomainAreAQuestionUntilItIsKnown() {
    Path source =
        site.write("dump.xml", dump(ueConfig(1), ueConfig(2).replace("'metro.", "'port.")));

    assertThat(problems(migrate(source, "--max-rejects", 1).exits(2)))
        .containsExactly("12 domains-disagree");
    assertThat(problems(migrate(source, "--domain", Site.DOMAIN, "--max-rejects", 1).exits(3)))
        .containsExactly("12 domain-unknown");
    assertThat(problems(migrate(source).exits(1))).containsExactly("12 domain-unknown");
    assertThat(counts(migrate(source, "--set", "domain=" + Site.DOMAIN).exits(0)))
        .containsExactly(1, 0, 1, 0);
  }

  @Test
  void aPruneSparesARejectedDocumentAndDeletesNothingIfAnIdIsUnread() {
    migrate(site.write("dump.xml", dump(ueConfig(1), ueConfig(2), ueConfig(3)))).exits(0);

    Path unread = site.write("dump.xml", dump(ueConfig(1), ueConfig("RADIO-2")));
    assertThat(counts(migrate(unread, "--prune", "--max-rejects", 1).exits(3)))
        .containsExactly(0, 0, 1, 0);
    Path invalid = site.write("dump.xml", dump(ueConfig(1), withPriority(ueConfig(2), 9)));
    assertThat(counts(migrate(invalid, "--prune", "--max-rejects", 1).exits(3)))
        .containsExactly(0, 0, 1, 1);
    assertThat(site.get(imei(2))).contains(">7<");
  }

  @Test
  void rejectsInAZipKeepTheirBytesAndPlacesAndCanBeFedBack() throws IOException {
    String place = UE_TREE + "sip%3Aunit-7@metro.example.org/radio.xml";
    Path source =
        Legacy.folder(
            site.folder.resolve("old"),
            place,
            ueConfig("RADIO-7"),
            "dump.xml",
            dump(ueConfig(1), ueConfig("RADIO-8")),
            "notes.txt",
            "not ours");
    Path rejects = site.folder.resolve("rejects.zip");

    Cli run = migrate(source, "--rejects", rejects, "--max-rejects", 2).exits(3);

    assertThat(run.json().get("passed_over").asInt()).isEqualTo(1);
    assertThat(Legacy.contents(rejects))
        .containsOnlyKeys(place, "dump.xml.d/document-2.xml")
        .containsEntry(place, ueConfig("RADIO-7"));
    Path ids =
        site.write("ids.csv", "legacy_id;imei\nRADIO-7;" + imei(7) + "\nRADIO-8;" + imei(8) + "\n");
    assertThat(counts(migrate(rejects, "--id-map", ids).exits(0))).containsExactly(2, 0, 0, 0);
    assertThat(site.get(imei(7))).contains("sip:unit-7@");
  }

  @Test
  void aDocumentWithNoIdIsNeverWidenedToTheFleet() throws IOException {
    String unnamed = Legacy.root(Legacy.COMMON + Legacy.NO_RELAY);
    Path source =
        Legacy.folder(
            site.folder.resolve("old"),
            "352099001761482.xml",
            unnamed,
            UE_TREE + "sip:unit-7@metro.example.org/radio.xml",
            unnamed,
            "users/sip:unit-8@metro.example.org/" + new Imei(Site.TAC, 8).instanceId(),
            unnamed);

    assertThat(migrate(source, "--max-rejects", 2).exits(3).codes())
        .containsExactly("subject-unknown", "subject-unknown");
    assertThat(site.get(imei(8))).contains("sip:unit-8@");
    site.run("get", imei(9)).exits(1);
  }

  @Test
  void aPathThatContradictsItsDocumentRejectsIt() throws IOException {
    Path source =
        Legacy.folder(
            site.folder.resolve("old"),
            UE_TREE + "sip:alice@metro.example.org/radio.xml",
            withXui(ueConfig(1), "sip:bob@metro.example.org"),
            Serving.group("tugs"),
            Legacy.sample("pilots-group.xml"),
            "users/sip:pilot-1@metro.example.org/mcptt-user-profile-1.xml",
            Legacy.sample("pilot-1-profile.xml"),
            UE_TREE + "sip:bob@metro.example.org/radio.xml",
            withXui(ueConfig(2), "sip:bob@metro.example.org"));

    assertThat(migrate(source, "--max-rejects", 3).exits(3).codes())
        .containsExactlyInAnyOrder("wrong-directory", "wrong-name", "wrong-name");
    assertThat(site.paths()).containsExactly(UE_TREE + "sip:bob@metro.example.org/radio.xml");
  }

  @Test
  void aDocumentThatIsPlacedByItsContentNamesItsDirectorysOwnerAndCanBePushed() throws Exception {
    String bob = "sip:bob@metro.example.org";
    String initial =
        Legacy.sample("initial.xml")
            .replaceFirst(
                "<Default-user-profile[^>]*>", "<mcptt-UE-id>" + imei(3) + "</mcptt-UE-id>");
    Path source =
        Legacy.folder(
            site.folder.resolve("old"),
            "master.xml",
            withXui(ueConfig(imei(1) + "," + imei(2)), bob),
            "initial.xml",
            withXui(initial, bob));
    Path audit = site.folder.resolve("audit.csv");

    migrate(source, "--audit", audit).exits(0);

    assertThat(Files.readAllLines(audit))
        .filteredOn(row -> row.contains(",directory-owner,"))
        .satisfiesExactly(
            row -> assertThat(row).endsWith(bob + ",sip:" + Serving.id(3)),
            row -> assertThat(row).endsWith(bob + "," + Serving.ADMIN_URI));
    Path export = site.folder.resolve("export");
    site.run("export", export).exits(0);
    Cli again = migrate(export).exits(0);
    assertThat(counts(again)).containsExactly(0, 0, 2, 0);
    assertThat(again.json().get("repairs")).isEmpty();
    try (Serving target = new Serving(new Site(database, site.folder), "--domain", Site.DOMAIN)) {
      PushTest.push(site, target.root).exits(0);
    }
  }

  private static String withXui(String document, String xui) {
    return document.replaceFirst(" domain=", " XUI-URI='" + xui + "' domain=");
  }

  @Test
  void theCountsAndTheAuditSurviveAResume() throws IOException {
    Path source =
        site.write(
            "dump.xml",
            dump(IntStream.rangeClosed(1, 30).mapToObj(Legacy::ueConfig).toArray(String[]::new)));
    Path audit = site.folder.resolve("later/audit.csv");

    migrate(source, "--chunk-size", 7, "--audit", audit).exits(4);
    Files.createDirectory(audit.getParent());
    Cli run = migrate(source, "--chunk-size", 7, "--audit", audit).exits(0);

    assertThat(run.json().get("resumed").asBoolean()).isTrue();
    assertThat(run.json().at("/repairs/device-id").asInt()).isEqualTo(30);
    assertThat(Files.readAllLines(audit)).hasSize(1 + 3 * 30);
  }

  @Test
  void theSharedInitialConfigurationsComeThroughOnceMended() {
    Path documents = Project.reference("documents");
    Assumptions.assumeTrue(Files.isDirectory(documents), "No reference documents");
    Path initial = documents.resolve("mcop-ue-init-config.xml");
    Path profile = documents.resolve("mcop-user-profile.xml");
    Path ids =
        site.write("ids.csv", "legacy_id,imei\nString that define UE config," + imei(1) + "\n");

    assertThat(problems(migrate(initial, profile).exits(1)))
        .contains("11 instance-urn-invalid", "22 plmn-invalid");
    migrate(initial, profile, "--set", "HPLMN/@PLMN=00101", "--id-map", ids).exits(0);
    migrate(
            initial,
            profile,
            "--set",
            "on-network.HPLM.PLMN=00101",
            "--set",
            "mcptt-UE-id/Instance-ID-URN=" + imei(2))
        .exits(0);
    assertThat(site.get(imei(2), "--kind", "ue-init-config")).contains("<HPLMN PLMN=\"00101\">");

    Site other = new Site(database, site.folder);
    other
        .run(
            "migrate",
            documents.resolve("cims-ue-init-config.xml"),
            documents.resolve("cims-group.xml"))
        .exits(0);
    assertThat(other.get(imei(3), "--kind", "ue-init-config"))
        .contains("sip:mcptt_psi@", "sip:mcvideo_psi@", "sip:mcdata_psi@");
  }
}
