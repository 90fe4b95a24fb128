package org.mcfleet.readers.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.table.TableHints;
import org.mcfleet.readers.text.Encoding;

class EncodingsTest extends InventoryFixture {
  private static final String ASCII_ROWS = (B + ",,Pool,ems=3\n").repeat(5000);

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-8, false",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-16BE, false",
    "UTF-32LE, true"
  })
  void unicodeIsReadWithOrWithoutAByteOrderMark(String charset, boolean marked) {
    Reading reading = read(encoded((marked ? "\uFEFF" : "") + CLEAN, charset));

    assertClean(reading);
    assertThat(reading.warnings()).isEmpty();
    assertThat(reading.detected().get(0).form()).startsWith(charset);
  }

  @Test
  void windows1252IsReadWithAWarningEvenWhereItsFirstAccentIsOnTheLastLine() {
    Reading reading = read(encoded(HEADER + ASCII_ROWS + A + ",,Café – 5 €,ems=3", "windows-1252"));

    assertThat(reading.entries().get(5000).name()).isEqualTo("Café – 5 €");
    assertThat(reading.warnings())
        .singleElement()
        .satisfies(
            warning -> {
              assertThat(warning.code()).isEqualTo("encoding-assumed");
              assertThat(warning.position().line()).isEqualTo(5002);
              assertThat(warning.message()).contains("Windows-1252", "\"Café\"");
            });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Größe „Süß“ Straße",
        "L’été «\u00A0café\u00A0» Œuvre",
        "Estação São João nº 5",
        "¿Año? ¡Sí!",
        "Hyvää yötä",
        "Þórður Ærø Åse",
        "20 m³ 5°C £5 Radio™",
        "Città Forlì"
      })
  void westernLanguagesAreTakenForWindows1252(String name) {
    assertThat(read(encoded(HEADER + A + ",," + name + ",ems=3\n", "windows-1252")).entry().name())
        .isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1251, Пожарная часть",
    "KOI8-R, Скорая",
    "windows-1253, Πυροσβεστική",
    "windows-1250, Straż Łódź",
    "windows-1250, Michał",
    "windows-1250, Dvořák",
    "windows-1254, Işık",
    "ISO-8859-2, Śląsk",
    "IBM850, Müller",
    "IBM850, Gerät",
    "x-MacRoman, José",
    "Shift_JIS, 消防署",
    "GBK, 消防队",
    "EUC-KR, 소방서"
  })
  void anotherCodePageIsRefusedUntilItIsNamed(String charset, String name) {
    byte[] bytes = encoded(HEADER + A + ",," + name + ",ems=3\n", charset);

    Problem refusal = refusal(bytes);
    hints = new TableHints(Charset.forName(charset), null, Map.of(), List.of());

    assertThat(refusal.position().line()).isEqualTo(2);
    assertThat(refusal.remedy()).contains("--encoding");
    assertThat(read(bytes).entry().name()).isEqualTo(name);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, windows-1252, 0",
    "windows-1252, UTF-8, 0",
    "UTF-8, windows-1252, 1",
    "windows-1252, UTF-8, 1"
  })
  void filesOfTwoEncodingsThatWereJoinedAreRefused(String first, String second, int gaps) {
    var joined = new ByteArrayOutputStream();
    joined.writeBytes(encoded(CLEAN + ASCII_ROWS.repeat(gaps), first));
    joined.writeBytes(encoded(ROWS, second));

    Problem refusal = refusal(joined.toByteArray());

    assertThat(refusal.code()).isEqualTo("encoding-broken");
    assertThat(refusal.position().line()).isIn(2L, 4 + 5000L * gaps);
  }

  @Test
  void aByteOrderMarkBeatsTheNamedEncodingAndPlainUtf8GetsAWarning() {
    hints = new TableHints(Charset.forName("windows-1250"), null, Map.of(), List.of());

    assertClean(read("\uFEFF" + CLEAN));
    assertThat(read(CLEAN).warnings())
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .contains("looks like UTF-8");
  }

  @Test
  void utf16ThatIsCutInsideACharacterIsRefusedAtThatLine() {
    byte[] whole = encoded("\uFEFF" + CLEAN, "UTF-16LE");

    assertThat(refusal(Arrays.copyOf(whole, whole.length - 3)).position().line()).isEqualTo(3);
  }

  @Test
  void aCharacterThatWasLostEarlierNeverReachesAnEntry() {
    assertThat(row("name", "Caf\uFFFD").error().message()).contains("U+FFFD");
    assertThat(row("user", "caf\uFFFD").error().code()).isEqualTo("user-syntax");
    assertThat(row("groups", "caf\uFFFD=1").error().code()).isEqualTo("group-syntax");
  }

  @Test
  void aSmallFileIsDecodedWholeOrRefusedWithItsLine() throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
      assertThat(Encoding.decode("f", encoded("\uFEFFa: é\r\n", charset))).isEqualTo("a: é\r\n");
    }
    assertThatThrownBy(() -> Encoding.decode("f", encoded("a: b\r\nc: é\r\n", "windows-1252")))
        .isInstanceOfSatisfying(
            Failure.class, e -> assertThat(e.problems().get(0).position()).hasToString("f:2"));
  }
}
