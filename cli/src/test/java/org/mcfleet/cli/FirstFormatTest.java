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
 * Every release opens a store of the first format, whole. The stores are never made anew: see the
 * README beside them.
 */
final class FirstFormatTest extends OnBothStores {
  private static final Path KEPT = Project.file("cli/src/test/stores/format-1");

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
  void everyDocumentIsThereByteForByte() throws IOException {
    assertThat(site.paths()).hasSameSizeAs(etags("run-3.txt"));
    assertThat(published()).isEqualTo(etags("run-3.txt"));
    assertThat(site.get(Site.imei(150))).contains("sip:pool@", Serving.id(150));
  }

  @Test
  void itsHistoryCanBeReadAndUndone() throws IOException {
    assertThat(site.run("runs", "--json").exits(0).json().get("runs")).hasSize(3);
    assertThat(site.get(Site.imei(1), "--run", 1)).doesNotContain("sip:ems@");

    site.run("rollback", "--to", 1).exits(0);
    site.run("gc", "--keep", 1).exits(0);

    assertThat(published()).isEqualTo(etags("run-1.txt"));
  }

  @Test
  void theNextNightGoesOnWithItsFleetsAndTheirSettings() {
    assertThat(site.provision("imei,groups\n#1,other=1\n", "--fleet", "police").exits(1).codes())
        .containsExactly("other-fleet");

    site.provision(Site.devices(9, 9, "dispatch=7"), "--fleet", "police").exits(0);

    assertThat(site.get(Serving.group("dispatch"))).contains("Fire control", "unit-1@", "unit-9@");
  }

  @Test
  void itsMigrationHasNotBeenEdited() {
    Site fresh = new Site(database, site.folder);
    fresh.provision(Site.devices(1, 1, "a=1")).exits(0);
    String checksum = "SELECT \"checksum\" FROM \"mcfleet_schema_history\" WHERE \"version\" = '1'";

    assertThat(fresh.query(checksum)).hasSize(1).isEqualTo(site.query(checksum));
  }

  /** Each document's path, after the ETag that its body has. */
  private List<String> published() {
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

  private static List<String> etags(String name) throws IOException {
    return Files.readAllLines(KEPT.resolve(name));
  }

  private static byte[] unzip(String name) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(KEPT.resolve(name)))) {
      return in.readAllBytes();
    }
  }
}
