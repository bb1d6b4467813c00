-- +goose Up

-- Raised whenever all of a person's sign-ins end. Tokens carry it, so it also ends those that have no row in devices.
ALTER TABLE accounts ADD COLUMN epoch INTEGER NOT NULL DEFAULT 0;

CREATE INDEX devices_by_account ON devices (account);

CREATE INDEX audit_by_account ON audit (account);
CREATE INDEX audit_by_action ON audit (action);

-- How much each ended sign-in has sent for review. The device may be one that a restore lost.
CREATE TABLE handovers (
    device TEXT PRIMARY KEY,
    weight INTEGER NOT NULL
) STRICT;

-- Second factors and the single sign-on settings, encrypted.
CREATE TABLE account_secrets (
    name   TEXT PRIMARY KEY,
    sealed BLOB NOT NULL
) STRICT;

-- Steps of a sign-in that have been completed, until they would have expired.
CREATE TABLE spent_steps (
    id      TEXT PRIMARY KEY,
    expires INTEGER NOT NULL
) STRICT;

-- People as a single sign-on provider knows them. One with no account waits for an admin to link it.
CREATE TABLE identities (
    issuer   TEXT    NOT NULL,
    subject  TEXT    NOT NULL,
    account  TEXT REFERENCES accounts (id),
    -- What the provider calls them, for an admin to know them by. It is never trusted.
    hint     TEXT    NOT NULL,
    seen     INTEGER NOT NULL,
    -- An admin undid its link, so a matching mail address must not make it again.
    unlinked INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (issuer, subject),
    UNIQUE (issuer, account)
) STRICT;
