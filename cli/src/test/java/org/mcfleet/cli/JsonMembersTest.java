package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.testing.Database;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs every command, and holds the reference page to the JSON members that come. The members named
 * here are the released ones: scripts depend on them, so they must stay whatever the page says.
 */
final class JsonMembersTest {
  private static final String RUN =
      "run published read rejected created updated unchanged deleted ";
  private static final String OF_A_PROBLEM = "problems[].";

  private final Map<String, Set<String>> given = new HashMap<>();

  @Test
  void eachCommandGivesTheMembersThatTheManualLists(@TempDir Path folder) throws Exception {
    runEveryCommand(folder);

    ReferencePage page = ReferencePage.read();
    assertThat(given.keySet()).isEqualTo(Mcfleet.commands().getSubcommands().keySet());
    // Problems look the same from every command, so one of them may show a member for all.
    List<String> ofProblems =
        given.values().stream()
            .flatMap(Set::stream)
            .filter(name -> name.startsWith(OF_A_PROBLEM))
            .toList();
    given.forEach(
        (command, members) -> {
          members.addAll(ofProblems);
          assertThat(page.of(command, "member"))
              .as("the members of " + command)
              .containsExactlyInAnyOrderElementsOf(members);
        });
  }

  private void runEveryCommand(Path folder) throws Exception {
    Site site = new Site(Database.H2, folder);
    Path xml = site.write("old.xml", Legacy.ueConfig(9));
    String inStore = RUN + "dry_run fleet resumed absent ";
    String migrated = "documents repairs passed_over";

    gives(
        "provision",
        site.provision(Site.devices(1, 2, "a=1"), "--dry-run").exits(0).json(),
        inStore + "changes");
    site.settings("{domain: " + Site.DOMAIN + ", overlays: {canary: {set: {n10: 1}}}}");
    Path plan = folder.resolve("next.plan");
    gives(
        "provision", site.provision(Site.devices(1, 2, "a=1"), "--save-plan", plan).json(), "plan");
    gives(site, inStore + "changes", "apply", plan, "--dry-run");
    gives("provision", site.provision(Site.devices(1, 2, "a=1")).exits(0).json(), inStore);
    gives(site, inStore + migrated + " changes", "migrate", xml, "--dry-run");
    gives(site, "plan", "migrate", xml, "--save-plan", plan);
    gives(site, inStore + migrated, "migrate", xml);
    gives(site, RUN + "dry_run " + migrated, "migrate", xml, "--out", folder.resolve("out"));
    gives(site, "read rejected passed_over", "validate", folder.resolve("out"));
    gives(
        "validate",
        site.run("validate", folder.resolve("out"), "--domain", "other.example", "--json")
            .exits(1)
            .json(),
        "read rejected passed_over");
    gives(site, "path kind etag body", "get", Site.imei(1));
    gives(site, "paths", "list");
    site.run("block", Site.imei(2), "--reason", "lost").exits(0);
    gives(site, "type fleet user values", "show", Site.imei(2), "--history");
    site.run("unblock", Site.imei(2), "--reason", "found").exits(0);
    gives(site, "type fleet role groups devices", "show", "unit-1");
    gives(site, "type fleet members", "show", "a");
    gives(site, "exported", "export", folder.resolve("all.zip"));
    gives(
        site,
        "exported users groups",
        "export",
        "--users",
        folder.resolve("users.csv"),
        "--groups",
        folder.resolve("groups.csv"));
    gives(site, "runs", "runs");
    Path rows = folder.resolve("rows.plan");
    new Organisation(site)
        .provision(null, "user\nzoe\n", "group\nz\n", "--fleet", "planned", "--save-plan", rows)
        .exits(0);
    gives(site, "users groups", "apply", rows, "--dry-run");
    gives(site, "run devices sums", "status");
    gives(
        "provision",
        new Organisation(site)
            .provision(null, "user\nunit-1\nunit-2\n", "group\na\n", "--fleet", "people")
            .exits(0)
            .json(),
        "users groups");
    gives(site, "since run changes", "changes", "--since", 0);
    gives(site, RUN + "dry_run changes", "remove", Site.imei(2), "--dry-run");
    gives(site, "what", "block", Site.imei(1), "--reason", "stolen");
    gives(site, "what", "unblock", Site.imei(1));
    gives(site, "blocks", "blocks", "--history");
    gives(site, RUN + "dry_run to undone fleets", "rollback");
    gives(site, "oldest_run runs versions jobs", "gc", "--keep", 1);
    gives(site, "run published source_run created", "copy", folder.resolve("copy"));
    site.provision(Site.devices(1, 2, "a=2")).exits(0);
    gives(site, "created updated deleted changes", "diff", "--against", folder.resolve("copy"));
    gives(site, "files", "init", folder.resolve("new"));
    gives(
        site,
        "target dry_run run changes created updated deleted refused",
        "push",
        "https://cms.example.org/xcap-root",
        "--dry-run");

    Serving server = new Serving(site, "--json", "--sip-port", 0);
    server.close();
    String output = server.output();
    gives("serve", JsonMapper.shared().readTree(output.substring(output.indexOf('{'))), "url");

    Site shared = new Site(Database.POSTGRESQL, folder);
    shared.provision(Site.devices(1, 1, "a=1")).exits(0);
    gives(shared, "partitions", "worker", "--idle-exit", 0);
  }

  private void gives(Site site, String released, Object... args) {
    Cli command = site.run(Stream.concat(Stream.of(args), Stream.of("--json")).toArray());
    gives(args[0].toString(), command.exits(0).json(), released);
  }

  private void gives(String command, JsonNode json, String released) {
    assertThat(json.propertyNames()).contains((released + " problems").split(" +", -1));
    collect("", json, given.computeIfAbsent(command, name -> new TreeSet<>()));
  }

  /** It looks into arrays only: the keys of an inner object are data, such as kinds. */
  private static void collect(String prefix, JsonNode object, Set<String> names) {
    for (String name : object.propertyNames()) {
      names.add(prefix + name);
      if (object.get(name).isArray()) {
        object.get(name).forEach(item -> collect(prefix + name + "[].", item, names));
      }
    }
  }
}
