package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.devices;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.model.Fingerprint;
import org.mcfleet.testing.Database;
import tools.jackson.databind.JsonNode;

final class PlansTest {
  private static final String OLD = devices(1, 4, "dispatch=5");

  /** Updates the first, prunes the fourth and adds a fifth. */
  private static final String NEW =
      devices(1, 3, "dispatch=5").replace("unit-1,dispatch=5", "unit-1,dispatch=7")
          + "#5,unit-5,ems=1\n";

  @TempDir Path folder;
  private Site site;
  private Path plan;

  @BeforeEach
  void openSite() {
    site = new Site(Database.H2, folder);
    plan = folder.resolve("next.plan");
  }

  private Cli saveNew() {
    site.provision(OLD).exits(0);
    return site.provision(NEW, "--prune", "--save-plan", plan).exits(0);
  }

  private Cli apply() {
    return site.run("apply", plan, "--json");
  }

  @Test
  void aPlanPublishesWhatWasPreviewedWithNoOtherFileAtHand() throws IOException {
    String url = Database.POSTGRESQL.newStore(folder);
    Site shared = new Site(url + "&password=hunter2", folder);
    for (Site each : List.of(site, shared)) {
      each.settings(ALL_KINDS);
      each.provision(OLD).exits(0);
    }
    Map<String, String> old = shared.view();
    site.provision(NEW, "--prune").exits(0);
    Path previewed = folder.resolve("previewed.csv");
    Path applied = folder.resolve("applied.csv");
    String at = "2027-04-01T06:00:00Z";

    Cli saved =
        shared.provision(
            NEW, "--prune", "--save-plan", plan, "--changes", previewed, "--at", at, "--note", "A");
    assertThat(shared.view()).isEqualTo(old);
    Files.delete(folder.resolve("fleet.csv"));
    Files.delete(folder.resolve("fleet.yaml"));
    Cli run = shared.run("apply", plan, "--changes", applied, "--json").exits(0);

    assertThat(shared.view()).isEqualTo(site.view());
    assertThat(counts(run)).isEqualTo(counts(saved.exits(0)));
    assertThat(applied).hasSameBinaryContentAs(previewed);
    assertThat(Files.readString(plan, ISO_8859_1)).doesNotContain("hunter2");
    JsonNode runs = shared.run("runs", "--json").json().get("runs");
    assertThat(runs.get(0).get("command").asString()).isEqualTo("apply");
    assertThat(runs.get(0).get("as_of").asString()).isEqualTo(at);
    assertThat(runs.get(0).get("note").asString()).isEqualTo("A");
    assertThat(runs.get(0).get("settings_sha256").asString())
        .hasSize(64)
        .isEqualTo(runs.get(1).get("settings_sha256").asString());
  }

  @Test
  void aMigrationsPlanKeepsItsRejectsAndCreatesItsStore() {
    String dump = Legacy.dump(Legacy.ueConfig(1), Legacy.withPriority(Legacy.ueConfig(2), 9));
    site.run("migrate", site.write("dump.xml", dump), "--max-rejects", 1, "--save-plan", plan)
        .exits(3);
    assertThat(Path.of(site.store)).doesNotExist();

    assertThat(counts(apply().exits(3))).containsExactly(1, 0, 0, 0);
    assertThat(site.get(Site.imei(1))).contains("mcptt-UE-configuration");
  }

  @Test
  void runsThatTouchNoneOfItsChangesDoNotSpoilItAndAreNotUndone() {
    saveNew();
    site.provision(devices(11, 12, "patrol=1"), "--fleet", "police").exits(0);
    // The second is changed, the third is pruned and a sixth is added.
    String meanwhile = devices(1, 1, "dispatch=5") + "#2,unit-2,fixed=1\n#4,unit-4,dispatch=5\n";
    site.provision(meanwhile + "#6,unit-6,late=1\n", "--prune").exits(0);

    Cli run = apply().exits(0);

    assertThat(counts(run)).containsExactly(1, 1, 0, 1);
    assertThat(site.get(Site.imei(1))).contains(">7<");
    assertThat(site.get(Site.imei(2))).contains("sip:fixed@");
    assertThat(site.get(Site.imei(6))).contains("sip:late@");
    site.run("get", Site.imei(3)).exits(1);
    site.run("get", Site.imei(4)).exits(1);
  }

  @Test
  void aPlanIsStaleWhileAnyOfItsChangesWouldDiffer() {
    site.settings(ALL_KINDS);
    saveNew();
    for (List<String> meanwhile :
        List.of(
            List.of("default", devices(1, 1, "dispatch=6")),
            List.of("default", devices(4, 4, "dispatch=6")),
            List.of("police", devices(5, 5, "ems=2")),
            List.of("police", devices(11, 11, "dispatch=1")))) {
      site.provision(meanwhile.get(1), "--fleet", meanwhile.get(0)).exits(0);
      Map<String, String> before = site.view();

      assertThat(apply().exits(1).codes()).as(meanwhile.get(1)).contains("plan-stale");

      assertThat(site.view()).isEqualTo(before);
      site.run("rollback").exits(0);
    }
    apply().exits(0);
    assertThat(apply().exits(1).codes()).containsExactly("plan-stale");
  }

  @Test
  void aDamagedOrForeignPlanIsRefusedWithTheStoreUntouched() throws IOException {
    saveNew();
    byte[] sound = Files.readAllBytes(plan);
    Path database = Path.of(site.store, "store.mv.db");
    byte[] untouched = Files.readAllBytes(database);
    Random random = new Random(17);
    for (int i = 0; i < 40; i++) {
      byte[] damaged = Arrays.copyOf(sound, i % 2 == 0 ? sound.length : i < 8 ? i * 3 : i * 20);
      if (i % 2 == 0) {
        damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
      }
      Files.write(plan, damaged);
      assertThat(apply().exits(1).codes()).containsExactly("plan-damaged");
    }

    String text = new String(sound, 0, sound.length - 32, ISO_8859_1);
    byte[] later = text.replace("format 1 of", "format 2 of").getBytes(ISO_8859_1);
    String checksum = new String(Fingerprint.newSha256().digest(later), ISO_8859_1);
    Files.writeString(plan, new String(later, ISO_8859_1) + checksum, ISO_8859_1);
    assertThat(apply().exits(1).codes()).containsExactly("plan-incompatible");
    assertThat(database).hasBinaryContent(untouched);
  }

  @Test
  void aPlanFollowsItsStoreAndIsForNoOther() throws IOException {
    saveNew();
    Path copy = folder.resolve("copy");
    Path missing = folder.resolve("missing");
    site.run("copy", copy).exits(0);

    for (Path other : List.of(copy, missing)) {
      assertThat(site.run("apply", plan, "--store", other, "--json").exits(1).codes())
          .containsExactly("plan-other-store");
    }

    assertThat(missing).doesNotExist();
    assertThat(site.run("runs", "--store", copy, "--json").json().get("runs")).hasSize(1);
    Path moved = Files.move(Path.of(site.store), folder.resolve("moved"));
    site.run("apply", plan, "--store", moved).exits(0);
  }

  @Test
  void aRunThatWouldBeRefusedLeavesNoPlanToApply() {
    saveNew();

    site.provision(NEW, "--prune", "--save-plan", plan, "--max-changes", 1).exits(1);

    assertThat(apply().exits(1).codes()).containsExactly("plan-damaged");
    site.provision(NEW, "--save-plan", folder.resolve("fleet.csv")).exits(2);
  }
}
