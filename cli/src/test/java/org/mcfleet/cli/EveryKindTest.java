package org.mcfleet.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mcfleet.cli.Serving.ADMIN;
import static org.mcfleet.cli.Serving.header;
import static org.mcfleet.cli.Serving.user;
import static org.mcfleet.cli.Site.counts;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.DocumentKind;
import org.mcfleet.model.DocumentKind.ReadRule;
import org.mcfleet.model.DocumentKind.Scope;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.testing.SampleSettings;
import org.mcfleet.testing.SampleXml;

/**
 * Takes every stored kind from its input to each of its readers. It names no kind, so a new one
 * fails here until it has a sample and a generator, and every part of the program has taken it up.
 */
final class EveryKindTest extends OnBothStores {
  private static final List<DocumentKind> KINDS =
      Stream.of(DocumentKind.values()).filter(DocumentKind::isStored).toList();

  @Test
  void eachIsGeneratedFollowsItsDeviceAndReachesThoseWhoMayReadIt() throws Exception {
    site.settings(SampleSettings.generating(KINDS.toString()) + "default-user-profile: true\n");
    site.provision(Site.devices(1, 1, "fire=5")).exits(0);
    Map<String, String> documents = site.view();
    assertThat(counts(site.provision(Site.devices(1, 1, "fire=5")).exits(0)))
        .containsExactly(0, 0, documents.size(), 0);

    assertEachIsInTheViewAndInAnExport(documents);
    for (DocumentKind kind : KINDS) {
      if (kind.scope() != Scope.GROUP) {
        assertThat(site.get(Site.imei(1), "--kind", kind)).isIn(bodiesOf(kind, documents));
      }
    }
    Path keys = site.write("keys.json", Tokens.TRUSTED.jwks());
    try (Serving server = new Serving(site, Tokens.options(keys))) {
      assertEachIsServed(server, documents);
      documents.keySet().stream()
          .filter(path -> !path.contains(Serving.ADMIN_URI))
          .forEach(path -> assertReadRuleHolds(server, path));
    }
    try (FakeCms cms = new FakeCms()) {
      assertEachIsPushed(cms, documents);

      site.provision(Site.devices(2, 2, "police=5"), "--prune").exits(0);
      PushTest.push(site, cms.root).exits(0);
      assertThat(cms.documents).hasSameSizeAs(documents).isEqualTo(site.view());
      assertThat(cms.documents.values()).noneMatch(body -> body.matches("(?s).*(unit-1|fire)@.*"));
    }
  }

  @Test
  void eachIsFoundInADumpAndMigratedAndReachesEveryReader() throws Exception {
    Path dump =
        site.write(
            "dump.xml",
            KINDS.stream()
                .map(kind -> SampleXml.bare(SampleXml.of(kind.toString())))
                // The initial configuration has to name a profile that the store has.
                .map(sample -> sample.replace("sip:pool@", "sip:engine-7@"))
                .collect(joining("", "<dump>", "</dump>")));
    Object[] migrate = {"migrate", dump, "--domain", Site.DOMAIN, "--json"};
    assertThat(counts(site.run(migrate).exits(0))).containsExactly(KINDS.size(), 0, 0, 0);
    assertThat(counts(site.run(migrate).exits(0))).containsExactly(0, 0, KINDS.size(), 0);
    Map<String, String> documents = site.view();

    assertEachIsInTheViewAndInAnExport(documents);
    try (Serving server = new Serving(site)) {
      assertEachIsServed(server, documents);
    }
    try (FakeCms cms = new FakeCms()) {
      assertEachIsPushed(cms, documents);
    }
  }

  private void assertEachIsInTheViewAndInAnExport(Map<String, String> documents)
      throws IOException {
    assertThat(site.query("SELECT DISTINCT kind, content_type FROM cms_documents"))
        .as("the kinds and content types of cms_documents")
        .containsExactlyInAnyOrderElementsOf(
            KINDS.stream().map(kind -> List.of(kind.toString(), kind.contentType())).toList());

    Path folder = site.folder.resolve("export");
    site.run("export", folder).exits(0);
    List<String> exported = new ArrayList<>();
    for (DocumentKind kind : KINDS) {
      try (Stream<Path> files = Files.walk(folder.resolve(kind.applicationId()))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          exported.add(Files.readString(file));
        }
      }
    }
    assertThat(exported).containsExactlyInAnyOrderElementsOf(documents.values());
    site.run("validate", folder).exits(0);
  }

  private static void assertEachIsServed(Serving server, Map<String, String> documents) {
    documents.forEach(
        (path, body) -> {
          HttpResponse<String> response = server.get(path, ADMIN);
          assertThat(response.body()).as(path).isEqualTo(body);
          assertThat(header(response, "Content-Type")).isEqualTo(kindOf(path).contentType());
        });
  }

  private static void assertReadRuleHolds(Serving server, String path) {
    ReadRule rule = kindOf(path).readRule();
    boolean isOpen = rule == ReadRule.DEVICE;
    assertThat(server.get(path, Tokens.TRUSTED.of(user(1))).statusCode())
        .as("%s for the device's user", path)
        .isEqualTo(200);
    assertThat(server.get(path, Tokens.TRUSTED.of(user(2))).statusCode())
        .as("%s for another user", path)
        .isEqualTo(isOpen || rule == ReadRule.EVERY_USER ? 200 : 403);
    assertThat(server.get(path, null).statusCode())
        .as("%s with no token", path)
        .isEqualTo(isOpen ? 200 : 401);
  }

  private void assertEachIsPushed(FakeCms cms, Map<String, String> documents) {
    PushTest.push(site, cms.root).exits(0);
    assertThat(cms.documents).isEqualTo(documents);
    assertThat(cms.calls)
        .allMatch(
            call ->
                kindOf(call.path()).contentType().equals(call.headers().getFirst("Content-Type")))
        .map(call -> DocumentKind.inPushOrder().indexOf(kindOf(call.path())))
        .isSorted();
  }

  private static List<String> bodiesOf(DocumentKind kind, Map<String, String> documents) {
    return documents.keySet().stream()
        .filter(path -> kindOf(path) == kind)
        .map(documents::get)
        .toList();
  }

  private static DocumentKind kindOf(String path) {
    return DocumentPath.parse(path).orElseThrow().kind();
  }
}
