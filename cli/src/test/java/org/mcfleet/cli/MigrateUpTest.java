package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.Project;
import org.mcfleet.testing.SampleXml;

/** Migration to Release 19, and the account of what a migration leaves behind. */
final class MigrateUpTest {
  private static final String ENTRY = "<entry index='1'><uri-entry>https://h</uri-entry></entry>";
  private static final String UNKNOWN =
      "<d:mcdata-UE-configuration xmlns:d='urn:3gpp:mcdata:mcdataUEConfig:1.0'><d:common><d:a>1</d:a></d:common></d:mcdata-UE-configuration>";
  private static final String INVALID =
      SampleXml.of("mcvideo-user-profile").replace(">8<", ">many<");

  private Site site;
  private Path audit;
  private Path rejects;

  @BeforeEach
  void openSite(@TempDir Path folder) {
    site = new Site(Database.H2, folder);
    audit = folder.resolve("audit.csv");
    rejects = folder.resolve("rejects.zip");
  }

  @Test
  void listsOfOneServerBecomeEntriesOnlyUnderRelease19() throws IOException {
    Path source = site.write("profile.xml", withServers(ENTRY));
    migrate(source).exits(0);
    assertThat(site.view().values()).containsExactly(withServers(ENTRY));

    assertThat(migrate(source, "--release", 19).exits(0).json().get("repairs").toString())
        .isEqualTo("{\"group-servers\":3}");
    String raised = site.get(site.paths().get(0));
    assertThat(raised)
        .contains("<GroupKMSURI index=\"1\" xml:lang=\"en\">", "<!-- keys -->")
        .doesNotContain("KMS-URI");
    assertThat(Files.readAllLines(audit))
        .filteredOn(line -> line.contains("group-servers"))
        .hasSize(3);
    site.run("validate", site.write("raised.xml", raised), "--release", 19).exits(0);
    site.run("validate", source, "--release", 19).exits(1);
  }

  @Test
  void whatRelease19HasNoPlaceForIsAReject() {
    for (String keys :
        List.of(
            "",
            ENTRY + ENTRY,
            ENTRY + "<anyExt/>",
            ENTRY.replace("index", "xml:lang='fr' index"))) {
      assertThat(migrate(site.write("a.xml", withServers(keys)), "--release", 19).exits(1).codes())
          .contains("no-place");
    }
    Path gone =
        site.write(
            "a.xml", withServers(ENTRY).replace("GroupServerInfo", "OffNetworkGroupServerInfo"));
    assertThat(migrate(gone, "--release", 19).exits(1).codes())
        .containsExactly("element-withdrawn");
  }

  @Test
  void aMemberInTheWrongNamespaceIsRepaired() {
    String stray =
        "<entry xmlns='urn:ietf:params:xml:ns:resource-lists' uri='sip:a@b'><display-name>A</display-name></entry>";
    Cli run =
        migrate(
                site.write(
                    "group.xml", SampleXml.of("group").replace("</list>", stray + "</list>")))
            .exits(0);

    assertThat(run.json().get("repairs").toString()).isEqualTo("{\"member-namespace\":1}");
    assertThat(run.codes()).isEmpty();
    assertThat(site.get(site.paths().get(0)))
        .contains("<entry uri=\"sip:a@b\">", ">A</display-name>");
  }

  @Test
  void whatIsLeftBehindIsListedAndKeptAndStrictRejectsIt() throws IOException {
    Path archive = Files.createDirectory(site.folder.resolve("archive"));
    site.write("archive/data.xml", UNKNOWN);
    site.write("archive/video.xml", INVALID);
    site.write("archive/notes.xml", "<notes><a/></notes>");
    // The padding makes the reader move its window while it holds an unknown document.
    String padded = UNKNOWN.replace(">1<", ">" + "1".repeat(200_000) + "<");
    site.write(
        "archive/dump.xml",
        "<dump><w xmlns='urn:oma:wrapper'>"
            + UNKNOWN
            + SampleXml.bare(SampleXml.of("group"))
            + "</w>"
            + padded
            + "</dump>");

    String wrapped = UNKNOWN.replace(" xmlns:d", " xmlns='urn:oma:wrapper' xmlns:d");

    Cli run = migrate(archive).exits(0);
    assertThat(run.json().get("left_behind").toString())
        .isEqualTo("{\"mcdata-UE-configuration\":3,\"mcvideo-user-profile\":1}");
    assertThat(Files.readAllLines(audit))
        .filteredOn(line -> line.contains(",left-behind,"))
        .hasSize(4);
    assertThat(kept()).containsExactlyInAnyOrder(INVALID, UNKNOWN, wrapped, padded);
    assertThat(site.paths()).hasSize(1);
    assertThat(
            migrate(archive, "--out", site.folder.resolve("out"))
                .exits(0)
                .json()
                .get("created")
                .asInt())
        .isEqualTo(1);

    assertThat(migrate(archive, "--release", 19).exits(1).json().get("rejected").asInt())
        .isEqualTo(1);
    assertThat(migrate(archive, "--strict").exits(1).json().get("rejected").asInt()).isEqualTo(4);
    assertThat(kept()).containsExactlyInAnyOrder(INVALID, UNKNOWN, wrapped, padded);
  }

  @Test
  void otherProductsDocumentsArriveUnchanged() throws IOException {
    Path samples = Project.reference("documents/release-19");
    assumeTrue(Files.exists(samples), "the reference documents are absent");
    try (Stream<Path> files = Files.list(samples)) {
      for (Path file : files.toList()) {
        Path out = site.folder.resolve(file.getFileName() + "-out");
        site.run("migrate", file, "--release", 19, "--out", out).exits(0);
        assertThat(
                Files.readString(out.resolve(file.getFileName().toString()))
                    .replaceAll("\\s|<\\?xml.*?>|></[\\w-]+>|/>", ""))
            .isEqualTo(Files.readString(file).replaceAll("\\s|<\\?xml.*?>|></[\\w-]+>|/>", ""));
      }
    }
  }

  private Cli migrate(Path source, Object... more) {
    return site.run(
        Stream.concat(
                Stream.of(
                    "migrate",
                    source,
                    "--domain",
                    Site.DOMAIN,
                    "--audit",
                    audit,
                    "--rejects",
                    rejects,
                    "--json"),
                Stream.of(more))
            .toArray());
  }

  private List<String> kept() throws IOException {
    List<String> texts = new ArrayList<>();
    try (ZipFile zip = new ZipFile(rejects.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        texts.add(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return texts;
  }

  @Test
  void aPutIsHeldToItsFleetsReleaseHoweverThatWasGiven() throws Exception {
    String lists = withServers(ENTRY);
    migrate(site.write("a.xml", lists)).exits(0);
    String path = site.paths().get(0);
    Path settings = site.write("later.yaml", "{domain: " + Site.DOMAIN + ", release: 19}");
    try (Serving server = new Serving(site, "--settings", settings)) {
      assertThat(server.put(path, lists + "<!-- 1 -->").statusCode()).isEqualTo(409);
    }

    site.settings("{domain: " + Site.DOMAIN + "}");
    for (int release : List.of(19, 13)) {
      site.provision(Site.devices(1, 1, "a=1"), "--release", release).exits(0);
      try (Serving server = new Serving(site)) {
        assertThat(server.put(path, lists + "<!-- 2 -->").statusCode())
            .isEqualTo(release == 19 ? 409 : 200);
      }
    }
  }

  private static String withServers(String keys) {
    return SampleXml.of("user-profile")
        .replace(
            "</OnNetwork>",
            "<anyExt><GroupServerInfo><GMS-Serv-Id>%1$s</GMS-Serv-Id><IDMS-token-endpoint>%1$s</IDMS-token-endpoint><KMS-URI xml:lang=\"en\"><!-- keys -->%2$s</KMS-URI></GroupServerInfo></anyExt></OnNetwork>"
                .formatted(ENTRY, keys)
                .replace('\'', '"'));
  }
}
