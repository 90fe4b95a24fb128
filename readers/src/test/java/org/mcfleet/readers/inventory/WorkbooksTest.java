package org.mcfleet.readers.inventory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.Imei;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.table.TableHints;

class WorkbooksTest extends InventoryFixture {
  static byte[] workbook(Consumer<Workbook> content) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      content.accept(book);
    }
    return bytes.toByteArray();
  }

  /** A sheet with the clean inventory from row 3, its IMEIs stored as numbers. */
  static Worksheet fleet(Workbook book, String name) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.value(0, 0, "Radios");
    List<String> lines = CLEAN.lines().toList();
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        if (row > 0 && column == 0) {
          sheet.value(row + 2, column, Long.valueOf(cells[0]));
        } else if (!cells[column].isEmpty()) {
          sheet.value(row + 2, column, cells[column]);
        }
      }
    }
    return sheet;
  }

  /** A workbook as other programs write one: a header, and then these cells in row 2. */
  static String[] parts(String cells) {
    String header =
        Stream.of("imei", "groups", "name")
            .map(name -> "<c t='inlineStr'><is><t>" + name + "</t></is></c>")
            .collect(Collectors.joining());
    return new String[] {
      "xl/workbook.xml",
          "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets></workbook>",
      "xl/_rels/workbook.xml.rels",
          "<Relationships><Relationship Id='a' Target='/xl/s.xml'/></Relationships>",
      "xl/s.xml",
          "<worksheet><sheetData><row>"
              + header
              + "</row><row>"
              + cells
              + "</row></sheetData></worksheet>"
    };
  }

  @Test
  void aWorkbookGivesWhatItsCsvGivesWithRowNumbersForLines() throws IOException {
    Reading reading = read(workbook(book -> fleet(book, "Fleet").value(2, 5, "n10")));

    assertClean(reading);
    assertThat(reading.lines()).containsExactly(4L, 5L);
    assertThat(reading.detected().get(0).toString())
        .startsWith("fleet: sheet \"Fleet\", header on line 3");
  }

  @Test
  void numbersBooleansAndDatesMeanWhatTheSheetShows() throws IOException {
    Imei early = new Imei(1326300, 176148);
    byte[] bytes =
        workbook(
            book -> {
              Worksheet sheet = fleet(book, "Fleet");
              sheet.value(2, 4, "ipv6");
              sheet.value(2, 5, "n10");
              sheet.value(3, 0, Long.valueOf(early.toString()));
              sheet.style(3, 0).format("000000000000000").set();
              sheet.value(3, 2, LocalDate.of(2026, 1, 2));
              sheet.style(3, 2).format("d-mmm").set();
              sheet.value(3, 4, true);
              sheet.value(3, 5, 3.0000000000000004);
            });

    InventoryEntry entry = read(bytes).entries().get(0);

    assertThat(
            List.of(entry.devices(), entry.name(), entry.settings().ipv6(), entry.settings().n10()))
        .containsExactly(early, "2026-01-02", true, 3);
  }

  @Test
  void richTextCachedFormulasAndExponentsAreRead() throws IOException {
    String cells =
        "<c><v>3.52099001761481E+14</v></c><c t='str'><f>X</f><v>a=1_x000D_\nb=2</v></c>"
            + "<c t='inlineStr'><is><r><t>R&amp;</t></r><r><t>D _x005F_x0041_</t></r><rPh><t>guide</t></rPh></is></c>";

    assertThat(read(zip(parts(cells))).entry())
        .isEqualTo(
            new InventoryEntry(
                DEVICE_A, null, "R&D _x0041_", null, plain(group("a", 1), group("b", 2))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<c><f>X</f></c>", "<c><f>X</f><v/></c>", "<c t='e'><f>X</f><v>#N/A</v></c>"})
  void aFormulaWithNoValueDoesNotInheritADefault(String cell) throws IOException {
    useSettings("defaults: {groups: a=1}");

    assertThat(read(zip(parts("<c><v>" + A + "</v></c>" + cell))).error().code())
        .isEqualTo("spreadsheet-error");
  }

  @Test
  void cellsMergedDownAColumnAreRefusedButAMergedTitleIsNot() throws IOException {
    assertClean(read(workbook(book -> fleet(book, "Fleet").range(0, 0, 1, 3).merge())));
    assertThat(refusal(workbook(book -> fleet(book, "Fleet").range(3, 3, 4, 3).merge())).message())
        .contains("D4:D5");
  }

  @Test
  void theOnlyVisibleTableIsFoundAmongOtherSheets() throws IOException {
    Reading reading =
        read(
            workbook(
                book -> {
                  book.newWorksheet("Notes").value(0, 0, "Ask the radio workshop");
                  fleet(book, "Old").setVisibilityState(VisibilityState.HIDDEN);
                  fleet(book, "Fleet");
                }));

    assertClean(reading);
    assertThat(reading.warnings())
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .endsWith("\"Old\".");
  }

  @Test
  void aHiddenTableDoesNotStandInForVisibleDevicesUnderAnUnknownHeader() throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              Worksheet current = book.newWorksheet("Current");
              current.value(0, 0, "Radio no");
              current.value(1, 0, A);
              fleet(book, "Old").setVisibilityState(VisibilityState.HIDDEN);
            });

    assertThat(refusal(bytes).code()).isEqualTo("header-missing");
    assertThat(refusal(bytes).message()).contains("\"Radio no\"");
    hints = new TableHints(null, "Old", Map.of(), List.of());
    assertClean(read(bytes));
  }

  @Test
  void ofSeveralTablesOneMustBeChosen() throws IOException {
    byte[] bytes =
        workbook(
            book -> {
              fleet(book, "Fire").value(3, 2, "Other");
              fleet(book, "Police");
            });

    assertThat(refusal(bytes).explanation())
        .isEqualTo("Several sheets hold a table: \"Fire\", \"Police\". Choose one with --sheet.");
    for (String sheet : List.of("police", "2")) {
      hints = new TableHints(null, sheet, Map.of(), List.of());
      assertClean(read(bytes));
    }
    hints = new TableHints(null, "EMS", Map.of(), List.of());
    assertThat(usageError(() -> read(bytes)).remedy())
        .isEqualTo("Choose among \"Fire\", \"Police\".");
  }

  @Test
  void aWorkbookThatIsBrokenOrPastALimitIsRefused() throws IOException {
    assertThat(refusal(zip(parts("<c>"))).code()).isEqualTo("table-damaged");
    assertThat(refusal(zip(parts("<c t='s'><v>0</v></c>"))).code()).isEqualTo("table-damaged");
    assertThat(refusal(zip(parts("<c r='ZZZ2'><v>1</v></c>"))).code()).isEqualTo("table-limit");
    assertThat(refusal(zip(parts("<c><v>" + "1".repeat(200_000) + "</v></c>"))).code())
        .isEqualTo("table-limit");
    assertThat(refusal(zip(parts("<!--" + "x".repeat(2_000_000) + "-->"))).code())
        .isEqualTo("table-limit");
  }
}
