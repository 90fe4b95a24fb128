package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Serving.ADMIN;
import static org.mcfleet.cli.Serving.config;
import static org.mcfleet.cli.Serving.group;
import static org.mcfleet.cli.Serving.header;
import static org.mcfleet.cli.Serving.profile;
import static org.mcfleet.testing.SampleSettings.ALL_KINDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcfleet.cli.FakeCms.Answer;
import org.mcfleet.testing.Database;

final class PushTest extends OnBothStores {
  @Test
  void aSecondServerEndsWithTheSameBytesThroughMovesAndDeletions() throws Exception {
    String header = "imei,imei_from,imei_to,user,groups\n";
    site.settings(ALL_KINDS + "default-user-profile: true\n");
    site.provision(
            header
                + "#1,,,unit-1,fire=5\n#2,,,unit-2,old=4\n#3,,,sip:a/b%20;c+é@x.org,fire=3\n,#100,#199,,pool=3\n")
        .exits(0);
    Site target = new Site(database, site.folder);
    try (Serving server = new Serving(target, "--domain", Site.DOMAIN)) {
      assertThat(counts(push(server.root).exits(0))).containsExactly(site.paths().size(), 0, 0, 0);
      assertThat(counts(push(server.root + "/").exits(0))).containsOnly(0);
      site.provision(
              header
                  + "#1,,,unit-9,fire=6\n#3,,,sip:a/b%20;c+é@x.org,fire=2\n#160,,,unit-4,new=1\n,#150,#249,,pool=3\n",
              "--prune")
          .exits(0);
      assertThat(counts(push(server.root).exits(0))).endsWith(0);
    }
    assertThat(export(target)).isEqualTo(export(site));
  }

  @Test
  void whatIsNamedGoesFirstAndIsDeletedLastAsTheDryRunSays() throws Exception {
    site.settings(ALL_KINDS);
    site.provision(Site.devices(1, 1, "fire=5")).exits(0);
    try (FakeCms cms = new FakeCms()) {
      push(cms.root).exits(0);
      assertThat(cms.calls)
          .allMatch(call -> call.headers().getFirst("Authorization").equals("Bearer " + ADMIN));
      cms.drain();
      site.provision(Site.devices(2, 2, "police=5"), "--prune").exits(0);
      List<String> planned =
          site.run("push", cms.root, "--dry-run").exits(0).out().lines().toList();
      assertThat(cms.calls).isEmpty();
      push(cms.root).exits(0);
      assertThat(cms.drain())
          .containsExactly(
              "PUT " + group("police"),
              "PUT " + profile(2),
              "PUT " + config(2),
              "DELETE " + config(1),
              "DELETE " + profile(1),
              "DELETE " + group("fire"))
          .isEqualTo(
              planned.subList(0, 6).stream()
                  .map(line -> line.replace("created", "PUT").replace("deleted", "DELETE"))
                  .toList());
      assertThat(cms.documents).isEqualTo(site.view());
    }
  }

  @Test
  void anEditOnTheTargetIsReportedAndKeptUntilForced() throws Exception {
    site.provision(Site.devices(1, 4, "fire=5")).exits(0);
    try (FakeCms cms = new FakeCms()) {
      push(cms.root).exits(0);
      List.of(1, 2, 5).forEach(serial -> cms.documents.put(config(serial), "<theirs/>"));
      cms.documents.remove(config(3));
      site.provision(Site.devices(2, 5, "fire=6"), "--prune").exits(0);
      Cli careful = push(cms.root).exits(1);
      assertThat(counts(careful)).containsExactly(0, 1, 0, 4);
      assertThat(careful.codes()).containsOnly("target-edited");
      assertThat(cms.documents.values()).hasSize(4).filteredOn("<theirs/>"::equals).hasSize(3);
      assertThat(counts(push(cms.root, "--force").exits(0))).containsExactly(1, 2, 1, 0);
      assertThat(cms.documents).isEqualTo(site.view());
    }
  }

  @Test
  void whatARefusedDocumentReplacesOrStillNamesIsNotDeleted() throws Exception {
    String header = "imei,user,groups\n";
    site.settings(ALL_KINDS);
    site.provision(header + "#1,unit-1,moved=5\n#2,unit-2,changed=5\n#3,unit-3,gone=5\n").exits(0);
    try (FakeCms cms = new FakeCms()) {
      push(cms.root).exits(0);
      site.provision(header + "#1,unit-9,fire=5\n#2,unit-2,fire=5\n", "--prune").exits(0);
      List<String> refused = List.of(config(Serving.user(9), Serving.id(1)), config(2));
      cms.fault =
          call ->
              call.method().equals("PUT") && refused.contains(call.path()) ? Answer.of(409) : null;

      Cli held = push(cms.root).exits(1);

      assertThat(held.codes()).filteredOn("deletion-held"::equals).hasSize(4);
      assertThat(cms.documents)
          .containsKeys(config(1), profile(1), group("moved"), group("changed"))
          .doesNotContainKeys(config(3), profile(3), group("gone"));
      cms.fault = call -> null;
      assertThat(counts(push(cms.root).exits(0))).containsExactly(1, 1, 4, 0);
      assertThat(cms.documents).isEqualTo(site.view());
    }
  }

  @Test
  void aDeviceKeepsItsOwnDocumentUntilTheTargetTakesItsRange() throws Exception {
    site.provision(Site.devices(1, 2, "fire=5")).exits(0);
    try (FakeCms cms = new FakeCms()) {
      push(cms.root).exits(0);
      site.provision("imei_from,imei_to,groups\n#2,#9,fire=5\n", "--prune").exits(0);
      cms.fault = call -> call.method().equals("PUT") ? Answer.of(403) : null;

      assertThat(push(cms.root).exits(1).codes())
          .containsExactly("target-refused", "deletion-held");
      assertThat(cms.documents).containsOnlyKeys(config(2));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aTargetThatReformatsIsNotTakenForEditedUntilItIs(boolean tagsItsGets) throws Exception {
    site.provision(Site.devices(1, 3, "fire=5")).exits(0);
    try (FakeCms cms = new FakeCms()) {
      cms.fault =
          call -> {
            String body = call.body().replaceAll(">\\s+<", "><");
            Answer answer =
                cms.obey(new FakeCms.Call(call.method(), call.path(), call.headers(), body, 0));
            return tagsItsGets && call.method().equals("GET")
                ? answer
                : new Answer(answer.status(), answer.body(), Map.of());
          };
      push(cms.root).exits(0);
      cms.documents.put(config(3), "<theirs/>");
      site.provision(Site.devices(2, 3, "fire=6"), "--prune").exits(0);

      Cli second = push(cms.root).exits(1);

      assertThat(counts(second)).containsExactly(0, 1, 1, 1);
      assertThat(second.codes()).containsExactly("target-edited");
      assertThat(cms.documents).containsEntry(config(3), "<theirs/>");
    }
  }

  @Test
  void whatArrivedUnansweredIsKnownAsOursEvenAfterTheFleetHasMovedOn() throws Exception {
    site.provision(Site.devices(1, 130, "fire=5")).exits(0);
    try (FakeCms cms = new FakeCms()) {
      cms.fault =
          call -> {
            Answer answer = cms.obey(call);
            return cms.documents.size() > 120 ? Answer.of(502) : answer;
          };
      assertThat(push(cms.root, "--retries", 0).exits(4).codes())
          .containsExactly("target-unavailable");
      cms.fault = call -> null;
      assertThat(site.run("push", cms.root, "--dry-run").out().lines().count()).isBetween(11L, 20L);
      site.provision(Site.devices(1, 130, "fire=6").replaceAll(".*unit-9[0-9],.*\n", ""), "--prune")
          .exits(0);
      push(cms.root).exits(0);
      assertThat(cms.documents).isEqualTo(site.view());
    }
  }

  @Test
  void twoPushesToOneTargetDoNotInterleaveAndOnPostgresARunMayGoOn() throws Exception {
    site.provision(Site.devices(1, 1, "fire=5")).exits(0);
    try (FakeCms cms = new FakeCms()) {
      CountDownLatch arrived = new CountDownLatch(1);
      CountDownLatch answer = new CountDownLatch(1);
      cms.fault =
          call -> {
            arrived.countDown();
            answer.await();
            return null;
          };
      var first = CompletableFuture.supplyAsync(() -> push(cms.root));
      arrived.await();
      assertThat(push(cms.root).exits(4).codes()).containsExactly("store-locked");
      site.provision(Site.devices(2, 2, "fire=5")).exits(database == Database.H2 ? 4 : 0);
      answer.countDown();
      assertThat(counts(first.get().exits(0))).containsExactly(1, 0, 0, 0);
    }
  }

  private Cli push(String url, Object... options) {
    return push(site, url, options);
  }

  static Cli push(Site from, String url, Object... options) {
    Object[] args = Stream.concat(Stream.of("push", url, "--json"), Stream.of(options)).toArray();
    return Cli.runWith(
        Map.of("MCFLEET_STORE", from.store, "MCFLEET_PUSH_TOKEN", ADMIN), new byte[0], args);
  }

  /** Created, updated, deleted and refused. */
  static List<Integer> counts(Cli push) {
    return Stream.of("created", "updated", "deleted", "refused")
        .map(name -> push.json().get(name).asInt())
        .toList();
  }

  private static byte[] export(Site from) throws IOException {
    Path zip = from.folder.resolve(UUID.randomUUID() + ".zip");
    from.run("export", zip).exits(0);
    return Files.readAllBytes(zip);
  }
}
