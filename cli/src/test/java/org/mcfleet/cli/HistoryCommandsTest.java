package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.counts;
import static org.mcfleet.cli.Site.devices;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class HistoryCommandsTest extends OnBothStores {
  @Test
  void aBadNightIsListedUndoneAndForgotten() {
    site.settings(ALL_KINDS);
    site.provision(devices(1, 3, "dispatch=5"), "--fleet", "fire").exits(0);
    Map<String, String> good = site.view();
    site.provision(devices(2, 4, "ems=7"), "--fleet", "fire", "--prune").exits(0);
    Map<String, String> bad = site.view();
    site.provision("imei,groups\n123,ems=1\n").exits(1);

    JsonNode runs = site.run("runs", "--json").exits(0).json().get("runs");
    assertThat(runs.valueStream().map(run -> run.get("run") + " " + run.get("outcome").asString()))
        .containsExactly("3 refused", "2 published", "1 published");
    assertThat(site.run("runs", "--last", 1).out().lines())
        .hasSize(2)
        .last()
        .asString()
        .contains("refused", "fleet.csv");
    assertThat(
            site.run("changes", "--since", 1, "--prefix", "org.openmobilealliance.groups/")
                .out()
                .lines())
        .containsExactly(
            "deleted org.openmobilealliance.groups/global/byGroupID/sip:dispatch@metro.example.org",
            "created org.openmobilealliance.groups/global/byGroupID/sip:ems@metro.example.org");

    Cli preview = site.run("rollback", "--dry-run", "--json").exits(0);
    assertThat(site.view()).isEqualTo(bad);
    assertThat(site.run("rollback").exits(0).out())
        .startsWith("Run 4 returned to run 1, undoing run 2 of fleet fire.")
        .contains("Store: ");
    assertThat(site.view()).isEqualTo(good);
    assertThat(counts(site.run("rollback", "--to", 2, "--json").exits(0)))
        .isEqualTo(counts(preview));
    assertThat(site.view()).isEqualTo(bad);

    site.run("rollback").exits(0);
    assertThat(site.run("gc", "--keep", 1, "--json").exits(0).json().get("jobs").asInt())
        .isEqualTo(3);
    assertThat(site.view()).isEqualTo(good);
    assertThat(site.run("changes", "--since", 2, "--json").exits(1).codes())
        .containsExactly("run-freed");
    assertThat(
            counts(
                site.provision(devices(1, 3, "dispatch=5"), "--fleet", "fire", "--prune").exits(0)))
        .containsExactly(0, 0, good.size(), 0);
  }
}
