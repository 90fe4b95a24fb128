package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.devices;
import static org.mcfleet.cli.Site.imei;
import static org.mcfleet.cli.Site.problems;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.store.StoreWriter;

final class NightlyTest extends OnBothStores {
  private static final String RANGES = "imei,imei_from,imei_to,groups\n";

  @Test
  void aDryRunGivesTheRealRunsCountsAndChangesNothing() {
    site.settings(ALL_KINDS);
    Cli first = site.provision(devices(1, 20, "dispatch=5"), "--dry-run").exits(0);
    assertThat(site.run("list", "--json").exits(4).codes()).containsExactly("store-missing");
    assertThat(counts(site.provision(devices(1, 20, "dispatch=5")))).isEqualTo(counts(first));
    var before = site.view();

    Cli preview = site.provision(devices(2, 20, "dispatch=7"), "--dry-run", "--prune").exits(0);
    Cli told =
        site.run(site.provisionArguments(devices(2, 20, "dispatch=7"), "--dry-run", "--prune"))
            .exits(0);

    assertThat(told.out()).contains("19 devices: priority of dispatch 5 → 7", imei(2));
    assertThat(site.view()).isEqualTo(before);
    assertThat(site.query("SELECT id FROM mcfleet_runs")).hasSize(1);
    assertThat(preview.json().get("published").asBoolean()).isFalse();
    assertThat(counts(site.provision(devices(2, 20, "dispatch=7"), "--prune")))
        .isEqualTo(counts(preview))
        .containsExactly(0, 20, 21, 2);
  }

  @Test
  void aPruneTakesOnlyItsOwnFleetAndOnlySoMuch() {
    site.provision(devices(1, 100, "a=1"), "--fleet", "fire").exits(0);
    site.provision(devices(101, 105, "a=1"), "--fleet", "police").exits(0);

    assertThat(
            site.provision(devices(1, 50, "a=1"), "--fleet", "fire").json().get("absent").asInt())
        .isEqualTo(50);
    assertThat(site.provision(devices(1, 89, "a=1"), "--fleet", "fire", "--prune").exits(1).codes())
        .containsExactly("prune-refused");
    assertThat(counts(site.provision(devices(1, 90, "a=1"), "--fleet", "fire", "--prune").exits(0)))
        .containsExactly(0, 0, 90, 10);
    assertThat(
            site.provision("imei,user,groups\n", "--fleet", "fire", "--prune", "--force-prune")
                .exits(1)
                .codes())
        .containsExactly("no-records");
    site.provision(devices(1, 1, "a=1"), "--fleet", "fire", "--prune", "--force-prune").exits(0);
    assertThat(site.paths()).hasSize(6);
  }

  @Test
  void aRangeIsPrunedOnlyWhereAnotherOverlapsIt() {
    site.provision(RANGES + "#1,,,a=1\n,#100,#199,a=1\n").exits(0);

    assertThat(
            site.provision(RANGES + "#1,,,a=1\n#150,,,a=1\n,#200,#299,a=1\n", "--prune")
                .exits(1)
                .codes())
        .containsExactly("prune-refused");
    assertThat(counts(site.provision(RANGES + "#1,,,a=1\n,#150,#299,a=1\n", "--prune").exits(0)))
        .containsExactly(1, 0, 1, 1);
  }

  @Test
  void aRejectedRowsDevicesAreNeverPruned() {
    site.provision(RANGES + "#1,,,a=1\n#2,,,a=1\n#3,,,a=1\n#50,,,a=1\n,#100,#199,a=1\n").exits(0);

    Cli untold =
        site.provision(RANGES + "#1,,,a=1\n3520990,,,a=1\n", "--force-prune", "--max-rejects", 1)
            .exits(3);
    Cli told =
        site.provision(
                RANGES + "#1,,,a=1\n#2,,,a=9\n,#40,#60,a=9\n#150,,,a=9\n",
                "--force-prune",
                "--max-rejects",
                3)
            .exits(3);

    assertThat(untold.codes()).contains("prune-skipped");
    assertThat(counts(untold)).containsExactly(0, 0, 1, 0);
    assertThat(counts(told)).containsExactly(0, 0, 1, 1);
    Stream.of(2, 50, 150).forEach(serial -> site.get(imei(serial)));
    site.run("get", imei(3)).exits(1);
  }

  @Test
  void oneFleetTakesAnothersDevicesOnlyByAdoptingThem() {
    site.provision(RANGES + "#1,,,a=1\n,#100,#199,a=1\n", "--fleet", "fire").exits(0);
    String taking = RANGES + "#1,,,b=1\n#150,,,b=1\n";

    assertThat(problems(site.provision(taking, "--fleet", "police").exits(1)))
        .containsExactly("2 other-fleet", "3 other-fleet");
    site.provision(taking, "--fleet", "police", "--adopt").exits(0);
    assertThat(site.provision(taking, "--fleet", "police").exits(0).codes()).isEmpty();
    assertThat(counts(site.provision(RANGES + ",#100,#199,a=1\n", "--fleet", "fire", "--prune")))
        .containsExactly(0, 0, 1, 0);
  }

  @Test
  void aLastRowWithNoLineEndMayNotTakeAGroupAway() {
    site.provision("imei,groups\n#1,a=1|b=2\n").exits(0);

    assertThat(problems(site.provision("imei,groups\n#1,a=1").exits(1)))
        .containsExactly("2 cut-short");
    site.provision("imei,groups\n#1,a=3|b=2").exits(0);
    site.provision("imei,groups\n#1,a=1\n").exits(0);
  }

  @Test
  void norMayItTakeAGroupThatItsDeviceHasFromARange() {
    site.provision(RANGES + ",#1,#9,a=1|b=2\n").exits(0);

    assertThat(problems(site.provision(RANGES + ",#1,#9,a=1|b=2\n#5,,,a=1").exits(1)))
        .containsExactly("3 cut-short");
  }

  @Test
  void norFromARangeThatItReplaces() {
    site.provision(RANGES + ",#1,#500,a=1|b=2\n").exits(0);
    var before = site.view();

    Cli run = site.provision(RANGES + ",#1,#600,a=1", "--prune", "--max-rejects", 1).exits(3);

    assertThat(problems(run)).containsExactly("2 cut-short");
    assertThat(site.view()).isEqualTo(before);
    site.provision(RANGES + ",#1,#600,a=1|b=2", "--prune").exits(0);
  }

  @Test
  void rangesThatAreCutAnewStayAsTheyWereWhenOneIsRejected() {
    IntFunction<String> ranges =
        shift ->
            RANGES
                + IntStream.range(0, 30)
                    .mapToObj(
                        i -> ",#" + (100 * i + shift) + ",#" + (100 * i + shift + 99) + ",a=1\n")
                    .collect(Collectors.joining());
    site.provision(ranges.apply(1)).exits(0);
    var before = site.view();

    site.provision(
            ranges.apply(51).replaceFirst("a=1", "a=9"), "--force-prune", "--max-rejects", "100%")
        .exits(3);

    assertThat(site.view()).isEqualTo(before);
  }

  @Test
  void aRollbackUndoesAnAdoptionThatChangedNoDocument() {
    site.provision(devices(1, 2, "a=1"), "--fleet", "fire").exits(0);
    site.provision(devices(1, 2, "a=1"), "--fleet", "police", "--adopt").exits(0);

    assertThat(site.run("rollback").exits(0).out()).contains("police");

    assertThat(site.paths()).hasSize(2);
    site.provision(devices(1, 2, "a=2"), "--fleet", "fire").exits(0);
  }

  @Test
  void theInputIsHeldToItsManifest() {
    String input = devices(1, 3, "a=1");
    String hash = HexFormat.of().formatHex(Fingerprint.newSha256().digest(input.getBytes(UTF_8)));

    assertThat(site.provision(input, "--expect-rows", 4).exits(1).codes())
        .containsExactly("input-row-count");
    assertThat(site.provision(devices(1, 2, "a=1"), "--sha256", hash).exits(1).codes())
        .containsExactly("input-checksum");
    assertThat(site.paths()).isEmpty();
    site.provision(input, "--expect-rows", 3, "--sha256", hash.toUpperCase(Locale.ROOT)).exits(0);
  }

  @Test
  void aSecondWriterIsTurnedAwayAndToldWhoHoldsTheStore() {
    try (Store store = Store.create(StoreLocation.parse(site.store, Map.of()));
        StoreWriter unused = store.lock("migrate")) {
      site.settings("domain: metro.example.org\n");
      Cli second = site.provision(devices(1, 1, "a=1")).exits(4);

      assertThat(second.codes()).containsExactly("store-locked");
      assertThat(second.err())
          .contains("mcfleet migrate (process " + ProcessHandle.current().pid());
    }
    site.provision(devices(1, 1, "a=1")).exits(0);
  }
}
