package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.DeviceSettings.Group;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Imei;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.model.SpreadsheetText;
import org.mcfleet.readers.inventory.Inventory;
import org.mcfleet.readers.inventory.InventoryOptions;
import org.mcfleet.readers.inventory.InventoryRow;
import org.mcfleet.readers.inventory.InventoryRows;
import org.mcfleet.readers.settings.SettingsFile;
import org.mcfleet.readers.table.Cells;
import org.mcfleet.validator.Validator;
import org.mcfleet.writers.csv.SpreadsheetWriter;
import org.mcfleet.writers.derive.UeConfigs;
import org.mcfleet.writers.documents.FleetDocuments;
import org.mcfleet.writers.tree.TreeReader;

/** Properties that span the reader, the writers and the validator. */
class InventoryDocumentsTest {
  private static final List<String> GROUPS = List.of("dispatch", "fire", "incident");
  private static final List<String> PIECES =
      List.of(
          "a", "Z", "7", "00", "é", "消", "🚒", " ", "\t", "\n", "\r", "\u00A0", "\u0001", "\u0085",
          "\u2028", "\uFFFE", "&", "<", "]]>", "\"", "'", "=", "+", "-", "@", ":", "/", "..", "%",
          "%2F", "#", "?", ";", ",", "[::1]", "sip:", "x://", "=\"", "1E5");

  private final Random random = new Random(6);
  @TempDir Path folder;

  @Test
  void aFleetInAnyCombinationOfFormsGivesIdenticalDocuments() throws IOException {
    Settings settings =
        SettingsFile.parse(
            "fleet.yaml",
            "domain: m.org\nprofiles: {Police: {n4: 4}}\ngroups: {dispatch: {}, fire: {}, incident: {}}");
    var documents = new FleetDocuments(settings);
    List<InventoryEntry> fleet = IntStream.range(0, 12).mapToObj(this::entry).toList();
    List<String> expected =
        fleet.stream().map(documents::ueConfig).map(InventoryDocumentsTest::whole).toList();

    for (int seed = 0; seed < 300; seed++) {
      Path file =
          Files.write(
              folder.resolve("fleet"), new InventoryForms(new Random(seed * 7919L)).write(fleet));
      List<Outcome<InventoryEntry>> outcomes = resolve(file, settings);

      assertThat(outcomes)
          .as("seed %d", seed)
          .allSatisfy(
              outcome -> assertThat(outcome.value()).as("%s", outcome.problems()).isNotNull());
      assertThat(outcomes.stream().map(outcome -> whole(documents.ueConfig(outcome.value()))))
          .as("seed %d", seed)
          .isEqualTo(expected);
    }
  }

  @Test
  void whateverIsAcceptedMakesAValidDocumentAndComesBackIntact() throws IOException {
    Settings settings = Settings.of(Domain.named("m.org"));
    Path file = folder.resolve("fleet");
    try (var out = new SpreadsheetWriter(Files.newOutputStream(file))) {
      out.write(List.of("imei", "user", "name", "groups", "relay_groups"));
      for (int i = 0; i < 8000; i++) {
        List<String> cells = Arrays.asList(Site.imei(i + 1), "", "", "a=1", "");
        int odd = 1 + i % 4;
        cells.set(odd, List.of(text(), text(), text() + "=1", "a=" + text()).get(odd - 1));
        out.write(cells);
      }
    }
    var documents = new FleetDocuments(settings);

    List<InventoryEntry> accepted =
        resolve(file, settings).stream().map(Outcome::value).filter(Objects::nonNull).toList();

    assertThat(accepted).hasSizeBetween(2000, 7000);
    for (InventoryEntry entry : accepted) {
      Document document = documents.ueConfig(entry);
      assertThat(Validator.standard().validate(document.bytes(), Position.NOWHERE).problems())
          .as("%s", entry)
          .noneMatch(Problem::isError);
      assertThat(UeConfigs.settingsOf(document).groups()).isEqualTo(entry.settings().groups());
      assertThat(DocumentPath.parse(document.path().text()).orElseThrow().owner())
          .contains(Objects.requireNonNullElse(entry.user(), "sip:admin@m.org"));
      assertThat(UeConfigs.nameOf(TreeReader.read(document))).isEqualTo(entry.name());
    }
  }

  @Test
  void whatWeWriteStaysTextInASpreadsheetAndIsReadBackUnchanged() throws IOException {
    List<String> names = Stream.generate(this::text).map(Cells::trim).limit(3000).toList();
    Path file = folder.resolve("fleet");
    try (var out = new SpreadsheetWriter(Files.newOutputStream(file))) {
      out.write(List.of("imei", "name"));
      for (String name : names) {
        out.write(List.of(Site.imei(1), name));
      }
    }

    List<String> read = new ArrayList<>();
    try (InventoryRows rows = open(file, Settings.of(Domain.named("m.org")))) {
      for (InventoryRow row = rows.next(); row != null; row = rows.next()) {
        read.add(row.cells().get(1));
      }
    }

    assertThat(read).isEqualTo(names);
    assertThat(Files.readString(file))
        .startsWith("\uFEFFimei,name\r\n\"=\"\"" + Site.imei(1) + "\"\"\",");
    assertThat(
            Stream.of("=1+1", "+49", "-x", "@a", "007", "1-2", "7", "é")
                .map(SpreadsheetText::protect))
        .containsExactly("'=1+1", "'+49", "'-x", "'@a", "=\"007\"", "=\"1-2\"", "7", "é");
  }

  private InventoryEntry entry(int number) {
    int tac = number % 2 == 0 ? 35209900 : 1326300;
    Devices devices =
        number < 2
            ? new Devices.Model(tac)
            : number < 5
                ? new Devices.Range(35209900, number, 4000 + number)
                : new Imei(35209900, 176_000 + number);
    List<Group> groups =
        Stream.of(number, number + 1)
            .map(i -> new Group("sip:" + GROUPS.get(i % 3) + "@m.org", i % 8))
            .toList();
    var values =
        new DeviceSettings(groups, 1 + number % 4, 4, 5, number % 3 == 0, false, List.of());
    return new InventoryEntry(
        devices,
        number > 6 ? "sip:unit" + number + "@m.org" : null,
        "Café \"R&D\", <" + number + ">",
        "Police",
        values);
  }

  private String text() {
    return random
        .ints(1 + random.nextInt(4), 0, PIECES.size())
        .mapToObj(PIECES::get)
        .collect(Collectors.joining());
  }

  private static String whole(Document document) {
    return document.path() + "\n" + document.text();
  }

  private static InventoryRows open(Path file, Settings settings) {
    return new Inventory(List.of(InputFile.of(file)), settings, InventoryOptions.NONE).open();
  }

  private static List<Outcome<InventoryEntry>> resolve(Path file, Settings settings) {
    try (InventoryRows rows = open(file, settings)) {
      return Stream.generate(rows::next)
          .takeWhile(Objects::nonNull)
          .map(InventoryRow::resolve)
          .toList();
    }
  }
}
