package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Site.imei;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.model.Devices;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.model.Domain;
import org.mcfleet.model.Imei;
import org.mcfleet.model.RangeIndex;
import org.mcfleet.model.Subject;
import org.mcfleet.store.StoreWriter;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.SampleSettings;
import org.mcfleet.writers.derive.Facts;

/** What a block does to the documents. {@link BlockServingTest} has servers and other writers. */
final class BlockTest {
  static final String HEADER = "imei,imei_from,imei_to,tac,user,groups\n";

  /** A device of its own, inside a range, inside another that starts at the same serial number. */
  static final String NEST =
      HEADER + ",#0,#19,,,wide=1\n,#0,#12,,,narrow=2\n#10,,,,unit-10,own=3\n#11,,,,unit-11,own=4\n";

  @TempDir Path folder;
  private Site site;

  @BeforeEach
  void openSite() {
    site = new Site(Database.H2, folder);
  }

  static Cli block(Site site, Object what) {
    return site.run("block", typed(what), "--reason", "stolen", "--json").exits(0);
  }

  static Cli unblock(Site site, Object what) {
    return site.run("unblock", typed(what), "--json").exits(0);
  }

  private static Object typed(Object what) {
    return what instanceof Integer serial ? Site.imei(serial) : what;
  }

  /** Whether any document that another system reads lists the device, in any way. */
  static boolean isListed(Site site, int serial) {
    return site.view().entrySet().stream()
        .map(
            it ->
                new Document(
                    DocumentPath.parse(it.getKey()).orElseThrow(), it.getValue().getBytes(UTF_8)))
        .flatMap(document -> Facts.of(document, Domain.named(Site.DOMAIN)).subjects().stream())
        .anyMatch(
            subject ->
                subject instanceof Subject.ForDevices some
                    && !(some.devices() instanceof Devices.All)
                    && RangeIndex.low(some.devices()) <= serial
                    && serial <= RangeIndex.high(some.devices()));
  }

  static void assertCutOff(Site site, int serial) {
    assertThat(site.run("get", Site.imei(serial), "--json").exits(1).codes())
        .containsExactly("blocked");
    assertThat(isListed(site, serial)).as("whether a document lists %d", serial).isFalse();
  }

  private static SortedMap<String, String> export(Site of, Object... options) throws IOException {
    Path zip = of.folder.resolve("export.zip");
    of.run(Stream.concat(Stream.of("export", zip), Stream.of(options)).toArray()).exits(0);
    return Legacy.contents(zip);
  }

  @ParameterizedTest
  @EnumSource(Database.class)
  void aDeviceIsCutOffInEveryKindThroughRunsRollbacksAndGcUntilUnblocked(Database database) {
    site = new Site(database, folder);
    site.settings(
        SampleSettings.generating(DocumentKind.inKeyOrder().toString())
            + "default-user-profile: true\n");
    site.provision(NEST).exits(0);
    Map<String, String> first = site.view();
    String neighbour = site.get(Site.imei(9));

    Cli block = block(site, 10);
    assertThat(block.codes()).containsExactly("block-default");
    assertThat(block.json().get("user").asString()).isEqualTo(Serving.user(10));
    assertCutOff(site, 10);
    Map<String, String> masked = site.view();
    assertThat(first.keySet().stream().filter(path -> !masked.containsKey(path)))
        .hasSize(3)
        .allMatch(path -> path.endsWith(Serving.id(10)));
    assertThat(masked)
        .containsEntry(Serving.profile(10), first.get(Serving.profile(10)))
        .containsEntry(Serving.group("own"), first.get(Serving.group("own")));
    assertThat(site.get(Site.imei(9))).isEqualTo(neighbour);
    assertThat(site.run("get", Serving.config(10), "--json").exits(1).codes())
        .containsExactly("blocked");
    assertThat(site.get(Site.imei(10), "--run", 1)).isEqualTo(first.get(Serving.config(10)));
    assertThat(site.run("changes", "--since", 1).exits(0).out())
        .containsPattern("deleted +" + Serving.config(10));

    assertThat(Site.counts(site.provision(NEST, "--prune").exits(0)))
        .containsExactly(0, 0, first.size(), 0);
    assertThat(site.view()).isEqualTo(masked);
    site.provision(NEST.replace("unit-10,own=3", "unit-99,own=5").replace("narrow=2", "narrow=6"))
        .exits(0);
    assertCutOff(site, 10);
    site.run("rollback").exits(0);
    assertThat(site.view()).isEqualTo(masked);
    assertThat(Site.counts(site.run("rollback", "--to", 1, "--json").exits(0)))
        .containsExactly(0, 0, first.size(), 0);
    assertThat(site.view()).isEqualTo(masked);
    site.run("gc", "--keep", 1).exits(0);
    assertCutOff(site, 10);

    unblock(site, 10);
    assertThat(site.view()).isEqualTo(first);
    assertThat(site.get(Site.imei(10))).isEqualTo(first.get(Serving.config(10)));
  }

  @Test
  void unblockingGivesWhatTheRunsSinceHaveMadeAndNoRollbackBlocksAgain() {
    site.provision(NEST).exits(0);
    block(site, 10);
    block(site, 11);
    String later = HEADER + ",#5,#30,,,other=1\n#11,,,,unit-7,own=5\n";
    site.provision(later, "--force-prune").exits(0);
    assertCutOff(site, 10);
    assertCutOff(site, 11);
    unblock(site, 11);
    assertCutOff(site, 10);
    unblock(site, 10);

    Site fresh = new Site(Database.H2, folder);
    fresh.provision(later).exits(0);
    assertThat(site.view()).isEqualTo(fresh.view());
    site.run("rollback", "--to", 3).exits(0);
    fresh.provision(NEST, "--force-prune").exits(0);
    assertThat(site.view()).isEqualTo(fresh.view());
  }

  @Test
  void anExportMigratesBackWithItsHolesAndExpandsWithoutTheDevices() throws IOException {
    site.provision(NEST).exits(0);
    SortedMap<String, String> expected = export(site, "--expand");
    for (int serial : List.of(1, 10, 12, 19)) {
      block(site, serial);
      assertThat(expected.keySet().removeIf(name -> name.contains("-%06d-0".formatted(serial))))
          .isTrue();
    }
    assertThat(export(site, "--expand")).isEqualTo(expected);

    export(site);
    Site other = new Site(Database.H2, folder);
    assertThat(other.run("migrate", folder.resolve("export.zip"), "--json").exits(0).codes())
        .isEmpty();
    assertThat(other.run("get", Site.imei(12), "--json").exits(1).codes())
        .containsExactly("not-found");
    assertThat(export(other, "--expand").keySet()).isEqualTo(expected.keySet());
    assertThat(List.of(other.get(Site.imei(0)), other.get(Site.imei(9))))
        .allMatch(xml -> xml.contains("sip:narrow@"));
    assertThat(other.get(Site.imei(13))).contains("sip:wide@");

    site.run("export", folder.resolve("rows.csv")).exits(0);
    Site third = new Site(Database.H2, folder);
    third.run("provision", folder.resolve("rows.csv"), "--domain", Site.DOMAIN).exits(0);
    assertThat(export(third, "--expand").keySet()).isEqualTo(expected.keySet());
  }

  @Test
  void aBlockBeatsATacAndTheDefaultAndMayComeBeforeItsDevice() {
    site.provision(Site.devices(1, 1, "a=1")).exits(0);
    assertThat(block(site, 7).codes()).containsExactly("block-unknown");
    site.provision(HEADER + ",,," + Site.TAC + ",,model=1\n").exits(0);
    assertCutOff(site, 7);
    assertThat(isListed(site, 6) && isListed(site, Imei.LAST_SERIAL)).isTrue();

    site.run("migrate", site.write("default.xml", Legacy.root(Legacy.COMMON + Legacy.NO_RELAY)))
        .exits(0);
    String elsewhere = "urn:uuid:f81d4fae-7dec-11d0-a765-00a0c91e6bf6";
    site.get(elsewhere);
    assertThat(block(site, elsewhere).codes()).containsExactly("block-default");
    assertThat(site.run("get", elsewhere, "--json").exits(1).codes()).containsExactly("blocked");
  }

  private void migrateMaster(String name, int... serials) throws IOException {
    String ids =
        IntStream.of(serials)
            .mapToObj(serial -> "<Instance-ID-URN>" + Serving.id(serial) + "</Instance-ID-URN>")
            .collect(Collectors.joining());
    Path source =
        Legacy.zip(
            folder.resolve("master.zip"),
            Legacy.UE_TREE + Serving.ADMIN_URI + "/" + name,
            Legacy.root(
                "<mcptt-UE-id>" + ids + "</mcptt-UE-id>" + Legacy.COMMON + Legacy.NO_RELAY));
    site.run("migrate", source, "--domain", Site.DOMAIN).exits(0);
  }

  @Test
  void aMigratedListLosesTheDeviceEvenIfItsEntryHasLeftAndIsHiddenWhenEmpty() throws IOException {
    migrateMaster("list.xml", 1, 2);
    site.provision(Site.devices(1, 1, "a=1")).exits(0);
    Map<String, String> before = site.view();
    block(site, 1);
    assertCutOff(site, 1);
    assertThat(isListed(site, 2)).isTrue();
    block(site, 2);
    assertThat(site.view()).isEmpty();
    assertThat(export(site, "--expand")).isEmpty();
    unblock(site, 1);
    unblock(site, 2);
    assertThat(site.view()).isEqualTo(before);
  }

  @Test
  void aMasterThatIsNamedAfterTheDeviceServesTheOthersAndMigratesBack() throws IOException {
    migrateMaster(Serving.id(1), 1, 2, 3);
    String other = site.get(Site.imei(2));
    block(site, 1);
    assertThat(site.get(Site.imei(2))).isEqualTo(other);

    assertThat(export(site).keySet()).singleElement().asString().doesNotContain("urn");
    Site back = new Site(Database.H2, folder);
    back.run("migrate", folder.resolve("export.zip")).exits(0);
    assertThat(IntStream.rangeClosed(1, 3).filter(serial -> isListed(back, serial)))
        .containsExactly(2, 3);
  }

  @Test
  void aBlockedUserIsDisabledInEveryProfileAndLeavesEveryGroupOfAnyOrigin() {
    site.settings(SampleSettings.generating(DocumentKind.inKeyOrder().toString()));
    site.provision(Site.devices(1, 2, "fire=5")).exits(0);
    String large = Serving.groupOf("large", 2000).replace("unit-1@metro", "unit-1@METRO");
    site.run("migrate", site.write("large.xml", large)).exits(0);
    Map<String, String> before = site.view();

    block(site, "unit-1");
    site.provision(Site.devices(1, 3, "fire=5|new=1")).exits(0);
    Map<String, String> masked = site.view();
    assertThat(Stream.of("fire", "new", "large").map(name -> masked.get(Serving.group(name))))
        .allSatisfy(group -> assertThat(group).doesNotContain("unit-1@").contains("unit-2@"));
    assertThat(
            masked.keySet().stream()
                .filter(path -> path.contains("user-profile/users/sip:unit-1@"))
                .map(masked::get))
        .hasSize(3)
        .allSatisfy(
            profile ->
                assertThat(profile).contains("<Status>false<").doesNotContain("<Status>true<"));
    assertThat(masked.get(Serving.profile(2))).doesNotContain("<Status>false<");
    assertThat(site.get(Site.imei(1))).contains("sip:new@");
    site.run("export", folder.resolve("all")).exits(0);
    site.run("validate", folder.resolve("all")).exits(0);

    site.run("rollback").exits(0);
    site.run("gc", "--keep", 1).exits(0);
    unblock(site, Serving.user(1).replace("metro", "Metro"));
    assertThat(site.view()).isEqualTo(before);
  }

  @Test
  void aCopyHasTheBlocksAndWhatTheyHide() {
    site.settings(SampleSettings.ALL_KINDS);
    site.provision(NEST).exits(0);
    Map<String, String> before = site.view();
    block(site, 10);
    block(site, "unit-11");
    Site copy = new Site(Database.POSTGRESQL, folder);
    site.run("copy", copy.store).exits(0);

    assertThat(copy.view()).isEqualTo(site.view());
    assertThat(copy.run("blocks", "--json").json()).isEqualTo(site.run("blocks", "--json").json());
    assertCutOff(copy, 10);
    unblock(copy, 10);
    unblock(copy, "unit-11");
    assertThat(copy.view()).isEqualTo(before);
  }

  @Test
  void undoingAFleetsNightKeepsTheBlocksAndAComparisonShowsThem() {
    site.settings(SampleSettings.ALL_KINDS);
    Site unblocked = new Site(Database.H2, folder);
    unblocked.settings(SampleSettings.ALL_KINDS);
    Stream.of(site, unblocked).forEach(each -> each.provision(NEST, "--fleet", "police").exits(0));
    site.provision(
            NEST.replace("own=", "bad=").replace("#12", "#13"), "--fleet", "police", "--prune")
        .exits(0);
    block(site, 10);
    block(site, "unit-11");
    Stream.of(site, unblocked)
        .forEach(each -> each.provision(Site.devices(50, 50, "own=1"), "--fleet", "fire").exits(0));

    site.run("rollback", "--fleet", "police").exits(0);
    assertCutOff(site, 10);
    assertThat(site.view().get(Serving.group("own")))
        .contains("unit-10@", "unit-50@")
        .doesNotContain("unit-11@");
    assertThat(site.run("diff", "--against", unblocked.store, "--json").json().get("changes"))
        .isNotEmpty();
    unblock(site, 10);
    unblock(site, "unit-11");
    assertThat(site.view()).isEqualTo(unblocked.view());
  }

  @Test
  void aPushTakesTheDeviceOffTheTargetAndBringsItBack() throws IOException {
    site.provision(NEST).exits(0);
    try (FakeCms cms = new FakeCms()) {
      PushTest.push(site, cms.root).exits(0);
      Map<String, String> before = Map.copyOf(cms.documents);
      block(site, 10);
      cms.drain();
      PushTest.push(site, cms.root).exits(0);
      assertThat(cms.documents).isEqualTo(site.view()).doesNotContainKey(Serving.config(10));
      assertThat(cms.drain())
          .as("the holes come first, so that the device never falls back")
          .hasSize(3)
          .last()
          .asString()
          .startsWith("DELETE");
      unblock(site, 10);
      PushTest.push(site, cms.root).exits(0);
      assertThat(cms.documents).isEqualTo(before);
    }
  }

  @Test
  void theHistorySaysWhoAndWhyAndAPlainRollbackPassesOverIt() {
    site.provision(NEST).exits(0);
    site.provision(NEST.replace("own=4", "own=5")).exits(0);
    block(site, 10);
    assertThat(block(site, 10).json().get("changed").asBoolean()).isFalse();
    site.run("unblock", Site.imei(10), "--reason", "found").exits(0);

    assertThat(site.run("runs", "--last", 2, "--json").json().get("runs").valueStream())
        .allSatisfy(run -> assertThat(run.get("who").asString()).isEqualTo(StoreWriter.WHO))
        .extracting(
            run ->
                run.get("command").asString()
                    + " "
                    + run.get("input").asString()
                    + " "
                    + run.get("note").asString())
        .containsExactly(
            "unblock " + Serving.id(10) + " found", "block " + Serving.id(10) + " stolen");
    assertThat(site.run("blocks", "--json").json().get("blocks")).isEmpty();
    assertThat(site.run("blocks", "--history").out())
        .contains(Site.imei(10), "by " + StoreWriter.WHO + ": stolen", ": found");
    assertThat(site.run("get", Site.imei(10), "--run", 3, "--json").exits(1).codes())
        .containsExactly("blocked");
    assertThat(site.run("rollback", "--json").exits(0).json().get("to").asInt()).isEqualTo(1);
  }

  @Test
  void aSlipOfTheHandBlocksNobody() {
    site.provision(NEST).exits(0);
    String wrongDigit = Site.imei(10).substring(0, 14) + (Site.imei(10).endsWith("1") ? 2 : 1);
    assertThat(site.run("block", wrongDigit, "--reason", "x").exits(1).err())
        .contains("check digit");
    for (String nobody : List.of("unit-1O", "", "..", "a b")) {
      assertThat(site.run("block", nobody, "--reason", "x", "--json").exits(1).codes())
          .containsExactly("not-found");
    }
    site.run("block", Site.imei(10)).exits(2);
    for (String reason : List.of(" ", "a\033[2J")) {
      assertThat(site.run("block", Site.imei(10), "--reason", reason, "--json").exits(2).codes())
          .containsExactly("block-reason");
    }
    assertThat(site.run("unblock", Site.imei(10), "--json").exits(1).codes())
        .containsExactly("not-blocked");
    assertThat(site.run("blocks", "--history").exits(0).out())
        .isEqualToIgnoringNewLines("Nothing is blocked.");
    assertThat(block(site, "sip:later@" + Site.DOMAIN).codes()).containsExactly("block-unknown");
  }

  @Test
  void anOverlayBlocksUntilASoundRowNoLongerMatches() {
    site.settings(
        "domain: "
            + Site.DOMAIN
            + "\noverlays: {missing: {where: {Status: [stolen, lost]}, block: true}}\n");
    String others = "imei,imei_from,imei_to,groups,Status\n,#0,#9,pool=1,\n#2,,,a=1,\n";
    site.provision(others + "#1,,,a=1,\n").exits(0);
    Map<String, String> before = site.view();
    site.provision(others + "#1,,,a=1,Stolen\n", "--max-changes", 0).exits(1);
    Cli planned =
        site.provision(others + "#1,,,a=1,Stolen\n", "--save-plan", folder.resolve("plan"));
    assertThat(planned.exits(0).out()).contains("1 device: blocked (overlay missing)");
    assertThat(site.run("apply", folder.resolve("plan"), "--dry-run").exits(0).out())
        .contains("1 device: blocked (overlay missing)\n    " + imei(1), "it blocks 1 row");
    assertThat(site.run("blocks", "--json").json().get("blocks")).isEmpty();
    site.run("apply", folder.resolve("plan")).exits(0);
    assertCutOff(site, 1);
    assertThat(site.run("blocks").out()).contains("Overlay missing matches", "fleet.csv:4");

    assertThat(site.run("rollback", "--to", 1).exits(0).out()).contains("lifts no block");
    assertThat(site.run("remove", imei(1), "--dry-run").exits(0).out())
        .contains("Device " + imei(1) + " stays blocked.");
    site.provision(others + "#1,,,a=99,\n", "--max-rejects", 1).exits(3);
    site.run(
            "provision",
            site.write("plain.csv", Site.devices(1, 1, "a=1")),
            "--domain",
            Site.DOMAIN)
        .exits(0);
    site.provision(others, "--prune").exits(0);
    assertCutOff(site, 1);
    assertThat(site.provision(others + "#1,,,a=1,\n", "--dry-run").exits(0).out())
        .contains("1 device: no longer blocked");
    site.provision(others + "#1,,,a=1,\n").exits(0);
    assertThat(site.view()).isEqualTo(before);

    site.provision(others + "#1,,,a=99,lost\n", "--max-rejects", 1).exits(3);
    assertCutOff(site, 1);
    assertThat(unblock(site, 1).codes()).containsExactly("block-returns");
    site.provision(others + "#1,,,a=1,lost\n").exits(0);
    assertCutOff(site, 1);
    block(site, 1);
    assertThat(
            site.provision(others.replace("pool=1,", "pool=1,lost") + "#1,,,a=1,\n")
                .exits(0)
                .codes())
        .contains("block-range");
    assertCutOff(site, 1);
  }

  private Cli nightWithStatuses(String inventory, String rows) {
    Path statuses = site.write("status.csv", "tag,Status\nB,ok\n" + rows);
    return site.provision(inventory, "--join", statuses, "--on", "tag").exits(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "imei,tag,groups\n#1,A,a=1\n#2,B,a=1\n",
        "imei,tag,groups,Status\n#1,A,a=1,\n#2,B,a=1,\n"
      })
  void aMissingJoinedRowLiftsNoBlock(String inventory) {
    site.settings(
        "domain: " + Site.DOMAIN + "\noverlays: {missing: {where: {Status: lost}, block: true}}\n");
    nightWithStatuses(inventory, "A,lost\n");

    assertThat(nightWithStatuses(inventory, "").err())
        .contains("Device " + imei(1) + " stays blocked");
    assertThat(site.run("get", imei(1)).exits(1).err()).contains("[blocked]");

    nightWithStatuses(inventory, "A,\n");
    site.run("get", imei(1)).exits(0);
  }

  @Test
  void anOverlayThatWouldBlockAWholeFleetIsRefused() {
    site.settings(
        "domain: " + Site.DOMAIN + "\noverlays: {missing: {where: {Status: lost}, block: true}}\n");
    assertThat(
            site.provision(Site.devices(1, 20_001, "a=1,lost").replace("groups", "groups,Status"))
                .exits(1)
                .codes())
        .containsExactly("too-many-blocks");
    assertThat(site.run("blocks", "--json").json().get("blocks")).isEmpty();
  }
}
