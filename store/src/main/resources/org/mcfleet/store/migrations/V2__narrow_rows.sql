-- Format 2 keeps each document and entry as a shared shape and the few values that fill its holes.
-- A format 1 tail becomes a shape with one hole, at its start. All else is carried over whole, and
-- becomes narrow when a run next writes it. The new tables are filled first, so that readers of the
-- view wait only for the swap at the end.

CREATE TABLE mcfleet_shapes (
  id       BIGINT PRIMARY KEY,
  added_by INTEGER NOT NULL,
  holes    INTEGER NOT NULL,
  -- The fixed text, with U+0001 for each hole.
  pieces   VARCHAR NOT NULL,
  -- The same, as this database's function for filling it in takes it.
  template VARCHAR NOT NULL
);
INSERT INTO mcfleet_shapes (id, added_by, holes, pieces, template)
SELECT id, CAST(id / 4294967296 AS INTEGER), 1, CHR(1) || body,
${postgresql} '%s' || REPLACE(body, '%', '%%')
${h2} '$1' || REGEXP_REPLACE(body, '[\\$0-9]', '\\$0')
FROM mcfleet_tails;

-- Each run adds the kinds that it knows, so a new kind needs no migration.
CREATE TABLE mcfleet_kinds (
  application_id VARCHAR ${bytewise} PRIMARY KEY,
  kind           VARCHAR NOT NULL,
  content_type   VARCHAR NOT NULL
);
INSERT INTO mcfleet_kinds (application_id, kind, content_type) VALUES
  ('org.3gpp.mcptt.ue-config', 'ue-config', 'application/vnd.3gpp.mcptt-ue-config+xml'),
  ('org.3gpp.mcptt.ue-init-config', 'ue-init-config', 'application/vnd.3gpp.mcptt-ue-init-config+xml'),
  ('org.3gpp.mcptt.user-profile', 'user-profile', 'application/vnd.3gpp.mcptt-user-profile+xml'),
  ('org.3gpp.mcptt.service-config', 'service-config', 'application/vnd.3gpp.mcptt-service-config+xml'),
  ('org.openmobilealliance.groups', 'group', 'application/vnd.oma.poc.groups+xml');

-- In both tables, content is the values with U+0001 between them, or with no shape, the whole text.
CREATE TABLE mcfleet_documents_2 (
  shape      BIGINT,
  etag       UUID NOT NULL,
  added_by   INTEGER NOT NULL,
  retired_by INTEGER,
  -- Where the text is in mcfleet_parts, its length in bytes.
  in_parts   INTEGER,
  path       VARCHAR ${bytewise} NOT NULL,
  content    VARCHAR NOT NULL,
  CONSTRAINT mcfleet_documents_key PRIMARY KEY (path, added_by)
)
${postgresql} ; INSERT INTO mcfleet_documents_2
${h2} AS
SELECT CASE WHEN OCTET_LENGTH(head) <= 65536 THEN tail_id END, CAST(etag AS UUID), added_by, retired_by,
       CASE WHEN OCTET_LENGTH(head) > 65536
         THEN OCTET_LENGTH(head) + COALESCE((SELECT OCTET_LENGTH(t.body) FROM mcfleet_tails t WHERE t.id = tail_id), 0) END,
       path, CASE WHEN OCTET_LENGTH(head) <= 65536 THEN head ELSE '' END
FROM mcfleet_documents ORDER BY path, added_by;

-- A text of over 64 kB, cut up. H2 holds whole rows in memory, and its file may not survive running out.
CREATE TABLE mcfleet_parts (
  etag    UUID NOT NULL,
  part_no INTEGER NOT NULL,
  path    VARCHAR ${bytewise} NOT NULL,
  part    VARCHAR NOT NULL,
  PRIMARY KEY (path, etag, part_no)
)
${postgresql} ; INSERT INTO mcfleet_parts
${h2} AS
SELECT n.etag, p.x, n.path,
       CASE WHEN p.x * 32768 < CHAR_LENGTH(d.head) THEN SUBSTRING(d.head FROM CAST(p.x * 32768 + 1 AS INTEGER) FOR 32768)
         ELSE COALESCE((SELECT t.body FROM mcfleet_tails t WHERE t.id = d.tail_id), '') END
FROM (SELECT path, etag, MIN(added_by) added_by FROM mcfleet_documents_2 WHERE in_parts IS NOT NULL GROUP BY path, etag) n
-- The head comes once for all its parts, and the tail is the last of them.
${postgresql} CROSS JOIN LATERAL (SELECT head || '' head, tail_id FROM mcfleet_documents WHERE path = n.path AND added_by = n.added_by OFFSET 0) d
${postgresql} CROSS JOIN LATERAL GENERATE_SERIES(0, (CHAR_LENGTH(d.head) + 32767) / 32768) p(x)
${h2} LEFT JOIN mcfleet_documents d ON d.path = n.path AND d.added_by = n.added_by
${h2} LEFT JOIN SYSTEM_RANGE(0, 2048) p ON p.x <= (CHAR_LENGTH(d.head) + 32767) / 32768
;

-- An entry's text has a line each for its path, its origin, whether its document is shared, its
-- source, its user and its cells, and then a line for each group. The cells are name=value pairs with
-- tabs between: a user's or a group's row, or where a device's values came from. In the source and
-- the cells, a backslash and a line break are escaped as in Java, and in the cells so are other
-- control characters and a name's equals sign.
CREATE TABLE mcfleet_entries_2 (
  shape         BIGINT,
  fingerprint   UUID NOT NULL,
  added_by      INTEGER NOT NULL,
  retired_by    INTEGER,
  subject       VARCHAR ${bytewise} NOT NULL,
  named_profile VARCHAR ${bytewise},
  fleet         VARCHAR NOT NULL,
  content       VARCHAR NOT NULL,
  CONSTRAINT mcfleet_entries_key PRIMARY KEY (subject, added_by)
)
${postgresql} ; INSERT INTO mcfleet_entries_2
${h2} AS
SELECT CAST(NULL AS BIGINT), fingerprint, added_by, retired_by, subject, named_profile, fleet,
       CONCAT_WS(CHR(10), path, origin, CASE WHEN shared THEN 'shared' ELSE '' END,
                 REPLACE(REPLACE(source, CHR(92), CHR(92) || CHR(92)), CHR(10), CHR(92) || 'n'),
                 COALESCE(user_uri, ''), '', group_uris)
FROM mcfleet_entries ORDER BY subject, added_by;

-- The partitions of an unfinished run's load: which blocks of changes each has, and how many it has
-- committed. The blocks themselves are in the spool, under partition -1.
CREATE TABLE mcfleet_loads (
  run_id       INTEGER NOT NULL,
  partition_no INTEGER NOT NULL,
  first_block  BIGINT NOT NULL,
  end_block    BIGINT NOT NULL,
  blocks       BIGINT DEFAULT 0 NOT NULL,
  documents    BIGINT DEFAULT 0 NOT NULL,
  -- Of the documents that replace another: how many came out different, and how many the same.
  updated      BIGINT DEFAULT 0 NOT NULL,
  unchanged    BIGINT DEFAULT 0 NOT NULL,
  -- Whoever took the partition up last. Nobody else may write to it.
  holder       BIGINT DEFAULT 0 NOT NULL,
  PRIMARY KEY (run_id, partition_no)
);

-- A device or a user that is cut off. It belongs to no run, so no run or rollback can lift it. The
-- runs that record its start and its end are set once the documents show them.
CREATE TABLE mcfleet_blocks (
  subject       VARCHAR ${bytewise} NOT NULL,
  overlay_name  VARCHAR NOT NULL,
  since         TIMESTAMP WITH TIME ZONE NOT NULL,
  who           VARCHAR NOT NULL,
  reason        VARCHAR NOT NULL,
  lifted        TIMESTAMP WITH TIME ZONE,
  lifted_by     VARCHAR,
  lifted_reason VARCHAR,
  run_id        INTEGER,
  lifted_run    INTEGER,
  PRIMARY KEY (subject, overlay_name, since)
);

-- The documents that blocks mask, as they would be without. The columns are those of the documents.
CREATE TABLE mcfleet_originals (
  shape      BIGINT,
  etag       UUID NOT NULL,
  added_by   INTEGER NOT NULL,
  retired_by INTEGER,
  in_parts   INTEGER,
  path       VARCHAR ${bytewise} NOT NULL,
  content    VARCHAR NOT NULL,
  PRIMARY KEY (path, added_by)
);

-- Each device's last fetch of its UE configuration, by the key that its own entry would have.
CREATE TABLE mcfleet_fetches (
  fetched  TIMESTAMP WITH TIME ZONE NOT NULL,
  etag     UUID NOT NULL,
  -- The entity tag of the stored document from which the device's was made, for this user and dialect.
  source   UUID NOT NULL,
  subject  VARCHAR ${bytewise} PRIMARY KEY,
  user_uri VARCHAR NOT NULL,
  dialect  VARCHAR NOT NULL
)
-- Room in each page lets a row be replaced without touching the index.
${postgresql} WITH (fillfactor = 80)
;

-- Tells a store from any other, wherever it is reached. A backup keeps it, and mcfleet copy does not.
ALTER TABLE mcfleet_store ADD COLUMN store_id UUID;
${postgresql} UPDATE mcfleet_store SET store_id = GEN_RANDOM_UUID();
${h2} UPDATE mcfleet_store SET store_id = RANDOM_UUID();

ALTER TABLE mcfleet_runs ADD COLUMN note VARCHAR DEFAULT '' NOT NULL;
ALTER TABLE mcfleet_runs ADD COLUMN settings_sha256 VARCHAR DEFAULT '' NOT NULL;
-- The time by which the run judged what depends on time.
ALTER TABLE mcfleet_runs ADD COLUMN as_of TIMESTAMP WITH TIME ZONE;

${begin_postgresql}
-- The new tables get the owner and the grants of the one that held the documents.
DO $$
DECLARE
  old   pg_class%ROWTYPE;
  name  TEXT;
  given RECORD;
BEGIN
  SELECT * INTO old FROM pg_class WHERE oid = 'mcfleet_documents'::regclass;
  FOREACH name IN ARRAY ARRAY['shapes', 'parts', 'kinds', 'documents_2', 'entries_2', 'loads', 'blocks', 'originals', 'fetches'] LOOP
    EXECUTE format('ALTER TABLE %I OWNER TO %s', 'mcfleet_' || name, old.relowner::regrole);
    FOR given IN SELECT * FROM aclexplode(old.relacl) LOOP
      EXECUTE format('GRANT %s ON %I TO %s%s', given.privilege_type, 'mcfleet_' || name,
                     CASE given.grantee WHEN 0 THEN 'PUBLIC' ELSE given.grantee::regrole::text END,
                     CASE WHEN given.is_grantable THEN ' WITH GRANT OPTION' END);
    END LOOP;
  END LOOP;
END
$$;

-- The spool is emptied after every run, which would have to wait for a vacuum to give way.
ALTER TABLE mcfleet_spool SET (autovacuum_enabled = false, toast.autovacuum_enabled = false);

CREATE INDEX mcfleet_documents_by_adder ON mcfleet_documents_2 (added_by) WHERE added_by > 1;
CREATE INDEX mcfleet_documents_by_retirer ON mcfleet_documents_2 (retired_by) WHERE retired_by IS NOT NULL;
CREATE INDEX mcfleet_entries_by_profile ON mcfleet_entries_2 (named_profile) WHERE named_profile IS NOT NULL;
${end_postgresql}

ALTER TABLE mcfleet_documents RENAME TO mcfleet_documents_1;
ALTER TABLE mcfleet_documents_2 RENAME TO mcfleet_documents;

-- Replacing the view, and not dropping it, keeps its grants and the views that are built on it.
CREATE OR REPLACE VIEW cms_documents (path, kind, content_type, etag, body) AS
SELECT d.path,
       (SELECT k.kind FROM mcfleet_kinds k WHERE k.application_id = LEFT(d.path, POSITION('/' IN d.path) - 1)),
       (SELECT CAST(k.content_type AS ${text}) FROM mcfleet_kinds k
        WHERE k.application_id = LEFT(d.path, POSITION('/' IN d.path) - 1)),
       CAST(REPLACE(CAST(d.etag AS VARCHAR), '-', '') AS VARCHAR),
       COALESCE(
${postgresql} (SELECT FORMAT(s.template, VARIADIC STRING_TO_ARRAY(d.content || CHR(1), CHR(1)))
${h2} (SELECT REGEXP_REPLACE(d.content || CHR(1), '^' || REPEAT('([^\x01]*+)\x01', s.holes), s.template)
          FROM mcfleet_shapes s WHERE s.id = d.shape),
         CASE WHEN d.in_parts IS NOT NULL THEN
${postgresql} (SELECT STRING_AGG(p.part, '' ORDER BY p.part_no)
${h2} (SELECT LISTAGG(p.part, '') WITHIN GROUP (ORDER BY p.part_no)
           FROM mcfleet_parts p WHERE p.path = d.path AND p.etag = d.etag)
         WHEN d.shape IS NULL THEN CAST(d.content AS ${text}) END)
FROM mcfleet_documents d
WHERE d.added_by <= (SELECT published_run FROM mcfleet_store)
  AND (d.retired_by IS NULL OR d.retired_by > (SELECT published_run FROM mcfleet_store));

DROP TABLE mcfleet_documents_1;
DROP TABLE mcfleet_tails;
DROP TABLE mcfleet_entries;
ALTER TABLE mcfleet_entries_2 RENAME TO mcfleet_entries;

${begin_postgresql}
-- Statistics of empty tables would mislead the first run.
DO $$
BEGIN
  IF EXISTS (SELECT FROM mcfleet_entries) THEN
    SET LOCAL default_statistics_target = 10;
    ANALYZE mcfleet_documents (added_by, retired_by), mcfleet_entries (added_by, retired_by, subject);
  END IF;
END
$$;
${end_postgresql}
