package org.mcfleet.readers.inventory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Problem;

/** What other programs write for nothing and for whole numbers, and signs, are not names. */
class IdentitiesTest extends InventoryFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "nan",
        "NaN",
        "NaT",
        "<NA>",
        "None",
        "NA",
        "n.a.",
        "NULL",
        "\\N",
        "(null)",
        "[NULL]",
        "nil",
        "undefined",
        "[object Object]",
        "(blank)",
        "(Leer)",
        "(en blanco)",
        "."
      })
  void aWordForNothingIsNoUserOrGroupAndADoubtfulName(String word) {
    for (Reading reading :
        List.of(
            row("user", word),
            row("groups", word),
            row("groups", word, "priority", "3"),
            row("groups", "a=1|" + word + "=3"),
            row("relay", "yes", "relay_groups", word + "=0A"))) {
      assertThat(reading.error().message())
          .endsWith("looks like a way to say that there is no value.");
    }
    assertThat(row("name", word).entry().name()).isEqualTo(word);
    assertThat(row("name", word).codes()).containsExactly("cell-placeholder");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"nat", "Nil", "blank", "nana", "0", "4711", "47.11", "1.0.0", "12E4", "a1.0"})
  void aNameThatOnlyResemblesOneIsRead(String name) {
    InventoryEntry entry = row("user", name, "groups", name + "=3").entry();

    assertThat(entry.user()).isEqualTo("sip:" + name + "@m.org");
    assertThat(entry.settings().groups()).containsExactly(group(name, 3));
  }

  @Test
  void theRemedySaysHowToWriteAPersonCalledNan() {
    assertThat(row("user", "nan").error().remedy()).endsWith("write sip:nan@m.org.");
    assertThat(row("user", "sip:nan@m.org").entry().user()).isEqualTo("sip:nan@m.org");
  }

  @Test
  void aListedGroupMayHaveAnyName() {
    useSettings("groups: {NA: {}, '7.0': {}, '-x': {}}");

    assertThat(row("groups", "NA=1|7.0=2.0|-x=3").entry().settings().groups())
        .containsExactly(group("NA", 1), group("7.0", 2), group("-x", 3));
  }

  @Test
  void settingsKeepTheirMeaningWithAWarningThatDoesNotExcuseACell() {
    useSettings("defaults: {groups: 'none=0|7.0=1.0'}");

    Reading reading = read("imei,groups\n" + A + ",\n" + B + ",none=0|7.0=1.0\n");

    assertThat(reading.rows().get(0).value().settings().groups())
        .containsExactly(group("none", 0), group("7.0", 1));
    assertThat(reading.warnings())
        .extracting(Problem::code)
        .containsExactly("group-syntax", "group-syntax");
    assertThat(reading.rows().get(1).value()).isNull();
  }

  @Test
  void aDecimalZeroIsDroppedWhereTheRowsOtherNumbersHaveIt() {
    InventoryEntry entry =
        row("imei", A + ".0", "user", "815.0", "groups", "20.0", "priority", "3.0").entry();

    assertThat(entry.user()).isEqualTo("sip:815@m.org");
    assertThat(entry.settings().groups()).containsExactly(group("20", 3));
    assertThat(row("groups", "20.0=3.0").entry().settings().groups())
        .containsExactly(group("20", 3));
  }

  @Test
  void aPlainNumberInAColumnOfNamesDoesNotCountAgainstThat() {
    assertThat(
            row("imei", A + ".0", "user", "815.0", "groups", "20", "priority", "3.0")
                .entry()
                .user())
        .isEqualTo("sip:815@m.org");
  }

  @Test
  void thousandsThatAreSetApartAreAWarningIfTheyMakeAUriAndElseAnError() {
    assertThat(row("user", "4.815").entry().user()).isEqualTo("sip:4.815@m.org");
    assertThat(row("user", "4.815").codes()).containsExactly("user-syntax");
    assertThat(row("user", "4,815").error().message()).contains("thousands");
    assertThat(row("user", "4\u00A0815").error().message()).contains("thousands");
  }

  @Test
  void elsewhereADecimalZeroHasTwoMeanings() {
    for (Reading reading :
        List.of(
            row("user", "815.0"),
            row("user", "815.00", "n4", "3.00"),
            row("imei", "35-209900-176148-1", "user", "815.0"),
            row("groups", "20.0", "priority", "3"),
            row("groups", "20.0=3"))) {
      assertThat(reading.error().message()).contains("has two meanings");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e+05", "4.711E+03", "1.2345678E7"})
  void scientificNotationIsNoIdentity(String number) {
    assertThat(row("user", number).error().message()).contains("scientific notation");
    assertThat(row("groups", number + "=1").error().message()).contains("scientific notation");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"+parade=3", "a=1|-fire=3", "-fire", "+sip:parade@m.org=3", "+ parade=3", "+5k=3"})
  void aSignIsNotPartOfAGroupsName(String cell) {
    assertThat(row("groups", cell).error().explanation()).contains("begins with a sign", "profile");
    useSettings("groups: {a: {}, parade: {}, fire: {}}");
    assertThat(row("groups", cell).error().message()).contains("begins with a sign");
  }

  @ParameterizedTest
  @ValueSource(strings = {"+15550123", "+1-555-0123"})
  void aTelephoneNumberIsStillAGroup(String number) {
    assertThat(row("groups", number + "=3").entry().settings().groups())
        .containsExactly(group(number, 3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"imei", "user", "name", "profile", "groups", "n4", "relay"})
  void aFailedFormulaIsTheOneCauseInAnyColumn(String column) {
    Problem error = row(column, "#N/A").error();

    assertThat(List.of(error.code(), error.field())).containsExactly("spreadsheet-error", column);
  }
}
