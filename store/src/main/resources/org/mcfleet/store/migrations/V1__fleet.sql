-- A versioned row is published while added_by <= published_run < retired_by. A run writes its own
-- number, which is above published_run, so nobody sees its work until that one value moves.

CREATE TABLE mcfleet_store (
  id            INTEGER PRIMARY KEY CHECK (id = 1),
  domain_name   VARCHAR,
  admin_uri     VARCHAR,
  published_run INTEGER NOT NULL,
  -- The earliest run whose documents are all still here.
  oldest_run    INTEGER NOT NULL
);
INSERT INTO mcfleet_store (id, published_run, oldest_run) VALUES (1, 0, 0);

CREATE TABLE mcfleet_runs (
  id           INTEGER PRIMARY KEY,
  command      VARCHAR NOT NULL,
  fleet        VARCHAR NOT NULL,
  who          VARCHAR NOT NULL,
  input_name   VARCHAR NOT NULL,
  input_sha256 VARCHAR NOT NULL,
  -- A fingerprint of all that decides the result. An unfinished run resumes only under the same.
  resume_key   VARCHAR NOT NULL,
  started      TIMESTAMP WITH TIME ZONE NOT NULL,
  finished     TIMESTAMP WITH TIME ZONE,
  outcome      VARCHAR NOT NULL,
  loaded_blocks BIGINT DEFAULT 0 NOT NULL,
  records_read BIGINT DEFAULT 0 NOT NULL,
  rejected     BIGINT DEFAULT 0 NOT NULL,
  created      BIGINT DEFAULT 0 NOT NULL,
  updated      BIGINT DEFAULT 0 NOT NULL,
  unchanged    BIGINT DEFAULT 0 NOT NULL,
  deleted      BIGINT DEFAULT 0 NOT NULL
);

-- A document is its head followed by its tail, if it shares one with others.
CREATE TABLE mcfleet_documents (
  added_by   INTEGER NOT NULL,
  retired_by INTEGER,
  tail_id    BIGINT,
  path       VARCHAR ${bytewise} NOT NULL,
  kind       VARCHAR NOT NULL,
  etag       VARCHAR NOT NULL,
  head       VARCHAR NOT NULL,
  PRIMARY KEY (path, added_by)
);
-- What the first run added is everything, which no index helps to find.
${postgresql} CREATE INDEX mcfleet_documents_added ON mcfleet_documents (added_by) WHERE added_by > 1;
${postgresql} CREATE INDEX mcfleet_documents_retired ON mcfleet_documents (retired_by) WHERE retired_by IS NOT NULL;

-- The upper 32 bits of the id are the run that wrote the tail.
CREATE TABLE mcfleet_tails (
  id   BIGINT PRIMARY KEY,
  body VARCHAR NOT NULL
);

-- What each document is about: some devices, a user's profile, a group or the service.
CREATE TABLE mcfleet_entries (
  added_by      INTEGER NOT NULL,
  retired_by    INTEGER,
  fingerprint   UUID NOT NULL,
  shared        BOOLEAN NOT NULL,
  subject       VARCHAR ${bytewise} NOT NULL,
  path          VARCHAR ${bytewise} NOT NULL,
  fleet         VARCHAR NOT NULL,
  origin        VARCHAR NOT NULL,
  user_uri      VARCHAR,
  group_uris    VARCHAR NOT NULL,
  named_profile VARCHAR ${bytewise},
  source        VARCHAR NOT NULL,
  PRIMARY KEY (subject, added_by)
);
${postgresql} CREATE INDEX mcfleet_entries_named ON mcfleet_entries (named_profile) WHERE named_profile IS NOT NULL;

-- Each fleet's settings file, so that any run can keep that fleet's profiles and groups true.
CREATE TABLE mcfleet_settings (
  added_by   INTEGER NOT NULL,
  retired_by INTEGER,
  fleet      VARCHAR NOT NULL,
  body       VARCHAR NOT NULL,
  PRIMARY KEY (fleet, added_by)
);

-- The staged input of the unfinished run. An H2 store keeps it in files instead.
CREATE TABLE mcfleet_spool (
  run_id      INTEGER NOT NULL,
  partition_no INTEGER NOT NULL,
  chunk_end   BIGINT NOT NULL,
  page_no     INTEGER NOT NULL,
  page        BYTEA NOT NULL,
  PRIMARY KEY (run_id, partition_no, chunk_end, page_no)
);
${postgresql} ALTER TABLE mcfleet_spool ALTER COLUMN page SET STORAGE EXTERNAL;

CREATE VIEW cms_documents (path, kind, content_type, etag, body) AS
SELECT d.path,
       d.kind,
       CASE d.kind
         WHEN 'group' THEN 'application/vnd.oma.poc.groups+xml'
         ELSE 'application/vnd.3gpp.mcptt-' || d.kind || '+xml'
       END,
       d.etag,
       CAST(d.head || COALESCE((SELECT t.body FROM mcfleet_tails t WHERE t.id = d.tail_id), '') AS ${text})
FROM mcfleet_documents d
WHERE d.added_by <= (SELECT published_run FROM mcfleet_store)
  AND (d.retired_by IS NULL OR d.retired_by > (SELECT published_run FROM mcfleet_store));

-- The tables and sequences of Spring Batch 6's JDBC job repository. Like the channel below, they have
-- our prefix, so that they never meet those of another Spring application in the same schema.

CREATE SEQUENCE mcfleet_job_instance_seq;
CREATE SEQUENCE mcfleet_job_execution_seq;
CREATE SEQUENCE mcfleet_step_execution_seq;

CREATE TABLE mcfleet_job_instance (
  job_instance_id BIGINT PRIMARY KEY,
  version         BIGINT,
  job_name        VARCHAR NOT NULL,
  job_key         VARCHAR NOT NULL,
  UNIQUE (job_name, job_key)
);

CREATE TABLE mcfleet_job_execution (
  job_execution_id BIGINT PRIMARY KEY,
  job_instance_id  BIGINT NOT NULL REFERENCES mcfleet_job_instance ON DELETE CASCADE,
  version          BIGINT,
  status           VARCHAR,
  exit_code        VARCHAR,
  exit_message     VARCHAR,
  create_time      TIMESTAMP NOT NULL,
  start_time       TIMESTAMP,
  end_time         TIMESTAMP,
  last_updated     TIMESTAMP
);
${postgresql} CREATE INDEX mcfleet_job_execution_instance ON mcfleet_job_execution (job_instance_id);

CREATE TABLE mcfleet_job_execution_params (
  job_execution_id BIGINT NOT NULL REFERENCES mcfleet_job_execution ON DELETE CASCADE,
  parameter_name   VARCHAR NOT NULL,
  parameter_type   VARCHAR NOT NULL,
  parameter_value  VARCHAR,
  identifying      CHAR(1) NOT NULL,
  PRIMARY KEY (job_execution_id, parameter_name)
);

CREATE TABLE mcfleet_job_execution_context (
  job_execution_id   BIGINT PRIMARY KEY REFERENCES mcfleet_job_execution ON DELETE CASCADE,
  short_context      VARCHAR NOT NULL,
  serialized_context VARCHAR
);

CREATE TABLE mcfleet_step_execution (
  step_execution_id  BIGINT PRIMARY KEY,
  job_execution_id   BIGINT NOT NULL REFERENCES mcfleet_job_execution ON DELETE CASCADE,
  version            BIGINT NOT NULL,
  step_name          VARCHAR NOT NULL,
  status             VARCHAR,
  exit_code          VARCHAR,
  exit_message       VARCHAR,
  create_time        TIMESTAMP NOT NULL,
  start_time         TIMESTAMP,
  end_time           TIMESTAMP,
  last_updated       TIMESTAMP,
  read_count         BIGINT,
  filter_count       BIGINT,
  write_count        BIGINT,
  commit_count       BIGINT,
  rollback_count     BIGINT,
  read_skip_count    BIGINT,
  process_skip_count BIGINT,
  write_skip_count   BIGINT
);
${postgresql} CREATE INDEX mcfleet_step_execution_job ON mcfleet_step_execution (job_execution_id);

CREATE TABLE mcfleet_step_execution_context (
  step_execution_id  BIGINT PRIMARY KEY REFERENCES mcfleet_step_execution ON DELETE CASCADE,
  short_context      VARCHAR NOT NULL,
  serialized_context VARCHAR
);

-- What each target of a push holds, as far as is known. The target is a hash of its URL.
CREATE TABLE mcfleet_pushed (
  target      BIGINT NOT NULL,
  path        VARCHAR ${bytewise} NOT NULL,
  -- Our ETag of the version that the target last took, and the target's own for it.
  etag        VARCHAR,
  target_etag VARCHAR,
  -- Set while a request may have arrived unanswered: our ETags of what it carried, space-separated.
  unconfirmed VARCHAR,
  PRIMARY KEY (target, path)
);

-- Spring Integration's JDBC channel, through which a manager hands partitions to workers.

CREATE TABLE mcfleet_channel_message (
  message_sequence BIGINT GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY,
  region           VARCHAR NOT NULL,
  group_key        VARCHAR NOT NULL,
  message_id       VARCHAR NOT NULL,
  created_date     BIGINT NOT NULL,
  message_priority BIGINT,
  message_content  BYTEA
);
