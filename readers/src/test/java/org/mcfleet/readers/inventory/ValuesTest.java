package org.mcfleet.readers.inventory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Problem;

class ValuesTest extends InventoryFixture {
  @ParameterizedTest
  @CsvSource({
    "yes, no",
    "Y, N",
    "1, 0",
    "TRUE, FALSE",
    "On, Off",
    "1.0, 0.0",
    "' true ', '\u00A0false'"
  })
  void booleansAreReadAsPeopleTypeThem(String yes, String no) {
    useSettings("defaults: {relay: true}");

    DeviceSettings values = row("ipv6", yes, "relay", no).entry().settings();

    assertThat(values.ipv6()).isTrue();
    assertThat(values.relay()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"4", "4.0", "4,0", "4.00", "04", " 4 ", "'4"})
  void wholeNumbersMayHaveADecimalZero(String text) {
    assertThat(row("n10", text).entry().settings().n10()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({
    "n10, 0",
    "n10, 5",
    "n10, 2.5",
    "n4, 0",
    "n4, '1,000'",
    "n5, -1",
    "n5, 99999999999999999999",
    "ipv6, 2",
    "relay, ja"
  })
  void aValueOutOfRangeIsRejectedWithItsColumnAndText(String column, String text) {
    Problem error = row(column, text).error();

    assertThat(error.field()).isEqualTo(column);
    assertThat(error.message()).startsWith(Problem.quote(text));
  }

  @Test
  void aCellBeatsItsProfileWhichBeatsTheDefaults() {
    useSettings(
        "defaults: {groups: d=1, n10: 1, n4: 6, ipv6: true}\nprofiles: {Engine: {groups: p=2, n10: 3, n5: 9}}");

    Reading reading =
        read(
            "imei,profile,groups,n10,ipv6\n"
                + A
                + ",,,,\n"
                + A
                + ",ENGINE,,,\n"
                + A
                + ",engine,c=3,4,no\n");

    assertThat(reading.entries())
        .extracting(InventoryEntry::settings)
        .containsExactly(
            new DeviceSettings(List.of(group("d", 1)), 1, 6, 5, true, false, List.of()),
            new DeviceSettings(List.of(group("p", 2)), 3, 6, 9, true, false, List.of()),
            new DeviceSettings(List.of(group("c", 3)), 4, 6, 9, false, false, List.of()));
    assertThat(reading.entries())
        .extracting(InventoryEntry::profile)
        .containsExactly(null, "Engine", "Engine");
  }

  @Test
  void anUnknownProfileIsRejectedWithASuggestion() {
    useSettings("profiles: {engine: {n10: 1}}");

    assertThat(row("profile", "engin", "groups", "").error().explanation())
        .isEqualTo("There is no profile \"engin\". Did you mean engine?");
    profile = "ladder";
    assertThat(usageError(this::inventory).remedy()).isEqualTo("The settings have engine.");
  }

  @Test
  void aBadValueInTheSettingsIsAUsageErrorWithItsLine() {
    Problem error =
        usageError(() -> useSettings("profiles:\n  engine:\n    n10: 2\n    groups: dispatch=9\n"));

    assertThat(error.position()).hasToString("fleet.yaml:5");
    assertThat(error.code()).isEqualTo("priority-invalid");
  }

  @ParameterizedTest
  @CsvSource({
    "unit1, sip:unit1@m.org",
    "Unit1@x.org, sip:Unit1@x.org",
    "Sip:u@x.org, sip:u@x.org",
    "tel:+112, tel:+112",
    "+112, sip:+112@m.org",
    "jörg, sip:j%C3%B6rg@m.org",
    "jo\u0308rg, sip:j%C3%B6rg@m.org"
  })
  void aUserBecomesAUri(String typed, String uri) {
    assertThat(row("user", typed).entry().user()).isEqualTo(uri);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two words",
        "a;b",
        "a@",
        "@x",
        "a@b@c",
        "sip:",
        "a\u200Bb",
        "a\nb",
        "a@münchen.de",
        "N/A",
        "-",
        "admin",
        "4.91512E+12"
      })
  void aUserThatIsNoUriOrNoUserIsRejected(String typed) {
    assertThat(row("user", typed).error().code()).isEqualTo("user-syntax");
  }

  @Test
  void usersAndNamesHaveALimitedLength() {
    assertThat(row("user", "u".repeat(245), "name", "n".repeat(1024)).entry().user()).hasSize(255);
    assertThat(row("user", "u".repeat(246), "name", "n".repeat(1025)).codes())
        .containsExactly("user-syntax", "text-unfit");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R&D <\"A\"> 'b' ]]>",
        "消防 Пожар إطفاء 🚒",
        "'t Hart",
        "=1+1",
        "a  b\u00A0c",
        "007"
      })
  void aNameComesThroughIntact(String name) {
    assertThat(row("name", name).entry().name()).isEqualTo(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a\0b", "a\u0007b", "a\u000Bb", "a\u0085b", "a\uFFFFb", "a\u0001"})
  void aNameThatNoDocumentCanHoldIsRejected(String name) {
    assertThat(row("name", name).error().code()).isEqualTo("text-unfit");
  }

  @Test
  void aFailedFormulaIsNoName() {
    assertThat(row("name", "#REF!").error().code()).isEqualTo("spreadsheet-error");
  }
}
