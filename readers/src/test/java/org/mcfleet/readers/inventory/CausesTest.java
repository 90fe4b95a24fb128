package org.mcfleet.readers.inventory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.table.TableHints;

/** Other systems' exports are read as they are, or refused for their real cause. */
class CausesTest extends InventoryFixture {
  @BeforeEach
  void giveDefaults() {
    useSettings("defaults: {groups: base=1}");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "IMEI,Device ID,Device name,Serial number,MEID,ICCID,EID,UserId,Primary user UPN,Category,OS,Model,Ownership,WiFiIPv4Address,Phone number",
        "IMEI,Display Name,UDID,Username,Full Name,Room,Site,IP Address,Asset Tag,Last Inventory Update,IMEI2",
        "IMEI/MEID,IMEI/MEID 2,Serial number,Model,User ID,Tags,Status,Order number,Reseller",
        "IMEI,Friendly Name,Last Seen,Organization Group,Group ID,First Name,Last Name,Platform,UID",
        "IMEI,Device Make,Device Mode,Device IMSI,Device MEID,SSID,GUID,Prod"
      })
  void theUsualColumnsOfDeviceManagementArePassedOver(String header) {
    Reading reading =
        read(header + "\n" + A + ",x".repeat(header.split(",", -1).length - 1) + "\n");

    assertThat(reading.entry().devices()).isEqualTo(DEVICE_A);
    assertThat(reading.entry().user()).isNull();
  }

  @Test
  void ofTwoUsualHeadersTheRemedyChoosesOne() {
    String csv = "IMEI,Display Name,Device Name\n" + A + ",x,y\n";

    assertThat(refusal(csv).remedy()).contains("--column name=\"Display Name\"");
    hints = new TableHints(null, null, Map.of("name", "Display Name"), List.of());
    assertThat(read(csv).entry().name()).isEqualTo("x");
  }

  @Test
  void anotherSystemsProfileColumnGetsTheOptionThatPassesItOver() {
    assertThat(row("Profile", "Enrolment").error().remedy()).contains("--ignore-column");
  }

  @Test
  void aRowThatSaysImeiIsNotTakenForTheHeader() {
    String csv = "Handsets\nkind,number,maker\nIMEI," + A + ",Acme\n";

    Problem refusal = refusal(csv);

    assertThat(refusal.position().line()).isEqualTo(2);
    assertThat(refusal.explanation())
        .contains("\"kind\", \"number\", \"maker\"", "--column imei=number");
    hints = new TableHints(null, null, Map.of("imei", "number"), List.of());
    assertThat(read(csv).entry().devices()).isEqualTo(DEVICE_A);
  }

  @ParameterizedTest
  @ValueSource(strings = {"%s, %s", "%s %s", "%s/%s", "%s;%s", "%s\n%s", "IMEI1: %s IMEI2: %s"})
  void twoImeisInACellAreCalledThat(String cell) {
    assertThat(row("imei", cell.formatted(A, B)).error().message()).contains("holds two IMEIs");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Radio,,Talkgroups\nIMEI,User,\n%s,u,a=1\n",
        "Radio,Talkgroups,Holder\nIMEI,,User\n%s,a=1,u\n",
        "IMEI,Talkgroups,Holder\nIMEI,,User\n%s,a=1,u\n",
        "IMEI,Radio,\n,User,Talkgroups\n%s,u,a=1\n"
      })
  void aHeaderOfTwoRowsIsNamed(String csv) {
    Problem refusal = refusal(csv.formatted(A));

    assertThat(refusal.code()).isEqualTo("header-split");
    assertThat(refusal.message()).contains("two rows", "\"Talkgroups\"");
  }

  @Test
  void aTitleAboveAnEmptyColumnOrAnEmptyRowIsStillATitle() {
    assertThat(read("Name,Metro\n\n,imei\n0," + A + "\n").entry().devices()).isEqualTo(DEVICE_A);
    assertThat(read("Name,Metro\n,imei\n," + A + "\n").entry().devices()).isEqualTo(DEVICE_A);
  }

  @Test
  void rowsThatAreEachOneCellAreCalledThat() throws IOException {
    assertThat(refusal("\"name,\"\"imei\"\"\"\n\"x,\"\"" + A + "\"\"\"\n").message())
        .startsWith("Each row is one quoted cell");
    assertThat(refusal(new Sheet().row("name;imei").row("x;" + A).bytes()).message())
        .startsWith("Each row is one cell");
    assertThat(read("imei,name\n\"" + A + ",\"\"a, b\"\"\"\n").error().message())
        .startsWith("This whole row is one cell");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, 0, UTF-16LE, false",
    "UTF-8, 0, UTF-16LE, true",
    "UTF-8, 0, UTF-16BE, false",
    "UTF-8, 30, UTF-16BE, true",
    "UTF-8, 9000, UTF-16LE, false",
    "UTF-8, 9000, UTF-16LE, true",
    "windows-1252, 30, UTF-16LE, true"
  })
  void appendedUtf16IsNamedAtTheLineWhereItBegins(
      String first, int gap, String second, boolean marked) {
    var joined = new ByteArrayOutputStream();
    joined.writeBytes(encoded(CLEAN + (B + ",,Pool,ems=3\r\n").repeat(gap), first));
    joined.writeBytes(encoded((marked ? "\uFEFF" : "") + ROWS.repeat(9), second));

    Problem refusal = refusal(joined.toByteArray());

    assertThat(refusal.message()).startsWith(second + " begins on this line");
    assertThat(refusal.position().line()).isEqualTo(4 + gap);
  }

  @Test
  void utf16WhoseTitleHasNoZeroByteIsStillRead() {
    assertClean(read(encoded("上海消防\n" + CLEAN, "UTF-16LE")));
  }
}
