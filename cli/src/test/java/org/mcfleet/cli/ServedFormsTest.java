package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;
import static org.mcfleet.cli.Serving.ADMIN_URI;
import static org.mcfleet.cli.Serving.SERVICE;
import static org.mcfleet.cli.Serving.config;
import static org.mcfleet.cli.Serving.id;
import static org.mcfleet.cli.Serving.initial;
import static org.mcfleet.cli.Serving.profile;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.SampleXml;

/** What a device is given, where that is not what is stored. */
final class ServedFormsTest {
  @TempDir Path folder;

  @Test
  void mcopGetsItsThreeDifferencesAndAllElseAsItIs() throws Exception {
    Site site = new Site(Database.H2, folder);
    site.settings(ALL_KINDS);
    site.provision(
            "imei,user,groups,relay,relay_groups\n#1,unit-1,fire=5,,\n#2,unit-2,fire=5,true,a=1|b=2\n")
        .exits(0);
    String timed = SampleXml.of("group");
    String timedPath = "org.openmobilealliance.groups/global/timed";
    assertThat(timed).contains("on-network-hang-timer");
    Map<String, String> served = new HashMap<>();
    try (Serving server = new Serving(site, "--dialect", "mcop")) {
      assertThat(
              server
                  .put(
                      timedPath,
                      timed.replaceFirst(
                          "(<list-service uri=\")[^\"]*", "$1sip:timed@" + Site.DOMAIN))
                  .statusCode())
          .isEqualTo(201);
      Stream.of(config(1), config(2), SERVICE, profile(1), timedPath)
          .forEach(path -> served.put(path, server.read(path)));
      assertThat(server.get(initial(1), null).body())
          .contains("<HPLM ", "<http-proxy")
          .doesNotContain("PLMN>", "<HPLMN");
    }
    served.forEach((path, xml) -> assertThat(site.get(path, "--dialect", "mcop")).isEqualTo(xml));
    Stream.of(config(1), SERVICE, profile(1))
        .forEach(path -> assertThat(served.get(path)).isEqualTo(site.get(path)));
    assertThat(served.get(config(2)).replaceAll(">\\s+<", "><"))
        .contains(
            "</Relay-Service><Relayed-MCPTT-Groups><Relay-MCPTT-Group-ID ",
            "MCPTT-Group-ID=\"sip:b@metro.example.org\"><Relay-Service-Code>")
        .containsOnlyOnce("<Relayed-MCPTT-Group");
    assertThat(served.get(timedPath)).contains("user-priority").doesNotContainPattern(">PT[0-9]");

    Cli export = site.run("export", folder.resolve("out"), "--dialect", "mcop", "--json").exits(0);
    assertThat(export.codes()).containsExactly("mcop-leaves-out");
    site.run("export", folder.resolve("out.csv"), "--dialect", "mcop").exits(2);

    Site back = new Site(Database.H2, folder);
    back.run("migrate", site.write("relay.xml", served.get(config(2))), "--domain", Site.DOMAIN)
        .exits(0);
    assertThat(back.get(Site.imei(2))).isEqualToIgnoringWhitespace(site.get(Site.imei(2)));
  }

  @Test
  void aDerivedDocumentKeepsTheExtensionsOfTheListThatNamedItsDevice() throws Exception {
    Site site = new Site(Database.H2, folder);
    site.provision("imei_from,imei_to,groups\n#1,#3,fire=5\n").exits(0);
    String path = config(ADMIN_URI, "imei-35209900-000001-000003");
    String lists =
        "<anyExt><v:bay xmlns:v=\"urn:v\">north</v:bay></anyExt></mcptt-UE-id>"
            + ("<mcptt-UE-id index=\"b\" xmlns:w=\"urn:w\"><Instance-ID-URN>"
                + id(7)
                + "</Instance-ID-URN><w:bay>south</w:bay></mcptt-UE-id>")
            + ("<mcptt-UE-id index=\"c\"><Instance-ID-URN>"
                + id(8)
                + "</Instance-ID-URN></mcptt-UE-id>");
    try (Serving server = new Serving(site)) {
      var put = server.put(path, server.read(path).replace("</mcptt-UE-id>", lists));
      assertThat(put.statusCode()).as(put.body()).isEqualTo(200);
      assertThat(server.read(config(2)).replaceAll(">\\s+<", "><"))
          .contains(
              id(2)
                  + "</Instance-ID-URN><anyExt><v:bay xmlns:v=\"urn:v\">north</v:bay></anyExt></mcptt-UE-id>")
          .doesNotContain("south");
    }
    assertThat(site.get(Site.imei(7))).contains("south").doesNotContain("north");
    assertThat(site.get(Site.imei(8))).doesNotContain("bay");
    assertThat(site.get(Site.imei(2), "--dialect", "legacy")).doesNotContain("bay");

    Path out = folder.resolve("out");
    site.run("export", out, "--expand").exits(0);
    site.run("validate", out).exits(0);
    try (Stream<Path> files = Files.walk(out)) {
      assertThat(files.filter(Files::isRegularFile).map(file -> contentOf(file.toFile(), UTF_8)))
          .containsExactlyInAnyOrderElementsOf(
              Stream.of(1, 2, 3, 7, 8).map(it -> site.get(Site.imei(it))).toList());
    }
    site.run("export", folder.resolve("old"), "--expand", "--dialect", "legacy").exits(0);
  }
}
