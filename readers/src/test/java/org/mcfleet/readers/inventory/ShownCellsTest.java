package org.mcfleet.readers.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.readers.inventory.Sheet.formula;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Problem;

/** What a workbook stores is not always what it shows. */
class ShownCellsTest extends InventoryFixture {
  private final Sheet sheet = new Sheet();

  @BeforeEach
  void giveDefaultsThatAMisreadCellWouldInherit() {
    useSettings("defaults: {groups: base=1}");
  }

  private Reading cell(String column, String cell) throws IOException {
    return read(sheet.row("imei", column).row(A, cell).bytes());
  }

  @Test
  void theZeroThatALibraryStoresForAFormulaIsNoValue() throws IOException {
    sheet.awaitingCalculation().row("imei", "user", "name", "group", "priority", "Cost");
    sheet.row(A, formula("0"), "<c t='str'><f>X</f><v></v></c>", "a", formula("0"), formula("0"));

    Reading reading = read(sheet.bytes());

    assertThat(reading.problems())
        .allMatch(problem -> problem.message().contains("has not been calculated"))
        .extracting(Problem::field)
        .containsExactly("user", "name", "priority");
    assertThat(reading.rows().get(0).value()).isNull();
    assertThat(reading.rows().get(0).subjects()).as("the device, which is not pruned").hasSize(1);
  }

  @Test
  void aResultThatTheLibraryWasGivenAndAPlainZeroAreRead() throws IOException {
    sheet.awaitingCalculation().row("imei", "n4", "group", "priority");

    InventoryEntry entry = read(sheet.row(A, formula("8"), "a", "<c><v>0</v></c>").bytes()).entry();

    assertThat(entry.settings().n4()).isEqualTo(8);
    assertThat(entry.settings().groups()).containsExactly(group("a", 0));
  }

  @Test
  void aCalculatedZeroIsRead() throws IOException {
    sheet.row("imei", "group", "priority").row(A, "a", formula("0"));

    assertThat(read(sheet.bytes()).entry().settings().groups()).containsExactly(group("a", 0));
  }

  @Test
  void everyCellOfAnUncalculatedArrayFormulaIsRejected() throws IOException {
    sheet.awaitingCalculation().row("imei", "user");
    sheet.row(A, "<c><f t='array' ref='B2:B3'>X</f><v>0</v></c>").row(B, "<c><v>0</v></c>");

    assertThat(read(sheet.bytes()).codes())
        .containsExactly("spreadsheet-error", "spreadsheet-error");
  }

  @Test
  void usersNamesAndGroupsAreReadAsTheyAreShown() throws IOException {
    sheet.row("imei", "user", "name", "group", "priority");
    sheet.row(
        A,
        sheet.number("7", "\"car\"00"),
        sheet.text("5", "\"Engine \"@"),
        sheet.number("102", "00-00"),
        "3");

    assertThat(read(sheet.bytes()).entry())
        .isEqualTo(
            new InventoryEntry(
                DEVICE_A, "sip:car07@m.org", "Engine 5", null, plain(group("01-02", 3))));
  }

  @Test
  void aUnitOrDashesAreNoPartOfANumber() throws IOException {
    sheet.row("imei", "n4", "relay");
    sheet.row(
        sheet.number(A, "00-000000-000000-0"),
        sheet.number("8", "0\" calls\""),
        sheet.number("1", "\"ja\";;\"nein\""));
    sheet.row(sheet.number("352099000000000", "00-000000-000000-0"));

    Reading reading = read(sheet.bytes());

    InventoryEntry entry = reading.rows().get(0).value();
    assertThat(List.of(entry.devices(), entry.settings().n4(), entry.settings().relay()))
        .containsExactly(DEVICE_A, 8, true);
    assertThat(reading.codes()).containsExactly("imei-rounded");
  }

  @Test
  void digitsThatAFormatAddsArePartOfANumber() throws IOException {
    sheet.row("imei").row(sheet.number("1761481", "\"35209900\"0000000"));

    assertThat(read(sheet.bytes()).entry().devices()).isEqualTo(DEVICE_A);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"user|7.6|0", "user|0|0;-0;;@", "name|7|[DBNum1]0", "n4|7000|0,"})
  void aFormatThatHidesItsNumberRejectsTheRow(String column, String stored, String format)
      throws IOException {
    Problem error = cell(column, sheet.number(stored, format)).error();

    assertThat(List.of(error.code(), error.field())).containsExactly("cell-format", column);
    assertThat(error.message()).contains(Problem.quote(stored), Problem.quote(format));
  }

  @ParameterizedTest
  @ValueSource(strings = {"user", "groups", "profile", "n4"})
  void aDateIsNoIdentityAndNoNumber(String column) throws IOException {
    Problem error = cell(column, sheet.number("46056", "d-mmm")).error();

    assertThat(List.of(error.code(), error.field())).containsExactly("cell-date", column);
    assertThat(error.message()).contains("2026-02-03");
  }

  @Test
  void aDateIsNoTacThoughItHasEightDigits() throws IOException {
    sheet.row("tac").row("<c t='d'><v>2026-02-03</v></c>");

    assertThat(read(sheet.bytes()).error().code()).isEqualTo("cell-date");
  }

  @Test
  void aDateAsANameIsAWarningAndATimeIsAnError() throws IOException {
    sheet.row("imei", "name", "Bought");
    sheet.row(A, sheet.number("46056", "mmm-yy"), sheet.number("46056", "d-mmm"));
    sheet.row(B, sheet.number("0.04375", "h:mm"));

    Reading reading = read(sheet.bytes());

    assertThat(reading.rows().get(0).value().name()).isEqualTo("2026-02-03");
    assertThat(reading.codes()).containsExactly("cell-date", "cell-date");
    assertThat(reading.problems()).extracting(Problem::isError).containsExactly(false, true);
  }

  @Test
  void aRejectedDateIsStillRejectedInItsCopy() throws IOException {
    sheet.row("imei", "user").row(A, sheet.number("46056", "d-mmm"));
    List<String> copy;
    try (InventoryRows rows = inventory(file("fleet", sheet.bytes())).open()) {
      copy = rows.next().cells();
    }

    assertThat(read("imei,user\n" + String.join(",", copy) + "\n").error().remedy())
        .isEqualTo("Correct that cell, then delete #CHECK.");
  }

  @ParameterizedTest
  @CsvSource({"B2:C2, 8, '', ''", "C2:D2, '', x, ''", "C2:D2, '', '', 8"})
  void aValueMergedAcrossOneOfOurColumnsIsRefused(String range, String b, String c, String d)
      throws IOException {
    boolean ours = range.startsWith("B");
    sheet
        .row("imei", "n4", ours ? "n5" : "Note", ours ? "Note" : "n5")
        .row(A, b, c, d)
        .merge(range);

    Problem refusal = refusal(sheet.bytes());

    assertThat(refusal.code()).isEqualTo("cells-merged");
    assertThat(refusal.message()).contains(range);
    assertThat(refusal.position().line()).isEqualTo(2);
  }

  @Test
  void cellsMergedDownAnotherSystemsColumnAreRefusedOnlyIfAnOverlayMatchesIt() throws IOException {
    sheet.row("imei", "Status").row(A, "stolen").row(B, "").merge("B2:B3");
    assertThat(read(sheet.bytes()).rows()).hasSize(2);

    useSettings("defaults: {groups: a=1}\noverlays: {o: {where: {status: stolen}, block: true}}");
    assertThat(refusal(sheet.bytes()).message()).contains("B2:B3");
  }

  @Test
  void mergesThatLoseNothingAreRead() throws IOException {
    sheet.row("imei", "n4", "n5", "name", "", "Note").row(A, "", "", "Engine").row("", "");
    sheet.merge("D1:E1").merge("B2:C2").merge("D2:E2").merge("A3:F3");

    assertThat(read(sheet.bytes()).entry().name()).isEqualTo("Engine");
  }

  @Test
  void oneHeaderMergedOverTwoFilledColumnsIsRefused() throws IOException {
    sheet.row("imei", "groups", "", "name").row(A, "a=1", "b=2", "x").merge("B1:C1");

    assertThat(refusal(sheet.bytes()).message()).contains("B1:C1", "one header");
  }

  @Test
  void aCellWithNoHeaderIsNamedWithNoWordOfQuotes() throws IOException {
    assertThat(
            read(sheet.row("imei", "user").row(A, "u", "", "spare").bytes()).error().explanation())
        .isEqualTo(
            "Column D holds \"spare\", but has no header. Give every column a header, all in one row, or empty the cell.");
  }
}
