package org.mcfleet.readers.inventory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Position;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Subject;

class DevicesTest extends InventoryFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        A,
        "35209900176148",
        "3520990017614823",
        "3520990017614823.0",
        "35-209900-176148-23",
        "3,520,990,017,614,823",
        "35-209900-176148-1",
        "35 209900 176148 1",
        "\u00A035\u00A0209900\u202F176148\u20111\u200E",
        "'" + A,
        "=\"" + A + "\"",
        A + ".0",
        A + ",00",
        "35209900176148.0",
        "352,099,001,761,481",
        "35.209900.176148.1",
        "3.52099001761481E+14",
        "IMEI:" + A,
        "urn:gsma:imei:35209900-176148-0"
      })
  void everySpellingIsOneAndTheSameDevice(String text) {
    Reading reading = row("imei", text);

    assertThat(reading.entry().devices()).isEqualTo(DEVICE_A);
    assertThat(reading.problems()).isEmpty();
    assertThat(DeviceText.read(text, false, Position.NOWHERE).value()).isEqualTo(DEVICE_A);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3.52099E+14|imei-rounded",
        "3,52099E+14|imei-rounded",
        "3.5209900176148E+14|imei-rounded",
        "352099000000000|imei-rounded",
        "352099001800000|imei-rounded",
        "3520990000000000|imei-rounded",
        "352099001761482|imei-check-digit",
        "3520990017614|imei-length",
        "35209900176148123|imei-length",
        "13263001761486|imei-ambiguous",
        "35209900I761481|imei-syntax",
        "35209900176148.1|imei-syntax",
        "-352099001761481|imei-syntax",
        "A0000012345678|imei-syntax",
        "35209900, 35209901|imei-syntax",
        "35209900-35209901|imei-syntax",
        "4000001-4000099|imei-syntax",
        "352099001761481/2|imei-syntax",
        "35-209900-176148-1-9|imei-syntax",
        "urn:gsma:imei:35209900-176148-1|instance-id-syntax",
        "urn:uuid:1234|instance-id-syntax"
      })
  void anImeiThatIsWrongOrDamagedIsRejectedAndNamesNoDevice(String text, String code) {
    Reading reading = row("imei", text);

    assertThat(reading.error().code()).isEqualTo(code);
    assertThat(reading.error().field()).isEqualTo("imei");
    assertThat(reading.error().message()).contains(text);
    assertThat(reading.rows().get(0).subjects()).isEmpty();
  }

  @Test
  void aRoundedNumberIsRejectedEvenWhereItsCheckDigitFits() {
    Imei lucky =
        IntStream.range(352090, 352100)
            .mapToObj(top -> new Imei(top * 100, 0))
            .filter(imei -> imei.checkDigit() == 0)
            .findFirst()
            .orElseThrow();

    assertThat(row("imei", lucky.toString()).error().code()).isEqualTo("imei-rounded");
    assertThat(row("imei", Imei.tacText(lucky.tac()) + "-000000-0").entry().devices())
        .isEqualTo(lucky);
  }

  @Test
  void fourteenDigitsThatMayBeRoundedGetAWarningUnlessTheyStartARange() {
    assertThat(row("imei", "35209900000000").codes()).containsExactly("imei-rounded");
    assertThat(row("imei", "", "imei_from", "35209900000000", "imei_to", A).codes()).isEmpty();
  }

  @Test
  void aFinalZeroIsAcceptedOnlyWithSpareDigitAndNeverAfterFourMore() {
    assertThat(row("imei", "352099001761480").error().remedy()).contains("--spare-digit");
    spareDigit = true;

    assertThat(row("imei", "352099001761480").entry().devices()).isEqualTo(DEVICE_A);
    assertThat(row("imei", "352099001760000").entry().devices())
        .isEqualTo(new Imei(35209900, 176000));
    assertThat(row("imei", "352099001800000").error().code()).isEqualTo("imei-rounded");
    assertThat(row("imei", "352099001761482").error().code()).isEqualTo("imei-check-digit");
  }

  @Test
  void aTacOrSerialNumberIsPaddedWithAWarningButAShortImeiIsRejected() {
    Reading reading = row("imei", "", "tac", "1326300", "snr_from", "7.0", "snr_to", "000120");
    Imei early = new Imei(1326300, 176148);

    assertThat(reading.entry().devices()).isEqualTo(new Devices.Range(1326300, 7, 120));
    assertThat(reading.problems()).extracting(Problem::field).containsExactly("tac", "snr_from");
    assertThat(row("imei", "4401451761486").error().remedy()).contains("leading zeros");
    assertThat(row("imei", early.toString()).entry().devices()).isEqualTo(early);
  }

  @Test
  void eachOfTheFourWaysNamesItsDevices() {
    UUID uuid = UUID.fromString("f81d4fae-7dec-11d0-a765-00a0c91e6bf6");

    assertThat(row("imei", "", "imei_from", A, "imei_to", B).entry().devices())
        .isEqualTo(new Devices.Range(35209900, 176148, 176149));
    assertThat(row("imei", "", "imei_from", A, "imei_to", A, "user", "u").entry().devices())
        .isEqualTo(DEVICE_A);
    assertThat(row("imei", "", "tac", "35209900").entry().devices())
        .isEqualTo(new Devices.Model(35209900));
    assertThat(row("imei", "", "tac", "35209900", "SNR", "176148").entry().devices())
        .isEqualTo(DEVICE_A);
    assertThat(
            row("imei", "", "instance_id", ("urn:uuid:" + uuid).toUpperCase(Locale.ROOT))
                .entry()
                .devices())
        .isEqualTo(new Device.Uuid(uuid));
    assertThat(row("imei", "", "instance_id", uuid.toString()).entry().devices())
        .isEqualTo(new Device.Uuid(uuid));
  }

  @ParameterizedTest
  @CsvSource({
    "'', device-missing",
    "imei " + A + " tac 35209900, device-repeated",
    "tac 35209900 snr 000001 snr_to 000002, device-repeated",
    "imei_from " + A + ", range-incomplete",
    "tac 35209900 snr_to 000002, range-incomplete",
    "snr_from 000001 snr_to 000002, range-incomplete",
    "imei_from " + B + " imei_to " + A + ", range-reversed",
    "tac 35209900 snr_from 000002 snr_to 000001, range-reversed",
    "imei_from " + A + " imei_to 35209901000001, range-across-tacs",
    "tac 352099001, tac-syntax",
    "tac 3.52E+07, imei-rounded",
    "tac 35209900 snr_from 000001 snr_to 1234567, serial-syntax",
    "tac 35209900 user unit1, user-on-range"
  })
  void aRowNamesItsDevicesInExactlyOneWholeWay(String cells, String code) {
    assertThat(row(("imei  " + cells).split(" ", cells.isEmpty() ? 2 : -1)).error().code())
        .isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"100-199", "100 – 199", "100..199", "100/101", "100, 101", "100 101", "1-9.0"})
  void aRangeOrAListIsNotJoinedIntoOneSerialNumber(String cell) {
    Problem error = row("imei", "", "tac", "35209900", "snr", cell).error();

    assertThat(error.code()).isEqualTo("serial-syntax");
    assertThat(error.remedy()).contains("snr_from and snr_to");
  }

  @ParameterizedTest
  @ValueSource(strings = {"176148.0", "176'148", "176\u00A0148,00", "1.76148E+05"})
  void aSerialNumberSurvivesASpreadsheetsFormatting(String cell) {
    assertThat(row("imei", "", "tac", "35-209900", "snr", cell).entry().devices())
        .isEqualTo(DEVICE_A);
  }

  @Test
  void everyFaultOfARowIsToldAtOnceAndItsDeviceIsStillNamed() {
    Reading reading = row("user", "two words", "groups", "a=8|b", "n10", "5", "ipv6", "maybe");

    assertThat(reading.problems())
        .extracting(Problem::field)
        .containsExactly("user", "groups", "groups", "n10", "ipv6");
    assertThat(reading.rows().get(0).subjects())
        .containsExactly(new Subject.ForDevices(DocumentKind.UE_CONFIG, DEVICE_A));
  }
}
