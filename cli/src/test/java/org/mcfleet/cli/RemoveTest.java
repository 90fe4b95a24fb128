package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.SampleSettings;
import tools.jackson.databind.JsonNode;

final class RemoveTest {
  private Site site;

  @BeforeEach
  void openSite(@TempDir Path folder) {
    site = new Site(Database.H2, folder);
    site.settings(
        SampleSettings.generating(DocumentKind.inKeyOrder().toString())
            + "default-user-profile: true\n");
  }

  @Test
  void itLeavesWhatAnInventoryWithoutThoseRowsGivesAndCanBeUndone() {
    String staying = BlockTest.HEADER + ",#0,#19,,,pool=1\n#3,,,,unit-2,b=1\n";
    site.provision(staying, "--fleet", "fire").exits(0);
    Map<String, String> expected = site.view();
    site.provision(staying + "#1,,,,unit-1,a=1|b=2\n#2,,,,unit-2,c=1\n", "--fleet", "fire")
        .exits(0);
    Map<String, String> before = site.view();

    Cli preview =
        site.run("remove", Site.imei(1), Serving.id(2), Site.imei(1), "--dry-run", "--json")
            .exits(0);
    assertThat(site.view()).isEqualTo(before);
    Cli removal =
        site.run("remove", Site.imei(1), Serving.id(2), "--note", "repair", "--json").exits(0);
    assertThat(Site.counts(removal))
        .isEqualTo(Site.counts(preview))
        .endsWith(before.size() - expected.size());
    assertThat(site.view()).isEqualTo(expected);
    JsonNode run = site.run("runs", "--last", 1, "--json").json().get("runs").get(0);
    assertThat(Stream.of("command", "fleet", "note").map(name -> run.get(name).asString()))
        .containsExactly("remove", "fire", "repair");
    site.run("rollback").exits(0);
    assertThat(site.view()).isEqualTo(before);
  }

  @Test
  void oneDeviceWithNoEntryOfItsOwnStopsItAll() {
    site.provision(BlockTest.NEST).exits(0);
    Map<String, String> before = site.view();
    assertThat(site.run("remove", Site.imei(10), Site.imei(5)).exits(1).err())
        .contains(Site.imei(5), "mcfleet block", "[not-found]");
    site.run("remove", Site.imei(10), "unit-11").exits(1);
    assertThat(site.view()).isEqualTo(before);
  }

  @Test
  void aBlockedDeviceCanBeRemovedAndStaysBlocked() {
    site.provision(BlockTest.NEST).exits(0);
    BlockTest.block(site, 10);
    site.run("remove", Site.imei(10)).exits(0);
    BlockTest.assertCutOff(site, 10);
    BlockTest.unblock(site, 10);
    assertThat(site.get(Site.imei(10))).contains("sip:narrow@");
    assertThat(site.paths()).noneMatch(path -> path.contains("unit-10@"));
  }
}
