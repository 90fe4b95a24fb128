package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Imei;
import org.mcfleet.testing.SampleSettings;

/** Groups that have some services and not others, and the documents that follow from that. */
final class ServicesTest extends OnBothStores {
  private static final String SETTINGS =
      SampleSettings.generating(DocumentKind.inKeyOrder().toString())
          + """
  default-user-profile: true
  groups:
    all: {}
    voice: {services: mcptt}
    cameras: {services: [mcvideo, mcdata]}
  """;
  private static final String VIDEO = "mcvideo-ue-config";

  @Test
  void eachServicesDocumentsListItsOwnGroups() {
    site.settings(SETTINGS);
    site.provision(
            "imei,user,groups\n#1,both,voice=7|cameras=5\n#2,talker,voice=1\n#3,camera,cameras=1\n")
        .exits(0);

    assertThat(site.get(Site.imei(1))).contains("sip:voice@").doesNotContain("cameras");
    for (String kind : List.of(VIDEO, "mcvideo-user-profile", "mcdata-user-profile")) {
      assertThat(site.get(Site.imei(1), "--kind", kind))
          .contains("sip:cameras@")
          .doesNotContain("voice");
      site.run("get", Site.imei(2), "--kind", kind).exits(1);
    }
    site.run("get", Site.imei(3)).exits(1);
    site.run("get", Site.imei(3), "--kind", "user-profile").exits(1);
    assertThat(site.get(Site.imei(3), "--kind", "mcdata-user-profile"))
        .contains("https://kms.metro.example.org", "<GroupEmergencyAlert>");
    assertThat(site.get(DocumentPath.group("sip:cameras@" + Site.DOMAIN)))
        .contains(
            "mcvideo-mcvideo-id uri=\"sip:camera@",
            "mcdata-mcdata-id uri=\"sip:both@",
            "icsi.mcvideo",
            "icsi.mcdata.sds")
        .doesNotContain("icsi.mcptt", "allow-MCPTT");
    assertThat(site.get(DocumentPath.group("sip:voice@" + Site.DOMAIN)))
        .contains("icsi.mcptt")
        .doesNotContain("mcvideo", "mcdata");

    site.settings(
        SETTINGS
            .replace("services: mcptt", "services: [mcptt, mcvideo]")
            .replace("[mcvideo, mcdata]", "mcdata"));
    site.provision(
            "imei,user,groups\n#1,both,voice=7|cameras=5\n#2,talker,voice=1\n#3,camera,cameras=1\n")
        .exits(0);
    assertThat(site.get(Site.imei(2), "--kind", VIDEO)).contains("sip:voice@");
    assertThat(site.paths())
        .noneMatch(path -> path.contains("mcvideo") && path.contains("sip:camera@"));
  }

  @Test
  void aDeviceWithNoneOfAServicesGroupsDoesNotInheritItsRangesDocument() throws Exception {
    site.settings(SETTINGS);
    String inventory =
        "imei,tac,snr_from,snr_to,groups\n,35209900,000001,000006,all=1\n#2,,,,voice=1\n#3,,,,cameras=1\n,35209900,000005,000006,voice=1\n";
    assertThat(site.provision(inventory).exits(0).codes()).containsOnly("still-covered").hasSize(3);

    Path folder = site.folder.resolve("export");
    site.run("export", folder, "--expand").exits(0);
    try (Serving server = new Serving(site)) {
      for (int serial = 1; serial <= 6; serial++) {
        assertGets(server, folder, DocumentKind.UE_CONFIG, serial, serial != 3);
        assertGets(
            server,
            folder,
            DocumentKind.MCVIDEO_UE_CONFIG,
            serial,
            Set.of(1, 3, 4).contains(serial));
      }
      assertThat(
              server
                  .get("org.3gpp.mcdata.service-config/global/service-config.xml", Serving.ADMIN)
                  .body())
          .contains("file-availability");
    }
  }

  @Test
  void videoRelaysOneGroupAndWarnsOfSeveral() {
    site.settings(
        SETTINGS + "mcvideo-ue-config: {common: {MCVIDEO-Group-Call: {Max-Simul-Call-Nc4: 9}}}\n");
    Cli run =
        site.provision(
                "imei,groups,n10,relay,relay_groups\n#1,all=1|voice=1,3,true,all=0A|voice=0B\n#2,all=1|cameras=1,3,true,all=0A|cameras=0B\n")
            .exits(0);

    assertThat(Site.problems(run)).containsExactly("3 relay-groups-several");
    assertThat(site.get(Site.imei(1), "--kind", VIDEO))
        .contains("<Relay-Service>true<", ">0A<", "Nc4>9<", "Nc10>3<");
    assertThat(site.get(Site.imei(2), "--kind", VIDEO))
        .contains("<Relay-Service>false<")
        .doesNotContain(">0A<");
  }

  private void assertGets(Serving server, Path export, DocumentKind kind, int serial, boolean gets)
      throws IOException {
    String id = new Imei(Site.TAC, serial).instanceId();
    site.run("get", Site.imei(serial), "--kind", kind).exits(gets ? 0 : 1);
    assertThat(
            server
                .get(DocumentPath.inDirectory(kind, Serving.ADMIN_URI, id).text(), Serving.ADMIN)
                .statusCode())
        .isEqualTo(gets ? 200 : 404);
    try (Stream<Path> files = Files.walk(export.resolve(kind.applicationId()))) {
      assertThat(files.anyMatch(file -> file.toString().endsWith(id.replace(":", "%3A"))))
          .as("whether %s of %s is exported", kind, id)
          .isEqualTo(gets);
    }
  }
}
