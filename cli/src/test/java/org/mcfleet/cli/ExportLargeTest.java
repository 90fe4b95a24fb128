package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.PostgresServer;

final class ExportLargeTest {
  private static final int GROUPS = 100;
  private static final String CONTENTS =
      "SELECT path, etag, md5(body) FROM cms_documents ORDER BY path";

  @Test
  void documentsThatTogetherOutgrowTheHeapAreExportedCopiedAndPushed(@TempDir Path folder)
      throws Exception {
    Site site = new Site(Database.POSTGRESQL, folder);
    site.settings("domain: " + Site.DOMAIN + "\ngenerate: [ue-config, group]\n");
    String groups =
        IntStream.range(0, GROUPS).mapToObj(i -> "g" + i + "=5").collect(Collectors.joining("|"));
    site.provision(Site.devices(1, 3, groups)).exits(0);
    PostgresServer.execute(
        site.store,
        "UPDATE mcfleet_documents d SET shape = NULL, content = v.body || repeat(' ', 630000) FROM cms_documents v WHERE v.path = d.path AND v.kind = 'group'");

    Path zip = folder.resolve("all.zip");
    inSmallHeap(site, "export", zip);
    try (ZipFile files = new ZipFile(zip.toFile())) {
      assertThat(files.stream().filter(file -> file.getSize() > 630_000)).hasSize(GROUPS);
    }

    Site copy = new Site(Database.POSTGRESQL, folder);
    inSmallHeap(site, "copy", copy.store);
    List<List<String>> contents = site.query(CONTENTS);
    assertThat(copy.query(CONTENTS)).isEqualTo(contents);

    try (FakeCms cms = new FakeCms()) {
      inSmallHeap(site, "push", cms.root);
      assertThat(cms.documents).hasSameSizeAs(contents);
    }
  }

  private static void inSmallHeap(Site site, Object... args)
      throws IOException, InterruptedException {
    try (Spawned command = new Spawned("export JDK_JAVA_OPTIONS=-Xmx56m", site.store, args)) {
      command.end().exits(0);
    }
  }
}
