package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.testing.Database;

/** Scripts depend on these names, so a release may add to them and never change one. */
final class JsonMembersTest {
  private static final String RUN =
      "run published read rejected created updated unchanged deleted ";

  @Test
  void eachCommandGivesTheMembersThatTheManualLists(@TempDir Path folder) {
    Site site = new Site(Database.H2, folder);
    Path xml = site.write("old.xml", Legacy.ueConfig(9));
    String inStore = RUN + "dry_run fleet resumed absent ";
    String migrated = "documents repairs passed_over";

    gives(site.provision(Site.devices(1, 2, "a=1"), "--dry-run"), inStore + "changes");
    gives(site.provision(Site.devices(1, 2, "a=1")), inStore);
    gives(json(site, "migrate", xml), inStore + migrated);
    gives(json(site, "migrate", xml, "--out", folder.resolve("out")), RUN + "dry_run " + migrated);
    gives(json(site, "validate", folder.resolve("out")), "read rejected passed_over");
    gives(json(site, "get", Site.imei(1)), "path kind etag body");
    gives(json(site, "list"), "paths");
    gives(json(site, "export", folder.resolve("all.zip")), "exported");
    gives(json(site, "runs"), "runs");
    gives(json(site, "changes", "--since", 0), "since run changes");
    gives(json(site, "rollback"), RUN + "dry_run to undone fleets");
    gives(json(site, "gc", "--keep", 1), "oldest_run runs versions jobs");
    gives(json(site, "copy", folder.resolve("copy")), "run published source_run created");
    gives(json(site, "init", folder.resolve("new")), "files");
    gives(
        json(site, "push", "https://cms.example.org/xcap-root", "--dry-run"),
        "target dry_run run changes created updated deleted refused");
  }

  private static Cli json(Site site, Object... args) {
    return site.run(Stream.concat(Stream.of(args), Stream.of("--json")).toArray());
  }

  private static void gives(Cli command, String members) {
    assertThat(command.exits(0).json().propertyNames())
        .containsExactlyInAnyOrder((members + " problems").split(" +", -1));
  }
}
