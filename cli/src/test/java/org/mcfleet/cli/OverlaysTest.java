package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.testing.SampleSettings.generating;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.testing.Database;

final class OverlaysTest {
  private static final String KINDS =
      generating(
          "[ue-config, user-profile, group, mcvideo-ue-config, mcvideo-user-profile, mcdata-user-profile]");
  private static final String MARATHON =
      """
      overlays:
        marathon:
          where: {Station: [north, east]}
          add-groups: {marathon: 3}
          from: 2007-04-01T06:00+01:00
          until: 2007-04-02T00:00+01:00
      """;
  private static final String ROWS =
      "imei,user,groups,Station\n#1,ito,a=1,North\n#2,kay,a=1,East\n#3,lee,a=1,South\n";
  private static final String BEFORE = "2007-03-31T12:00Z";
  private static final String DURING = "2007-04-01T12:00Z";

  @TempDir Path folder;
  private Site site;

  @BeforeEach
  void openSite() {
    site = new Site(Database.H2, folder);
    site.settings(KINDS + MARATHON);
  }

  private String summary(String rows, Object... options) {
    return site.run(site.provisionArguments(rows, options)).exits(0).out();
  }

  @Test
  void anEventGivesWhatEditedRowsWouldAndThenTheOldBytesBack() {
    assertThat(summary(ROWS, "--at", BEFORE))
        .contains("Overlay marathon waits for 2007-04-01T06:00+01:00.");
    Map<String, String> plain = site.view();

    assertThat(summary(ROWS, "--at", DURING))
        .contains(
            "Overlays are judged as of 2007-04-01T12:00:00Z.",
            "Overlay marathon has begun: it applies to 2 rows, until 2007-04-02T00:00+01:00.");
    Site edited = new Site(Database.H2, folder);
    edited.settings(KINDS);
    edited.provision(ROWS.replaceAll("a=1,(North|East)", "a=1|marathon=3,")).exits(0);
    assertThat(site.view()).isEqualTo(edited.view()).isNotEqualTo(plain);

    site.settings(KINDS + MARATHON);
    Cli quiet = site.provision(ROWS, "--at", DURING).exits(0);
    assertThat(counts(quiet)).containsExactly(0, 0, site.view().size(), 0);
    assertThat(quiet.json().get("overlays"))
        .hasToString("[{\"name\":\"marathon\",\"state\":\"active\",\"rows\":2,\"rows_before\":2}]");
    assertThat(quiet.codes()).isEmpty();
    assertThat(site.run("runs", "--json").json().at("/runs/0/as_of").asString())
        .isEqualTo("2007-04-01T12:00:00Z");

    assertThat(site.run("export", folder.resolve("during.csv")).exits(0).err())
        .contains("values of overlay marathon");

    assertThat(summary(ROWS)).contains("Overlay marathon has ended, and is taken off 2 rows.");
    assertThat(site.view()).isEqualTo(plain);
    assertThat(summary(ROWS)).contains("Overlay marathon is over");
    assertThat(site.run("export", folder.resolve("after.csv")).exits(0).err())
        .doesNotContain("overlay");
  }

  @Test
  void aPreviewNamesTheOverlayBehindEachChange() {
    site.settings(
        KINDS
            + MARATHON
            + "  calls: {where: {user: lee}, set: {n10: 4}, until: 2008-01-01T00:00Z}\n");
    summary(ROWS, "--at", BEFORE);

    assertThat(summary(ROWS.replace("a=1,East", "a=2,East"), "--dry-run", "--at", DURING))
        .contains(
            "2 devices: group marathon added (overlay marathon)\n",
            "1 device: priority of a 1 → 2\n",
            "Overlay marathon has begun");
    summary(ROWS, "--at", DURING);
    assertThat(summary(ROWS, "--dry-run"))
        .contains(
            "2 devices: group marathon removed (overlay marathon no longer applies)",
            "1 device: n10 4 → 2 (overlay calls no longer applies)");
  }

  @Test
  void aDeviceIsBlockedIfAnyOfItsRowsSaysSo() {
    site.settings(KINDS + "overlays: {missing: {where: {Status: stolen}, block: true}}");

    site.provision("imei,groups,Status\n#1,a=1,in use\n#1,a=1,stolen\n").exits(0);

    assertThat(site.run("get", Site.imei(1), "--json").exits(1).codes()).containsExactly("blocked");
  }

  @Test
  void itBeginsAgainAfterARollbackAndEndsWhenItLeavesTheSettings() {
    summary(ROWS, "--at", BEFORE);
    summary(ROWS, "--at", DURING);
    site.run("rollback").exits(0);

    assertThat(summary(ROWS, "--at", DURING)).contains("Overlay marathon has begun");

    site.settings(KINDS);
    Cli partial = site.provision(ROWS.replace("#2,kay,a=1,East\n", "")).exits(0);
    assertThat(partial.json().at("/overlays/0/state").asString()).isEqualTo("ended");
    assertThat(partial.codes()).contains("overlay-lingers");
  }

  @Test
  void oneThatMatchesNoRowGetsAWarningAndALostColumnStopsTheRun() {
    Cli unused = site.provision(ROWS.replaceAll("North|East", "West"), "--at", DURING).exits(0);

    assertThat(unused.codes()).containsExactly("overlay-unused");
    assertThat(site.provision(Site.devices(1, 3, "a=1"), "--at", DURING).exits(1).codes())
        .containsExactly("column-missing");
    assertThat(site.run(site.provisionArguments(ROWS, "--at", "2007-04-01")).exits(2).err())
        .contains("offset from UTC");
  }

  @Test
  void rowsThatDifferOnlyInWhereAValueComesFromStillRepeatEachOther() {
    site.settings(KINDS);

    assertThat(site.provision("imei,groups,n10\n#1,a=1,2\n#1,a=1,\n").exits(0).codes())
        .containsExactly("repeat");
  }

  @Test
  void aResumedRunAndItsWorkersJudgeByTheTimeThatTheRunRecorded() {
    Site shared = new Site(Database.POSTGRESQL, folder);
    shared.settings(KINDS + MARATHON);
    for (boolean byWorker : List.of(false, true)) {
      String rows = byWorker ? ROWS.replace("a=1", "b=1") : ROWS;
      assertThat(shared.provision(rows, "--remote", "--worker-wait", 0).exits(4).codes())
          .containsExactly("no-worker");
      shared.execute(
          "UPDATE mcfleet_runs SET as_of = '" + DURING + "' WHERE outcome = 'UNFINISHED'");

      CompletableFuture<Cli> resumed =
          CompletableFuture.supplyAsync(
              () -> byWorker ? shared.provision(rows, "--remote") : shared.provision(rows));
      while (byWorker && !resumed.isDone()) {
        shared.run("worker", "--idle-exit", 1).exits(0);
      }

      assertThat(resumed.join().exits(0).json().get("resumed").asBoolean()).isTrue();
      assertThat(resumed.join().json().get("as_of").asString()).isEqualTo("2007-04-01T12:00:00Z");
      assertThat(shared.get(Site.imei(1)))
          .contains("sip:marathon@", byWorker ? "sip:b@" : "sip:a@");
    }
  }
}
