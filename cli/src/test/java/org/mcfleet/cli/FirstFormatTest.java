package org.mcfleet.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.mcfleet.store.Entry;
import org.mcfleet.testing.Database;

final class FirstFormatTest extends OnKeptStore {
  FirstFormatTest() {
    super(1);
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
  void aGroupInTwoSpellingsIsUpgradedWholeAndMadeOneByTheNextRun() {
    addSecondSpellingOfDispatch();
    Map<String, String> before = site.view();

    site.run("runs").exits(0);
    assertThat(site.view()).isEqualTo(before);

    assertThat(site.provision(Site.devices(9, 9, "ems=7")).exits(0).codes())
        .contains("uri-respelt");
    assertThat(site.view().toString()).doesNotContain("METRO");
    assertThat(site.get(Serving.group("dispatch")))
        .isEqualTo(before.get(Serving.group("dispatch")));
  }

  @Test
  void ofTwoSpellingsADocumentThatWasGivenToUsIsNeverLost() {
    addSecondSpellingOfDispatch();
    site.execute(
        "UPDATE mcfleet_entries SET origin = 'MIGRATED' WHERE subject LIKE 'group sip:dispatch@%'");
    Map<String, String> before = site.view();
    before.keySet().removeIf(path -> !path.contains("dispatch"));

    assertThat(site.provision(Site.devices(9, 9, "ems=7")).exits(0).codes())
        .contains("uri-spelt-twice");

    assertThat(site.view()).containsAllEntriesOf(before);
  }

  private void addSecondSpellingOfDispatch() {
    site.execute(
        """
        INSERT INTO mcfleet_documents (added_by, tail_id, path, kind, etag, head)
        SELECT added_by, tail_id, REPLACE(path, '@metro', '@METRO'), kind, etag, REPLACE(head, 'dispatch@metro', 'dispatch@METRO')
        FROM mcfleet_documents WHERE retired_by IS NULL AND path LIKE '%/sip:dispatch@%';
        INSERT INTO mcfleet_entries (added_by, fingerprint, shared, subject, path, fleet, origin, group_uris, source)
        SELECT added_by, fingerprint, shared, REPLACE(subject, '@metro', '@METRO'), REPLACE(path, '@metro', '@METRO'), fleet, origin, group_uris, source
        FROM mcfleet_entries WHERE retired_by IS NULL AND subject LIKE 'group sip:dispatch@%'
        """);
  }

  @Test
  void anUpgradeKeepsTheViewsColumnsAndWhatIsBuiltOnIt() {
    site.execute("CREATE VIEW theirs AS SELECT * FROM cms_documents");
    List<List<String>> before = site.query("SELECT * FROM theirs ORDER BY path");
    String columns =
        "SELECT LOWER(column_name), data_type FROM information_schema.columns WHERE LOWER(table_name) = 'cms_documents' ORDER BY ordinal_position";
    List<List<String>> types = site.query(columns);
    site.run("runs").exits(0);
    assertThat(site.query("SELECT COUNT(*) FROM mcfleet_shapes"))
        .isNotEqualTo(List.of(List.of("0")));
    assertThat(site.query("SELECT * FROM theirs ORDER BY path")).isNotEmpty().isEqualTo(before);
    assertThat(site.query(columns)).hasSize(5).isEqualTo(types);
  }

  @Test
  void anUpgradeKeepsLongDocumentsWholeWhereverItCutsThem() {
    site.execute(
        "UPDATE mcfleet_documents SET head = head || REPEAT('a😀é', 40000) WHERE kind IN ('group', 'ue-config')");
    Map<String, String> before = site.view();
    site.run("runs").exits(0);
    assertThat(site.view().equals(before)).isTrue();
    before.forEach((path, body) -> assertThat(site.get(path).equals(body)).as(path).isTrue());
  }

  @Test
  void anUpgradeKeepsEveryEntryAsItWas() {
    List<List<String>> before =
        site.query(
            "SELECT subject, path, fleet, origin, user_uri, group_uris, named_profile, source, shared FROM mcfleet_entries WHERE retired_by IS NULL ORDER BY subject");
    List<List<String>> after = new ArrayList<>();
    for (Entry e : site.entries()) {
      after.add(
          Arrays.asList(
              e.key(),
              e.path(),
              e.fleet(),
              e.origin().name(),
              e.user(),
              e.groups(),
              e.namedProfile(),
              e.source(),
              e.shared() ? "t" : "f"));
    }
    before.forEach(row -> row.set(8, row.get(8).substring(0, 1).toLowerCase(Locale.ROOT)));
    assertThat(after).isNotEmpty().isEqualTo(before);
  }

  @Test
  void anUpgradeThatFailsAtItsEndLeavesTheStoreAsItWasAndCanBeRunAgain() throws IOException {
    site.execute("CREATE VIEW in_the_way AS SELECT subject FROM mcfleet_entries");
    assertThat(site.run("runs").exits(4).err()).contains("could not be upgraded", "untouched");
    assertThat(site.query("SELECT head FROM mcfleet_documents")).isNotEmpty();
    assertThat(published()).isEqualTo(etags("run-3.txt"));
    site.execute("DROP VIEW in_the_way");
    site.run("runs").exits(0);
    assertThat(published()).isEqualTo(etags("run-3.txt"));
  }

  @Test
  void anUpgradeAndTheRecordOfItAreOneCommit() throws IOException {
    assumeTrue(database == Database.POSTGRESQL, "H2 upgrades a copy of its file");
    site.execute(
        """
        CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE ''cut off''; END';
        CREATE CONSTRAINT TRIGGER at_commit AFTER INSERT ON mcfleet_schema_history
        INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION refuse()
        """);
    assertThat(site.run("runs").exits(4).err()).contains("cut off");
    site.execute("DROP FUNCTION refuse CASCADE");
    site.run("runs").exits(0);
    assertThat(published()).isEqualTo(etags("run-3.txt"));
  }

  @Test
  void aReaderIsToldWhoCanUpgradeAndKeepsItsRightsAfterwards() throws SQLException {
    String role = "reader_" + UUID.randomUUID().toString().substring(0, 8);
    if (database == Database.H2) {
      site.execute(
          "CREATE USER %1$s PASSWORD ''; GRANT SELECT ON cms_documents TO %1$s".formatted(role));
      site.run("runs").exits(0);
      assertThat(
              site.query(
                  "SELECT table_name FROM information_schema.rights WHERE LOWER(grantee) = '"
                      + role
                      + "'"))
          .containsExactly(List.of("CMS_DOCUMENTS"));
      return;
    }
    site.execute(
        "CREATE ROLE %1$s LOGIN; GRANT SELECT ON ALL TABLES IN SCHEMA public TO %1$s"
            .formatted(role));
    Site reader = new Site(site.store.replace("user=postgres", "user=" + role), site.folder);
    assertThat(reader.run("list").exits(4).err()).contains("as the owner of its tables");
    try (Connection older = DriverManager.getConnection(site.store);
        Statement lock = older.createStatement()) {
      lock.execute("SELECT pg_advisory_lock(1835230828, 'public'::regnamespace::oid::int)");
      assertThat(site.run("runs", "--json").exits(4).codes()).containsExactly("store-locked");
      lock.execute("SELECT pg_advisory_unlock_all()");
    }
    site.run("runs").exits(0);
    assertThat(reader.view()).isEqualTo(site.view());
    assertThat(reader.get(Site.imei(1))).isEqualTo(site.get(Site.imei(1)));
  }
}
