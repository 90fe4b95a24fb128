package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.devices;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcfleet.store.Entry;
import org.mcfleet.testing.Database;

final class FleetRollbackTest {
  private static final String RANGE = "imei_from,imei_to,groups\n#%d,#%d,pool=1\n";

  @TempDir Path folder;
  private Site site;

  @BeforeEach
  void openSite() {
    site = new Site(Database.H2, folder);
  }

  private Cli undo(String fleet) {
    return site.run("rollback", "--fleet", fleet, "--json");
  }

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Integer.getInteger("mcfleet.sequences", 3));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void itLeavesWhatTheOtherRunsAloneWouldHave(long seed) {
    site = new Site(seed == 1 ? Database.POSTGRESQL : Database.H2, folder);
    RandomFleet random = new RandomFleet(site, seed);
    Site without = new Site(Database.H2, folder);
    without.settings(random.settings());
    List<String> fleets = List.of("police", "fire", "police", "fire");
    for (int night = 0; night < fleets.size(); night++) {
      String rows = random.inventory(fleets.get(night), Set.of());
      for (Site each : night == 2 ? List.of(site) : List.of(site, without)) {
        each.provision(rows, "--fleet", fleets.get(night), "--force-prune").exits(0);
      }
    }
    Map<String, String> bad = site.view();

    Cli preview = site.run("rollback", "--fleet", "police", "--dry-run", "--json").exits(0);
    assertThat(site.view()).isEqualTo(bad);
    Cli run = undo("police").exits(0);

    assertThat(site.view()).isEqualTo(without.view()).isNotEqualTo(bad);
    assertThat(counts(run)).isEqualTo(counts(preview));
    assertThat(counts(run).subList(0, 3).stream().reduce(0, Integer::sum))
        .isEqualTo(site.view().size());
    assertThat(run.json().get("undone").toString()).isEqualTo("[3]");
    undo("police").exits(0);
    assertThat(site.view()).isEqualTo(bad);
  }

  @Test
  void theFleetsSettingsGoBackAndSharedGroupsAreWrittenWithThem() {
    site.settings(ALL_KINDS + "groups: {north: {name: North}}\n");
    site.provision(devices(1, 1, "north=1"), "--fleet", "police").exits(0);
    site.settings(ALL_KINDS + "groups: {north: {name: Wrong}}\n");
    site.provision(devices(1, 2, "north=1"), "--fleet", "police").exits(0);
    site.provision(devices(11, 11, "north=1"), "--fleet", "fire").exits(0);

    undo("police").exits(0);
    site.provision(devices(12, 12, "north=1"), "--fleet", "fire").exits(0);

    assertThat(site.get("org.openmobilealliance.groups/global/byGroupID/sip:north@" + Site.DOMAIN))
        .contains(">North<", "unit-1@", "unit-11@", "unit-12@")
        .doesNotContain("Wrong", "unit-2@");
  }

  @Test
  void whatItAdoptedGoesBackAndWhatWasAdoptedFromItStays() {
    site.provision(devices(1, 1, "fire=1"), "--fleet", "fire").exits(0);
    site.provision(devices(1, 3, "police=1"), "--fleet", "police", "--adopt").exits(0);
    site.provision(devices(2, 2, "fire=2"), "--fleet", "fire", "--adopt").exits(0);

    assertThat(counts(undo("police").exits(0))).containsExactly(0, 1, 1, 1);

    assertThat(site.entries())
        .extracting(entry -> entry.fleet() + " " + entry.groups())
        .containsExactly("fire sip:fire@" + Site.DOMAIN, "fire sip:fire@" + Site.DOMAIN);
  }

  @Test
  void aMasterThatListsDevicesComesBackForEachOfThem() {
    migrateMaster(7, 1, 2, 3);
    Map<String, String> good = site.view();
    List<Entry> entries = site.entries();
    List<Runnable> badNights =
        List.of(
            () -> migrateMaster(0, 1, 2, 3),
            () -> migrateMaster(7, 1, 2, 4),
            () -> site.provision(devices(2, 2, "own=1")).exits(0),
            () -> site.provision(devices(1, 3, "own=1")).exits(0));
    assertThat(entries).hasSize(3).allMatch(Entry::shared);

    for (Runnable night : badNights) {
      night.run();
      assertThat(site.view()).isNotEqualTo(good);
      assertThat(undo("default").exits(0).codes()).isEmpty();
      assertThat(site.view()).isEqualTo(good);
      assertThat(site.entries()).isEqualTo(entries);
    }
  }

  private void migrateMaster(int priority, int... serials) {
    String ids =
        IntStream.of(serials)
            .mapToObj(serial -> "<mcptt-UE-id>" + Site.imei(serial) + "</mcptt-UE-id>")
            .collect(Collectors.joining());
    String master =
        Legacy.withPriority(Legacy.root(ids + Legacy.COMMON + Legacy.NO_RELAY), priority);
    site.run("migrate", site.write("master.xml", master), "--force-prune").exits(0);
  }

  @Test
  void aBlockedDeviceIsRestoredBehindItsBlock() {
    site.provision(devices(1, 1, "good=1")).exits(0);
    Map<String, String> good = site.view();
    BlockTest.block(site, 1);
    site.provision(devices(1, 1, "bad=1")).exits(0);

    undo("default").exits(0);

    assertThat(site.view()).isEmpty();
    BlockTest.unblock(site, 1);
    assertThat(site.view()).isEqualTo(good);
  }

  @Test
  void whatCannotBeUndoneChangesNothing() {
    site.provision(RANGE.formatted(10, 20), "--fleet", "police").exits(0);
    site.provision(RANGE.formatted(30, 40), "--fleet", "police", "--force-prune").exits(0);
    site.provision(RANGE.formatted(15, 25), "--fleet", "fire").exits(0);
    Map<String, String> before = site.view();

    assertThat(undo("police").exits(1).codes()).containsExactly("ranges-cross");
    assertThat(undo("pol").exits(1).codes()).containsExactly("nothing-to-undo");
    site.run("rollback", "--fleet", "fire", "--to", 1).exits(2);
    site.run("gc", "--keep", 2).exits(0);
    assertThat(undo("police").exits(1).codes()).containsExactly("run-freed");

    assertThat(site.view()).isEqualTo(before);
  }
}
