-- +goose Up

-- Append-only. An id can stand more than once: a record that reuses one is kept for review.
-- Times are UTC; "received" is Unix nanoseconds, and "at" is text because a phone's clock can be centuries off.
CREATE TABLE records (
    seq         INTEGER PRIMARY KEY,
    id          TEXT    NOT NULL,
    kind        TEXT    NOT NULL,
    at          TEXT    NOT NULL,
    device_at   TEXT    NOT NULL,
    received    INTEGER NOT NULL,
    author      TEXT    NOT NULL,
    author_name TEXT    NOT NULL,
    role        TEXT    NOT NULL,
    unit        TEXT    NOT NULL,
    hospital    TEXT    NOT NULL,
    result      TEXT    NOT NULL,
    code        TEXT    NOT NULL,
    message     TEXT    NOT NULL,
    flags       TEXT    NOT NULL,
    data        TEXT    NOT NULL,
    has_text    INTEGER NOT NULL,
    resent      INTEGER NOT NULL,
    digest      BLOB,
    token       INTEGER NOT NULL
) STRICT;

CREATE INDEX records_by_id ON records (id);

-- The whole of each record that holds patient text or is in review, encrypted.
-- Deleting a row here leaves every time and count as it was.
CREATE TABLE texts (
    seq    INTEGER PRIMARY KEY,
    sealed BLOB NOT NULL
) STRICT;

CREATE TABLE settings (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
) STRICT;
