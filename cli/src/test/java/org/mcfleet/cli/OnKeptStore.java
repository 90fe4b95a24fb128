package org.mcfleet.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcfleet.model.Document;
import org.mcfleet.model.DocumentPath;
import org.mcfleet.testing.Database;
import org.mcfleet.testing.PostgresServer;
import org.mcfleet.testing.Project;

/**
 * Every release opens a store of each released format, whole. The stores are never made anew: see
 * the README beside them.
 */
abstract class OnKeptStore extends OnBothStores {
  private final int format;
  private final Path kept;

  OnKeptStore(int format) {
    this.format = format;
    this.kept = Project.file("cli/src/test/stores/format-" + format);
  }

  @BeforeEach
  void restore() throws IOException {
    if (database == Database.POSTGRESQL) {
      PostgresServer.execute(site.store, new String(unzip("postgresql.sql.gz"), UTF_8));
    } else {
      Files.write(
          Files.createDirectories(Path.of(site.store)).resolve("store.mv.db"),
          unzip("store.mv.db.gz"));
    }
  }

  @Test
  void itsMigrationHasNotBeenEdited() {
    Site fresh = new Site(database, site.folder);
    fresh.provision(Site.devices(1, 1, "a=1")).exits(0);
    String checksum =
        "SELECT \"checksum\" FROM \"mcfleet_schema_history\" WHERE \"version\" = '%d'"
            .formatted(format);

    assertThat(fresh.query(checksum)).hasSize(1).isEqualTo(site.query(checksum));
  }

  /** Each document's path, after the ETag that its body has. */
  List<String> published() {
    return site.view().entrySet().stream()
        .map(
            entry ->
                new Document(
                            DocumentPath.parse(entry.getKey()).orElseThrow(),
                            entry.getValue().getBytes(UTF_8))
                        .etag()
                    + " "
                    + entry.getKey())
        .toList();
  }

  List<String> etags(String name) throws IOException {
    return Files.readAllLines(kept.resolve(name));
  }

  private byte[] unzip(String name) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(kept.resolve(name)))) {
      return in.readAllBytes();
    }
  }
}
