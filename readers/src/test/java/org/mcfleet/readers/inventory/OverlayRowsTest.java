package org.mcfleet.readers.inventory;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Imei;
import org.mcfleet.model.Problem;
import org.mcfleet.readers.inventory.internal.ResolvedRow;
import org.mcfleet.readers.table.TableHints;

final class OverlayRowsTest extends InventoryFixture {
  private static final String PROFILES =
      "defaults: {n4: 6}\nprofiles: {patrol: {groups: 'north=5|east=2', n10: 1}, fire: {groups: f=1}}\n";
  private static final String PATROL =
      "imei,user,profile,Duty Station\n" + A + ",pc.ito,patrol,North\n";

  @Test
  void overlaysApplyInOrderAfterCellsProfilesAndDefaults() {
    useSettings(
        PROFILES
            + """
            overlays:
              first: {set: {n10: 3, n4: 1}, add-groups: {marathon: 3, north: 7}}
              second: {set: {n10: 4}, remove-groups: [east, nowhere]}
              third: {where: {groups: marathon}, set: {n5: 1}}
            """);

    assertThat(read("imei,profile,n10\n" + A + ",patrol,2\n").entry().settings())
        .isEqualTo(
            new DeviceSettings(
                List.of(group("north", 7), group("marathon", 3)),
                4,
                1,
                5,
                false,
                false,
                List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          duty_station: [south, NORTH]             | true
          Duty Station: Nort                       | false
          Duty Station: North, profile: fire       | false
          Duty Station: North, Profile: PATROL     | true
          Duty Station: ""                         | false
          user: "sip:PC.Ito@m.org"                 | true
          MCPTT ID: pc.ito                         | true
          user: ""                                 | false
          imei: 35209900-176148-1                  | true
          imei: 352099001761499                    | false
          tac: 35209900                            | true
          groups: [x, east]                        | true
          groups: f                                | false
          n10: 1, n4: 6.0, n5: 5, ipv6: no         | true
          relay: yes                               | false
          relay_groups: ""                         | true
          """)
  void whereComparesOurColumnsByMeaningAndOthersAsText(String where, boolean matches) {
    useSettings(PROFILES + "overlays: {o: {where: {" + where + "}, set: {n5: 9}}}");

    assertThat(read(PATROL).entry().settings().n5()).isEqualTo(matches ? 9 : 5);
  }

  @Test
  void aColumnThatAnOverlayReadsDrawsNoWarningAndAMappedOneIsStillOurs() {
    useSettings(
        PROFILES
            + "overlays: {o: {where: {Duty Station: north, Who: 'sip:u@m.org'}, set: {n5: 9}}}");
    hints = new TableHints(null, null, Map.of("user", "Who"), List.of());
    profile = "fire";

    Reading reading = read("imei,Who,Duty Station\n" + A + ",u,North\n");

    assertThat(reading.warnings()).isEmpty();
    assertThat(reading.entry().user()).isEqualTo("sip:u@m.org");
    assertThat(reading.entry().settings().n5()).isEqualTo(9);
  }

  @Test
  void aTableThatLacksAColumnIsRefusedUnlessTheOverlayHasEnded() {
    String overlay = PROFILES + "overlays:\n  o: {where: {Duty Staton: x}, set: {n5: 9}, %s}";
    useSettings(overlay.formatted("from: 2999-01-01T00:00Z"));

    Problem problem = refusal(PATROL);

    assertThat(problem.code()).isEqualTo("column-missing");
    assertThat(problem.explanation())
        .isEqualTo(
            "There is no column \"Duty Staton\", by which overlay o (fleet.yaml:5) picks rows. Did you mean Duty Station?");
    useSettings(overlay.formatted("until: 2001-01-01T00:00Z"));
    assertThat(read(PATROL).entry().settings().n5()).isEqualTo(5);
    useSettings(PROFILES + "overlays: {o: {where: {profile: fire}, set: {n5: 9}}}");
    assertThat(refusal(CLEAN).code()).isEqualTo("column-missing");
    profile = "fire";
    assertThat(read(CLEAN).entries()).allMatch(entry -> entry.settings().n5() == 9);
  }

  @Test
  void fromIsItsFirstMomentAndUntilTheFirstAfterIt() {
    useSettings(
        PROFILES
            + "overlays: {o: {set: {n5: 9}, from: '2027-04-01T06:00+01:00', until: '2027-04-02 00:00Z'}}");

    assertThat(List.of("01T04:59:59", "01T05:00:00", "01T23:59:59", "02T00:00:00"))
        .map(
            time ->
                first(PATROL, Instant.parse("2027-04-" + time + "Z")).sources().overlays().size())
        .containsExactly(0, 1, 1, 0);
  }

  @Test
  void aShareIsAlwaysTheSameAndRaisingItOnlyAdds() {
    List<Imei> few = picked("canary", "5");

    assertThat(few).hasSizeBetween(70, 130);
    assertThat(picked("canary", "20.5%")).hasSizeBetween(350, 470).containsAll(few);
    assertThat(picked("other", "5")).isNotEqualTo(few);
    assertThat(picked("canary", "0")).isEmpty();
    // Another hash would move every canary that is under way.
    assertThat(few.subList(0, 3)).extracting(Imei::serial).containsExactly(5, 7, 8);
  }

  @Test
  void aRowThatIsLeftWithNoGroupIsRejected() {
    useSettings(PROFILES + "overlays: {quiet: {remove-groups: 'north, EAST'}}");

    assertThat(read(PATROL).error().message())
        .startsWith("Under overlay quiet this row has no group");
  }

  @Test
  void aRejectedRowStillNamesItsBlockAndAFailedFormulaIsNoAnswer() {
    useSettings("overlays: {missing: {where: {Status: [stolen, lost]}, block: true}}");

    ResolvedRow stolen = first("imei,groups,Status\n" + A + ",,Stolen\n", Instant.EPOCH);

    assertThat(stolen.outcome().value()).isNull();
    assertThat(stolen.sources().blockedBy()).isEqualTo("missing");
    assertThat(row("Status", "#N/A").error().code()).isEqualTo("spreadsheet-error");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          where: {a: b}                                 | changes nothing
          block: true                                   | would block every device
          where: , set: {n10: 1}                        | It has no value
          where: {a: []}, block: true                   | A value is missing
          where: {a: }, block: true                     | A value is missing
          add-group: {a: 1}                             | Did you mean add-groups?
          add-groups: [a]                               | "a" has no priority
          add-groups: {+a: 1}                           | begins with a sign
          remove-groups: [b]                            | "b" is not listed
          set: {n10: 5}                                 | from 1 to 4
          set: {user: x}                                | no setting "user"
          set: {n10: 1}, percent: 101                   | from 0 to 100
          set: {n10: 1}, from: 2027-04-01T06:00         | with its offset from UTC
          set: {n10: 1}, from: 2027-04-01T06:00Z, until: 2027-04-01T07:00+01:00 | never apply
          """)
  void aFaultyOverlayIsAnErrorOfTheSettingsWithItsLine(String overlay, String explanation) {
    Problem problem =
        usageError(
            () -> {
              useSettings("groups: [a]\noverlays:\n  o: {" + overlay + "}");
              inventory(); // A group's name is judged once a groups table has had its say.
            });

    assertThat(problem.explanation()).contains(explanation);
    assertThat(problem.position().line()).isEqualTo(4);
  }

  @Test
  void aSignedGroupInARowPointsToOverlays() {
    assertThat(row("groups", "+marathon=3").error().remedy()).contains("add-groups", "overlays");
  }

  private List<Imei> picked(String name, String percent) {
    useSettings(
        "defaults: {groups: a=1}\noverlays: {%s: {percent: %s, set: {n5: 9}}}"
            .formatted(name, percent));
    StringBuilder rows = new StringBuilder("imei\n");
    IntStream.rangeClosed(1, 2000)
        .forEach(serial -> rows.append(new Imei(35209900, serial)).append('\n'));
    return read(rows.toString()).entries().stream()
        .filter(entry -> entry.settings().n5() == 9)
        .map(entry -> (Imei) entry.devices())
        .toList();
  }

  private ResolvedRow first(String csv, Instant time) {
    try (InventoryRows rows = inventory(file("fleet", csv.getBytes(UTF_8))).open(time)) {
      return rows.next().resolveWithSources();
    }
  }
}
