package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.devices;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.testing.Database;

/**
 * A night that takes something from devices says so, and one that does so by a misread is refused.
 */
final class LostUsersTest {
  Site site;

  @BeforeEach
  void publishTwelveDevices(@TempDir Path folder) {
    site = new Site(Database.H2, folder);
    site.provision(devices(1, 12, "a=1")).exits(0);
  }

  private static String pooled(int count) {
    return devices(1, count, "a=1").replaceAll("unit-[0-9]+", "");
  }

  @Test
  void aRenamedUserColumnIsRefusedWithTheOptionThatMendsIt() {
    String renamed = devices(1, 2, "a=1").replace("user", "Holder");
    Cli run = site.provision(renamed, "--max-rejects", "100%").exits(1);
    assertThat(Site.problems(run)).contains("1 user-column-renamed");
    assertThat(run.err()).contains("--column user=\"Holder\"", "--ignore-column \"Holder\"");
    assertThat(Site.counts(site.provision(renamed, "--column", "user=Holder").exits(0)))
        .containsExactly(0, 0, 2, 0);
    assertThat(Site.counts(site.provision(renamed, "--ignore-column", "Holder").exits(0)))
        .containsExactly(2, 0, 0, 2);
  }

  @Test
  void anEmptyUserColumnBesideTheOneThatHoldsTheUsersIsRefusedToo() {
    assertThat(
            site.provision("imei,user,holder,groups\n#1,,SIP:Unit-1@metro.example.org,a=1\n")
                .exits(1)
                .codes())
        .contains("user-column-renamed");
  }

  @Test
  void aNoteOfTheLastUserOrAColumnOfOtherNamesStopsNothing() {
    site.provision("imei,user,was,groups\n#1,,unit-1,a=1\n#2,unit-2,,a=1\n").exits(0);
    site.provision("imei,signed,groups\n#3,unit-4,a=1\n#4,unit-3,a=1\n").exits(0);
  }

  @Test
  void moreThanTenLostUsersShowInTheSummaryTheReportAndTheMetrics() throws IOException {
    assertThat(site.provision(pooled(10), "--dry-run").exits(0).codes()).isEmpty();
    Path report = site.folder.resolve("night.html");
    Path metrics = site.folder.resolve("night.prom");
    Cli run = site.provision(pooled(11), "--report", report, "--metrics", metrics).exits(0);
    assertThat(run.codes()).containsExactly("users-lost");
    assertThat(run.err()).contains("11 devices lose their users");
    assertThat(Files.readString(report))
        .contains("Published run 2, and devices lose their users", "11 devices lose");
    assertThat(Files.readString(metrics)).contains("problem=\"users-lost\"} 1\n");
  }

  @Test
  void aDryRunSaysWhatAPrunedDeviceWillHaveInstead() {
    String ranges = "imei_from,imei_to,groups\n#1,#9,pool=1|events=2\n#2,#4,inner=1\n";
    site.provision(ranges + "#6,#7,gone=1\n").exits(0);
    assertThat(
            site.provision(ranges, "--force-prune", "--dry-run")
                .exits(0)
                .json()
                .get("changes")
                .valueStream()
                .map(change -> change.get("text").asString()))
        .containsExactlyInAnyOrder(
            "6 devices: falls back to range %s to %s, with groups pool, events"
                .formatted(Site.imei(1), Site.imei(9)),
            "3 devices: falls back to range %s to %s, with group inner"
                .formatted(Site.imei(2), Site.imei(4)),
            "1 range: falls back to range %s to %s, with groups pool, events"
                .formatted(Site.imei(1), Site.imei(9)),
            "3 devices: removed");
  }

  @Test
  void aRunThatIsRefusedWhileReadingLeavesNoEarlierRunsRejects() {
    Path rejects = site.folder.resolve("rejects.csv");
    site.provision("imei,groups\n123,a=1\n", "--rejects", rejects).exits(1);
    assertThat(rejects).content().contains("123");
    site.provision("no,header\nat,all\n", "--rejects", rejects).exits(1);
    assertThat(rejects).isEmptyFile();
    Path dump = site.write("rejects.xml", "<old/>");
    Path audit = site.write("audit.csv", "old");
    site.run(
            "migrate",
            site.write("in.xml", "<a/>"),
            "--rejects",
            dump,
            "--audit",
            audit,
            "--sha256",
            "0".repeat(64))
        .exits(1);
    assertThat(List.of(dump, audit)).allSatisfy(file -> assertThat(file).isEmptyFile());
  }
}
