package org.mcfleet.readers.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.readers.settings.Yaml.brief;
import static org.mcfleet.readers.settings.Yaml.faults;
import static org.mcfleet.readers.settings.Yaml.problems;
import static org.mcfleet.readers.settings.Yaml.problemsOf;
import static org.mcfleet.readers.settings.Yaml.read;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentSettings;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.testing.Project;

class SettingsFileTest {
  @TempDir Path folder;

  @Test
  void aDomainAloneGeneratesUeConfigurationsForAnyGroup() {
    Settings settings = read("");
    assertThat(settings.domain()).isEqualTo(Domain.named("metro.example.org"));
    assertThat(settings.generate()).containsExactly(DocumentKind.UE_CONFIG);
    assertThat(settings.groups()).isNull();
    assertThat(settings.documents()).isEqualTo(DocumentSettings.NONE);
  }

  @Test
  void valuesKeepTheirSpellingAndTheirLine() {
    Settings settings =
        read(
            """
            defaults:
              n10: 02
              ipv6: no
            groups: {007: {name: null}}
            columns: {imei: Geräte-Nr}
            """);
    assertThat(settings.defaults())
        .containsEntry("n10", new Settings.Value("02", new Position("fleet.yaml", 3)))
        .containsEntry("ipv6", new Settings.Value("no", new Position("fleet.yaml", 4)));
    assertThat(settings.groups())
        .containsEntry("007", new Settings.Group("sip:007@metro.example.org", "null"));
    assertThat(settings.columns().get("imei").text()).isEqualTo("Geräte-Nr");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"a=7|b=05\"", "[a=7, b=05]", "{a: 7, b: 05}", "[a: 7, {b: 05}]"})
  void groupsMayBeTextAListOrAMap(String groups) {
    Settings settings =
        read("profiles: {p: {groups: %s, relay_groups: %s}}".formatted(groups, groups));
    assertThat(settings.profiles().get("p").values())
        .extracting(Settings.Value::text)
        .containsExactly("a=7|b=05", "a=7|b=05");
  }

  @Test
  void namesBecomeUrisAsInAnInventory() {
    Settings settings =
        read("admin: boss\ngroups: {a: , b: {uri: b@county.org}, Fire 1: {uri: \"tel:+112\"}}");
    assertThat(settings.domain().admin()).isEqualTo("sip:boss@metro.example.org");
    assertThat(settings.groups().values())
        .extracting(Settings.Group::uri)
        .containsExactly("sip:a@metro.example.org", "sip:b@county.org", "tel:+112");
    assertThat(read("groups: [a, b]").groups()).containsOnlyKeys("a", "b");
  }

  @Test
  void aliasesAndMergesAreSpeltOutAndOwnKeysWin() {
    Settings settings =
        read(
            """
            profiles:
              base: &base {groups: a=1, n10: 3}
              same: *base
              other: {n10: 4, <<: *base}
            """);
    assertThat(settings.profiles().get("same")).isEqualTo(settings.profiles().get("base"));
    assertThat(settings.profiles().get("other").values())
        .extracting(Settings.Value::text)
        .containsExactly("a=1", "4");
  }

  @Test
  void everyFaultIsReportedAtOnceInTheOrderOfItsLine() {
    assertThat(
            faults(
                """
                generate: [ue-config, groups]
                profils: {}
                defaults: {n10: [1], name: x}
                admin: two words
                groups:
                  a: {name: A, name: B}
                  A: {}
                  b: {uri: a}
                  Fire ground: {}
                  c: {name: "\\x01"}
                  d: {name: !important call}
                profiles: {p: {groups: [a=1|b=2]}, q: text}
                default-user-profile: perhaps
                """))
        .containsExactly(
            "2 setting-invalid generate",
            "3 setting-unknown profils",
            "4 setting-unknown defaults.name",
            "4 setting-invalid defaults.n10",
            "5 setting-invalid admin",
            "7 setting-repeated groups.a.name",
            "8 setting-repeated groups.A",
            "9 setting-repeated groups.b.uri",
            "10 setting-invalid groups.Fire ground",
            "11 setting-invalid groups.c.name",
            "12 setting-invalid groups.d.name",
            "13 setting-invalid profiles.q",
            "13 setting-invalid profiles.p.groups",
            "14 setting-invalid default-user-profile");
  }

  @Test
  void badCellsAndColumnsAreReportedTogetherWithTheOtherFaults() {
    assertThat(
            faults(
                """
                defaults: {n10: 9}
                genrate: group
                profiles: {engine: {groups: b=7}}
                groups: [a]
                columns: {imie: Number}
                """))
        .containsExactly(
            "2 number-invalid n10",
            "3 setting-unknown genrate",
            "4 group-unknown groups",
            "6 column-setting columns");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          profils: {}                      | Did you mean profiles?
          defaults: {relay_group: a=1}     | Did you mean relay_groups?
          generate: [user-profiles]        | Did you mean user-profile?
          groups: {a: {name: Fire, rescue}} | The settings here are uri, name, services, shared_with, group.
          """)
  void anUnknownWordIsAnsweredWithTheKnownOnes(String yaml, String remedy) {
    assertThat(problems(yaml)).extracting(Problem::remedy).containsExactly(remedy);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                  | 1 setting-missing domain
          '# only a comment'  | 1 setting-missing domain
          'domain:'           | 1 setting-missing domain
          'domian: a.org'     | 1 setting-unknown domian
          'domain: a b'       | 1 setting-invalid domain
          'imei,user'         | 1 setting-invalid
          """)
  void aFileWithoutAGoodDomainHasOneFault(String text, String fault) {
    assertThat(brief(problemsOf(() -> SettingsFile.parse("fleet.yaml", text))))
        .containsExactly(fault);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "defaults:\n\tn10: 2",
        "\nadmin: a: b",
        "\nadmin: *nobody",
        "\nadmin:\u00A0a\n\ndefaults: {}",
        "\nadmin: &self [*self]",
        "\nadmin: a\u0007b",
        "\n? [a]\n: b",
        "\n---\nadmin: a"
      })
  void whatIsNotYamlIsRefusedAtItsLine(String text) {
    assertThat(faults(text)).containsExactly("3 settings-syntax");
  }

  @Test
  void anOpenQuoteNamesTheLineWhereItStarts() {
    assertThat(problems("admin: \"a\n\n\n").get(0).message()).contains("starts on line 2");
  }

  @Test
  void aliasesThatMultiplyAndEndlessNestingAreRefused() {
    StringBuilder bomb = new StringBuilder("a0: &a0 [x, x, x, x, x, x, x, x]\n");
    for (int i = 1; i < 30; i++) {
      bomb.append("a%s: &a%s [%s]\n".formatted(i, i, ("*a" + (i - 1) + ", ").repeat(8)));
    }
    assertThat(faults(bomb.toString())).containsExactly("8 settings-too-large");
    assertThat(faults("a: " + "[".repeat(100_000))).containsExactly("2 settings-too-large");
    assertThat(faults("a: &a " + "x".repeat(1 << 20) + "\nb: [" + "*a, ".repeat(9) + "]"))
        .containsExactly("3 settings-too-large");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void encodingsMarksAndLineEndsMakeNoDifference(String charset) throws IOException {
    String text = Yaml.DOMAIN + "groups:\n  a: {name: Équipe 消防 🚒}\ndefaults:\n  n10: 3\n";
    for (String mark : List.of("", "\uFEFF")) {
      for (String lineEnd : List.of("\n", "\r\n", "\r")) {
        Path file = folder.resolve("fleet.yaml");
        Files.writeString(file, mark + text.replace("\n", lineEnd), Charset.forName(charset));
        Settings settings = SettingsFile.read(file);
        assertThat(settings.groups().get("a").name()).isEqualTo("Équipe 消防 🚒");
        assertThat(settings.defaults().get("n10").position().line()).isEqualTo(5);
        assertThat(SettingsFile.parse(file.toString(), settings.text())).isEqualTo(settings);
      }
    }
  }

  @Test
  void aFileThatCannotBeReadAsSettingsIsTheUsersFault() throws IOException {
    Path latin = folder.resolve("latin.yaml");
    Files.writeString(latin, Yaml.DOMAIN + "groups: {a: {name: É}}\n", StandardCharsets.ISO_8859_1);
    Path huge = Files.writeString(folder.resolve("huge"), "#".repeat(SettingsFile.SIZE_LIMIT + 1));
    assertThat(Stream.of(latin, huge, folder.resolve("absent"), folder))
        .flatMap(file -> brief(problemsOf(() -> SettingsFile.read(file))))
        .containsExactly(
            "2 encoding-broken", "0 settings-too-large", "0 file-not-found", "0 file-unreadable");
  }

  @Test
  void damagedSettingsAreReadOrRefusedAndNeverCrash() throws IOException {
    String sample = Files.readString(Project.file("samples/metro/fleet.yaml"));
    List<String> noise =
        List.of(
            "~", "[", "]", "{}", ": ", "\n", "- ", "\"", "&a ", "*a", "!", "\"\\U", "%", "<<: ",
            "🚒");
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 400; i++) {
      int at = random.nextInt(sample.length() - 8);
      String damaged =
          sample.substring(0, at)
              + noise.get(random.nextInt(noise.size()))
              + sample.substring(at + random.nextInt(8));
      try {
        SettingsFile.parse("fleet.yaml", damaged);
      } catch (Failure failure) {
        refused++;
        assertThat(failure.problems())
            .allSatisfy(problem -> assertThat(problem.position().file()).isEqualTo("fleet.yaml"));
      }
    }
    assertThat(refused).isBetween(100, 399);
  }
}
