-- +goose Up

ALTER TABLE accounts ADD COLUMN retired INTEGER NOT NULL DEFAULT 0;

-- What kind of browser it is, for an admin to know it by.
ALTER TABLE devices ADD COLUMN label TEXT NOT NULL DEFAULT '';

-- One-time codes that sign a phone in. Only a keyed digest of each is kept.
CREATE TABLE enrolments (
    digest  BLOB PRIMARY KEY,
    account TEXT    NOT NULL REFERENCES accounts (id),
    expires INTEGER NOT NULL
) STRICT;
