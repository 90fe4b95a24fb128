package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Legacy.contents;
import static org.mcfleet.cli.Legacy.dump;
import static org.mcfleet.cli.Legacy.ueConfig;
import static org.mcfleet.cli.Site.problems;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcfleet.testing.Database;

final class MigrateToFolderTest {
  @TempDir Path folder;

  private Cli migrate(Path source, String out, Object... more) {
    Stream<Object> args = Stream.of("migrate", source, "--json", "--out", folder.resolve(out));
    return Cli.run(Stream.concat(args, Stream.of(more)).toArray());
  }

  private List<String> entries() throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
    }
  }

  @Test
  void filesKeepTheirNamesAreValidAndMigrateAgainToTheSameBytes() throws IOException {
    migrate(Legacy.SAMPLE, "once", "--id-map", Legacy.SAMPLE_IDS).exits(0);
    Cli again = migrate(folder.resolve("once"), "twice").exits(0);

    assertThat(contents(folder.resolve("once")).keySet())
        .isEqualTo(contents(Legacy.SAMPLE).keySet());
    assertThat(contents(folder.resolve("twice"))).isEqualTo(contents(folder.resolve("once")));
    assertThat(again.json().get("repairs")).isEmpty();
    Cli validated = Cli.run("validate", folder.resolve("once"), "--json").exits(0);
    assertThat(validated.json().get("read").asInt()).isEqualTo(13);
    assertThat(validated.codes()).isEmpty();
  }

  @Test
  void aDeviceThatOnlyItsDirectoryNamesIsWrittenIntoTheDocument() throws IOException {
    String directory = "org.3gpp.mcptt.ue-init-config/users/sip:" + Serving.id(7);
    Legacy.folder(folder, directory + "/config.xml", Legacy.sample("initial.xml"));

    migrate(folder.resolve(directory + "/config.xml"), "once").exits(0);
    migrate(folder.resolve("once"), "twice").exits(0);

    assertThat(contents(folder.resolve("once")).values())
        .singleElement()
        .asString()
        .containsOnlyOnce("<Instance-ID-URN>" + Serving.id(7) + "<");
    assertThat(contents(folder.resolve("twice"))).isEqualTo(contents(folder.resolve("once")));
  }

  @Test
  void aDocumentThatLeavesItsUsersDirectoryStaysThatUsers() throws IOException {
    String directory = Legacy.UE_TREE + "sip:e7@metro.example.org";
    Legacy.folder(
        folder.resolve("old"),
        directory + "/config.xml",
        Legacy.root(Legacy.COMMON + Legacy.NO_RELAY));

    migrate(folder.resolve("old"), "tree").exits(0);
    migrate(folder.resolve("old/" + directory), "lifted").exits(0);

    assertThat(contents(folder.resolve("tree")).get(directory + "/config.xml"))
        .doesNotContain("XUI-URI");
    assertThat(contents(folder.resolve("lifted")).get("config.xml"))
        .contains("XUI-URI=\"sip:e7@metro.example.org\"");
    assertThat(
            new Site(Database.H2, folder)
                .run("migrate", folder.resolve("lifted"), "--json")
                .exits(1)
                .codes())
        .containsExactly("subject-unknown");
  }

  @Test
  void oneBrokenFileIsOneRejectAndNothingIsWrittenUnlessItIsAllowed() throws IOException {
    Path source =
        Legacy.zip(
            folder.resolve("old.zip"),
            "a.xml",
            ueConfig(1).substring(0, 300),
            "é/b.xml",
            ueConfig(2),
            "../c.xml",
            ueConfig(3),
            "n".repeat(256),
            ueConfig(4));

    assertThat(migrate(source, "out").exits(1).codes())
        .containsExactly("xml-malformed", "zip-entry-unsafe", "name-unfit");
    migrate(source, "out", "--max-rejects", 3, "--dry-run").exits(3);
    assertThat(entries()).containsExactly("old.zip");

    assertThat(migrate(source, "out", "--max-rejects", 3).exits(3).json().get("created").asInt())
        .isEqualTo(1);
    assertThat(entries()).containsExactly("old.zip", "out");
    assertThat(contents(folder.resolve("out")).values())
        .singleElement()
        .asString()
        .contains("000002");
  }

  @Test
  void noStoreIsLookedAtHoweverItIsNamed() throws IOException {
    Path source = Files.writeString(folder.resolve("a.xml"), ueConfig(1));

    Cli.runWith(
            Map.of("MCFLEET_STORE", ""),
            new byte[0],
            "migrate",
            source,
            "--out",
            folder.resolve("out"))
        .exits(0);

    assertThat(entries()).containsExactly("a.xml", "out");
  }

  @Test
  void aDumpThatIsCutShortLeavesNoFolder() throws IOException {
    Path source =
        Files.writeString(folder.resolve("dump.xml"), "<dump>" + ueConfig(1) + ueConfig(2));

    assertThat(migrate(source, "out", "--max-rejects", "100%").exits(1).codes())
        .containsExactly("dump-cut-short");
    assertThat(entries()).containsExactly("dump.xml");
  }

  @Test
  void twoSourcesOfOneNameDoNotOverwriteEachOther() throws IOException {
    Legacy.folder(folder, "a/x.xml", ueConfig(1), "b/x.xml", ueConfig(2));

    assertThat(migrate(folder.resolve("a"), "out", folder.resolve("b")).exits(1).codes())
        .containsExactly("name-taken");
  }

  @Test
  void nothingIsWrittenOverOrIntoASourceByAnyName() throws IOException {
    Path source = Legacy.folder(folder.resolve("all/old"), "a.xml", ueConfig(1));
    Files.createSymbolicLink(folder.resolve("link"), source);

    for (String out : List.of("all/old", "all/old/new", "link/new", "all")) {
      migrate(source, out, "--replace").exits(2);
    }
    migrate(source, "out", "--audit", source.resolve("a.xml")).exits(2);
    migrate(source, "out", "--rejects", folder.resolve("link/rejects.zip")).exits(2);
    assertThat(contents(source)).isEqualTo(Map.of("a.xml", ueConfig(1)));
  }

  @Test
  void rejectsInADumpAreWholeAndWhatCannotStandThereIsKeptAsText() throws IOException {
    String broken = ueConfig(3).replace("</common>", "]]>");
    Path source =
        Legacy.folder(
            folder.resolve("old"), "a.xml", dump(ueConfig(1), ueConfig("R--2")), "b.xml", broken);
    Path rejects = folder.resolve("rejects.xml");

    assertThat(problems(migrate(source, "out", "--rejects", rejects).exits(1)))
        .containsExactly("13 legacy-id-unread", "7 xml-malformed", "rejects-incomplete");

    assertThat(Files.readString(rejects).replace("]]><![CDATA[", "")).contains(broken);
    Path ids =
        Files.writeString(folder.resolve("ids.csv"), "legacy_id,imei\nR--2," + Site.imei(2) + "\n");
    assertThat(migrate(rejects, "out", "--id-map", ids).exits(0).json().get("read").asInt())
        .isEqualTo(1);
  }

  @Test
  void theAuditGivesEachChangeItsLineAndBothValues() throws IOException {
    Path source = Files.writeString(folder.resolve("a.xml"), ueConfig(1).replace("d>false", "d>1"));
    Path audit = folder.resolve("audit.csv");

    Cli run =
        migrate(
            source, "out", "--audit", audit, "--set", "Max-Simul-Call-N10=4", "--set", "T100=1");

    assertThat(run.exits(0).codes()).containsExactly("set-unused");
    assertThat(Files.readAllLines(audit))
        .contains(
            source + ",1,,ue-config,8,boolean,IPv6Preferred,1,true",
            source + ",1,,ue-config,3,set,Max-Simul-Call-N10,2,4");
  }

  @ParameterizedTest
  @CsvSource({
    "PLMN=00101, could mean any of",
    "HPLMN/@PLNM=00101, Did you mean PLMN?",
    "HPLMN/@PLMN=string, must be 5 or 6 digits",
    "on-network=1, No kind of document has a value",
    "gms, It is not PATH=VALUE"
  })
  void aMistakenSetIsRefusedBeforeAnythingIsRead(String argument, String message) {
    assertThat(migrate(Legacy.SAMPLE, "out", "--set", argument).exits(2).err()).contains(message);
  }
}
