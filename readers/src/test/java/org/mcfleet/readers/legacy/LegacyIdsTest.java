package org.mcfleet.readers.legacy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.Device;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Imei;
import org.mcfleet.model.InputFile;
import org.mcfleet.model.Outcome;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.table.TableHints;

final class LegacyIdsTest {
  private static final Imei FIRST = new Imei(35209900, 176148);
  private static final Imei LAST = new Imei(35209900, 176199);
  private static final LegacyIds IDS = new LegacyIds(IdMap.NONE, false);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "35209900176148",
        "352099001761481",
        "3520990017614823",
        "35-209900-176148-1",
        "35 209900 176148 1",
        "35/209900/176148/1",
        "35.209900.176148.1",
        "35-209900-176148-23",
        "imei:352099001761481",
        "IMEI: 35-209900-176148-1",
        "urn:gsma:imei:35209900-176148-0",
        "352099001761481,"
      })
  void everySpellingOfAnImeiIsOneDevice(String text) {
    assertThat(IDS.read(text).value()).containsExactly(FIRST);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "35209900176148-35209900176199", "352099001761481..35209900176199",
        "35209900176148 - 35209900176199", "35209900176148 .. 35209900176199",
        "35-209900-176148-1-35-209900-176199", "35 209900 176148 1 - 35 209900 176199",
        "imei:35209900176148..imei:35209900176199"
      })
  void twoImeisJoinedByADashOrDotsAreARange(String text) {
    assertThat(IDS.read(text).value()).containsExactly(new Devices.Range(35209900, 176148, 176199));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "35209900176148,35209900176199", "35209900176148 35209900176199",
        "35 209900 176148 1, 35 209900 176199", "35-209900-176148-1\n  35-209900-176199"
      })
  void aCommaOrASpaceMakesAList(String text) {
    assertThat(IDS.read(text).value()).containsExactly(FIRST, LAST);
  }

  @Test
  void aUuidMayBeBareAndARangeMayStartAtARoundNumber() {
    UUID uuid = UUID.fromString("2f6b8c4e-1a2b-4c3d-9e8f-0a1b2c3d4e5f");
    Outcome<List<Devices>> read =
        IDS.read(uuid + " urn:uuid:" + uuid + " " + new Imei(35209900, 0) + ".." + FIRST);

    assertThat(read.problems()).isEmpty();
    assertThat(read.value())
        .containsExactly(
            new Device.Uuid(uuid), new Device.Uuid(uuid), new Devices.Range(35209900, 0, 176148));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "RADIO-7 | legacy-id-unread",
        "352099001761481 RADIO-7 | legacy-id-unread",
        ", | legacy-id-unread",
        "35209900-35209901 | legacy-id-unread",
        "35209900 35209901 | legacy-id-unread",
        "4000001 4000002 | legacy-id-unread",
        "4000001-4000099 | legacy-id-unread",
        "555-1234 555-1235 | legacy-id-unread",
        "35209900,176148 | legacy-id-unread",
        "35209900..176148 | legacy-id-unread",
        "352099001761481-5 | legacy-id-unread",
        "35209900176148-176199 | legacy-id-unread",
        "352099001761482 | imei-check-digit",
        "35209900176199-35209900176148 | legacy-range-invalid",
        "35209900176148..35209901176199 | legacy-range-invalid"
      })
  void whatCannotBeReadWhollyIsAnError(String text, String code) {
    Outcome<List<Devices>> read = IDS.read(text);

    assertThat(read.value()).isNull();
    assertThat(read.problems()).extracting(Problem::code).containsOnly(code);
  }

  @Test
  void theMapSuppliesWholeTextsAndItemsOfAList() throws IOException {
    LegacyIds ids =
        new LegacyIds(
            map(
                "legacy_id,imei,instance_id\nEngine 7,%s,\nL2,,%s\n"
                    .formatted(FIRST, LAST.instanceId())),
            false);

    assertThat(ids.read("Engine\n 7").value()).containsExactly(FIRST);
    assertThat(ids.read("Engine 7, L2 " + FIRST).value()).containsExactly(FIRST, LAST, FIRST);
  }

  @Test
  void mappedNumbersAreAListEvenIfTogetherTheyCouldBeAnImei() throws IOException {
    LegacyIds ids =
        new LegacyIds(
            map("legacy_id,imei\n400001,%s\n40000002,%s\n".formatted(FIRST, LAST)), false);

    assertThat(ids.read("400001 40000002").value()).containsExactly(FIRST, LAST);
    assertThat(ids.read("40000002\t400001").value()).containsExactly(LAST, FIRST);
  }

  @Test
  void aLargeMapGivesEachIdItsOwnDeviceAndNoOtherIdAny() throws IOException {
    List<Device> devices = new ArrayList<>();
    StringBuilder table = new StringBuilder("legacy_id,instance_id\n");
    for (int i = 0; i < 5000; i++) {
      devices.add(i % 3 == 0 ? new Device.Uuid(new UUID(-i, i)) : new Imei(35209900, i));
      table.append("R").append(i).append(',').append(devices.get(i).instanceId()).append('\n');
    }
    IdMap map = map(table.toString());

    for (int i = 0; i < devices.size(); i++) {
      assertThat(map.deviceOf("R" + i)).isEqualTo(devices.get(i));
      assertThat(map.deviceOf("r" + i)).isNull();
    }
  }

  @Test
  void everyBadRowOfAMapIsReportedWithItsLine() {
    String table = "legacy_id,imei\nA,%s\nA,%s\nB,\nC,352099001761482\n".formatted(FIRST, LAST);

    assertThatThrownBy(() -> map(table))
        .isInstanceOfSatisfying(
            Failure.class,
            failure ->
                assertThat(failure.problems())
                    .map(problem -> problem.position() + " " + problem.code())
                    .containsExactly(
                        "ids.csv:3 id-map-conflict",
                        "ids.csv:4 id-map-row",
                        "ids.csv:5 imei-check-digit"));
  }

  @Test
  void theMapsIdsAreReadWithoutAnotherProgramsDecimalZero() throws IOException {
    IdMap map = map("legacy_id,imei\n815.0,352099001761481.0\n=\"'NA\",35209900176199\n");

    assertThat(map.deviceOf("815")).isEqualTo(FIRST);
    assertThat(map.deviceOf("NA")).isEqualTo(LAST);
  }

  @ParameterizedTest
  @ValueSource(strings = {"815.0", "nan", "NULL", "#N/A", "1e+05"})
  void whatAProgramWroteInPlaceOfAnIdRefusesTheMap(String id) {
    assertThatThrownBy(() -> map("legacy_id,imei\n" + id + ",352099001761481\n"))
        .isInstanceOfSatisfying(
            Failure.class,
            e ->
                assertThat(e.problems())
                    .singleElement()
                    .extracting(Problem::field)
                    .isEqualTo("legacy_id"));
  }

  private IdMap map(String table) throws IOException {
    Path file = Files.writeString(folder.resolve("ids.csv"), table);
    return IdMap.read(new InputFile("ids.csv", file), TableHints.NONE, false);
  }
}
