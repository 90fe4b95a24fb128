package org.mcfleet.cli;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcfleet.model.DeviceSettings;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Failure;
import org.mcfleet.model.Imei;
import org.mcfleet.model.InventoryEntry;
import org.mcfleet.model.Problem;
import org.mcfleet.model.Settings;
import org.mcfleet.planner.edit.Edit;
import org.mcfleet.planner.edit.Editor;
import org.mcfleet.store.Store;
import org.mcfleet.store.StoreLocation;
import org.mcfleet.writers.documents.FleetDocuments;

/** Two fleets that share users and groups, and all that an operator may do to them, at random. */
final class RandomFleet {
  static final List<String> FLEETS = List.of("fire", "police");
  private static final String HEADER = "imei,imei_from,imei_to,user,profile,groups\n";
  private static final List<String> GROUPS = List.of("a=1", "b=2", "a=3|c=1", "c=4|b=1");

  /** A canary that is always in force, and an event that is only for a run at {@link #DURING}. */
  private static final String OVERLAYS =
      """
      overlays:
        canary: {percent: 40, set: {n10: 2}, add-groups: {canary: 1}}
        event: {where: {groups: a}, remove-groups: c, add-groups: {event: 5, a: 7}, until: 2007-01-02T00:00Z}
      """;

  private static final String DURING = "2007-01-01T00:00Z";

  private final Site site;
  private final Random random;
  private final String settings;
  private final @Nullable RandomPeople people;
  private final List<String> blocked = new ArrayList<>();
  private boolean hasPlan;

  /** A new command goes here. Each says what it did, and may be refused. */
  private final List<Supplier<String>> steps =
      List.of(
          this::provision,
          this::provision,
          this::provisionDuringTheEvent,
          this::show,
          this::migrate,
          this::edit,
          this::putDevice,
          this::delete,
          this::delete,
          this::block,
          this::block,
          this::unblock,
          this::remove,
          this::savePlan,
          this::applyPlan,
          this::rollBack,
          this::rollBackFleet,
          this::collect);

  RandomFleet(Site site, long seed) {
    this(site, seed, false);
  }

  /** With tables, each fleet has users of its own, and the first lists the groups. */
  RandomFleet(Site site, long seed, boolean hasTables) {
    this.site = site;
    this.random = new Random(new SplittableRandom(seed).nextLong());
    this.people = hasTables ? new RandomPeople(random) : null;
    this.settings =
        ALL_KINDS
            + (hasTables ? RandomPeople.SETTINGS : "")
            + "default-user-profile: "
            + (seed % 3 != 0)
            + "\nprofiles: {north: {ue-init-config: {on-network: {GMS-URI: 'sip:north@metro.example.org'}}}}\n"
            + OVERLAYS;
    site.settings(settings);
  }

  String settings() {
    return settings;
  }

  String step() {
    return people != null && random.nextInt(3) == 0 ? provisionTables(people) : pick(steps).get();
  }

  /** A fleet's inventory, users and groups. The second fleet has no groups table. */
  List<@Nullable String> tables(String fleet, Set<Integer> surely) {
    RandomPeople tables = requireNonNull(people);
    return Arrays.asList(
        inventory(fleet, surely),
        tables.users(fleet),
        fleet.equals(FLEETS.get(0)) ? tables.groups() : null);
  }

  private String provisionTables(RandomPeople tables) {
    String fleet = pick(FLEETS);
    String groups = fleet.equals(FLEETS.get(0)) && random.nextBoolean() ? tables.groups() : null;
    String users = groups == null || random.nextBoolean() ? tables.users(fleet) : null;
    String prune = random.nextBoolean() ? "--prune" : "--force";
    return described(
        fleet + " " + prune + "\n" + users + groups,
        new Organisation(site).provision(null, users, groups, "--fleet", fleet, prune));
  }

  /** Some of a fleet's devices, and the given ones for sure. */
  String inventory(String fleet, Set<Integer> surely) {
    int base = base(fleet);
    StringBuilder rows = new StringBuilder(HEADER);
    if (random.nextInt(4) > 0) {
      rows.append(",#%d,#%d,,%s,%s\n".formatted(base + 4, base + 9, profile(), pick(GROUPS)));
    }
    for (int serial = base + 1; serial <= base + 6; serial++) {
      if (serial == base + 1 || surely.contains(serial) || random.nextInt(3) > 0) {
        rows.append(
            "#%d,,,%s,%s,%s\n"
                .formatted(
                    serial, random.nextInt(4) > 0 ? user(fleet) : "", profile(), pick(GROUPS)));
      }
    }
    return rows.toString();
  }

  private String provision() {
    String fleet = pick(FLEETS);
    String rows = inventory(fleet, Set.of());
    Object[] options =
        random.nextBoolean()
            ? new Object[] {"--fleet", fleet}
            : new Object[] {"--fleet", fleet, "--force-prune"};
    return described(Arrays.toString(options) + "\n" + rows, site.provision(rows, options));
  }

  private String provisionDuringTheEvent() {
    String fleet = pick(FLEETS);
    String rows = inventory(fleet, Set.of());
    return described(
        "event in " + fleet + "\n" + rows, site.provision(rows, "--fleet", fleet, "--at", DURING));
  }

  /** Whatever has happened to it, there is an answer or there is none such. */
  private String show() {
    String name =
        pick(
            List.of(
                Site.imei(base(pick(FLEETS)) + 1 + random.nextInt(9)), user(FLEETS.get(0)), "a"));
    Cli shown = site.run("show", name, "--history", "--json");
    assertThat(shown.codes()).as(shown.err()).isSubsetOf("not-found");
    return "show " + name;
  }

  private String migrate() {
    String fleet = pick(FLEETS);
    Document device = device(fleet);
    Cli run =
        site.run("migrate", site.write("device.xml", device.text()), "--fleet", fleet, "--json");
    return described("migrate " + device.path(), run);
  }

  private String putDevice() {
    Document device = device(pick(FLEETS));
    return edited(
        "put " + device.path(), editor -> editor.put(device.path(), device.bytes(), any -> true));
  }

  /** An initial configuration that names a profile would be the operator's own, and hold it. */
  private String edit() {
    return onAnyDocument(
        (path, text) ->
            text.contains("Default-user-profile")
                ? "nothing"
                : edited(
                    "edit " + path,
                    editor ->
                        editor.put(
                            path,
                            (text.replace(">sip:a@", ">sip:d@") + "<!-- edited -->")
                                .getBytes(StandardCharsets.UTF_8),
                            any -> true)));
  }

  private String delete() {
    return onAnyDocument(
        (path, text) -> edited("delete " + path, editor -> editor.delete(path, any -> true)));
  }

  /** The IMEIs and users' URIs that are blocked now. */
  List<String> blocked() {
    return List.copyOf(blocked);
  }

  private String block() {
    String what =
        random.nextInt(3) == 0 ? "sip:" + user(FLEETS.get(0)) + "@" + Site.DOMAIN : anyImei();
    BlockTest.block(site, what);
    if (!blocked.contains(what)) {
      blocked.add(what);
    }
    return "block " + what;
  }

  private String unblock() {
    if (blocked.isEmpty()) {
      return "nothing";
    }
    String what = blocked.remove(random.nextInt(blocked.size()));
    BlockTest.unblock(site, what);
    return "unblock " + what;
  }

  private String remove() {
    String imei = anyImei();
    Cli run = site.run("remove", imei, "--json");
    assertThat(run.status() == 0 || run.codes().equals(List.of("not-found")))
        .as(run.err())
        .isTrue();
    return "remove " + imei + ": " + run.status();
  }

  private String anyImei() {
    return Site.imei(base(pick(FLEETS)) + 1 + random.nextInt(9));
  }

  private String rollBack() {
    return "rollback: " + site.run("rollback").status();
  }

  private String rollBackFleet() {
    String fleet = pick(FLEETS);
    Cli run = site.run("rollback", "--fleet", fleet, "--json");
    assertThat(run.status() == 0 ? List.<String>of() : run.exits(1).codes())
        .isSubsetOf("nothing-to-undo", "run-freed", "profile-still-named");
    return "rollback --fleet " + fleet + ": " + run.status();
  }

  private String savePlan() {
    String fleet = pick(FLEETS);
    String rows = inventory(fleet, Set.of());
    Cli run =
        site.provision(
            rows,
            "--fleet",
            fleet,
            "--force-prune",
            "--save-plan",
            file("next.plan"),
            "--changes",
            file("planned.csv"));
    hasPlan = run.status() == 0;
    return described("save a plan for " + fleet + "\n" + rows, run);
  }

  /** Whatever has happened since, it makes the changes that were listed or none. */
  private String applyPlan() {
    String saving = hasPlan ? "" : savePlan() + "\n";
    if (!hasPlan) {
      return saving;
    }
    hasPlan = false;
    Map<String, String> before = site.view();
    Cli run = site.run("apply", file("next.plan"), "--changes", file("applied.csv"), "--json");
    if (run.status() == 0 || !saving.isEmpty()) {
      run.exits(0);
      assertThat(file("applied.csv")).hasSameBinaryContentAs(file("planned.csv"));
    } else {
      assertThat(run.exits(1).codes()).contains("plan-stale");
      assertThat(site.view()).isEqualTo(before);
    }
    return saving + "apply: " + run.status();
  }

  private Path file(String name) {
    return site.folder.resolve(name);
  }

  private String collect() {
    site.run("gc", "--keep", 1 + random.nextInt(3)).exits(0);
    return "gc";
  }

  private String onAnyDocument(BiFunction<DocumentPath, String, String> action) {
    String kind = random.nextBoolean() ? "ue-config" : "";
    List<Map.Entry<String, String>> all =
        site.view().entrySet().stream()
            .filter(document -> document.getKey().contains(kind))
            .toList();
    if (all.isEmpty()) {
      return "nothing";
    }
    Map.Entry<String, String> document = pick(all);
    return action.apply(DocumentPath.parse(document.getKey()).orElseThrow(), document.getValue());
  }

  private String edited(String what, Function<Editor, Edit> edit) {
    try (Store store = Store.open(StoreLocation.parse(site.store, Map.of()));
        Editor editor = new Editor(store, null, false)) {
      return what + ": " + edit.apply(editor).status();
    } catch (Failure refused) {
      assertThat(refused.problems())
          .as(what)
          .extracting(Problem::code)
          .isSubsetOf("published-elsewhere", "profile-still-named");
      return what + ": refused";
    }
  }

  /** Only a device that an edit has put in the fleet {@code default} may stop a run. */
  private static String described(String what, Cli run) {
    if (run.status() != 0) {
      assertThat(
              run.exits(1)
                  .json()
                  .get("problems")
                  .valueStream()
                  .filter(problem -> problem.get("severity").asString().equals("error")))
          .as(what)
          .allMatch(problem -> problem.get("code").asString().equals("other-fleet"));
    }
    return what + ": " + run.status();
  }

  private Document device(String fleet) {
    var groups =
        List.of(
            new DeviceSettings.Group("sip:" + pick(List.of("a", "b", "e")) + "@" + Site.DOMAIN, 1));
    return new FleetDocuments(Settings.of(Domain.named(Site.DOMAIN)))
        .ueConfig(
            new InventoryEntry(
                new Imei(Site.TAC, base(fleet) + 1 + random.nextInt(6)),
                random.nextInt(4) > 0 ? "sip:" + user(fleet) + "@" + Site.DOMAIN : null,
                null,
                null,
                new DeviceSettings(groups, 1, 1, 1, false, false, List.of())));
  }

  private static int base(String fleet) {
    return 10 * FLEETS.indexOf(fleet);
  }

  private String user(String fleet) {
    return people != null ? people.holder(fleet) : "unit-" + random.nextInt(8);
  }

  private String profile() {
    return random.nextInt(3) == 0 ? "north" : "";
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
