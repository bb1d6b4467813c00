-- +goose Up

CREATE TABLE accounts (
    id       TEXT PRIMARY KEY,
    -- "user" in lower case, so that sign-in ignores case.
    login    TEXT NOT NULL UNIQUE,
    user     TEXT NOT NULL,
    name     TEXT NOT NULL,
    role     TEXT NOT NULL,
    hospital TEXT NOT NULL,
    -- An argon2id hash; empty for an account that has no password to sign in with.
    password TEXT NOT NULL,
    created  INTEGER NOT NULL
) STRICT;

-- One row for each sign-in. No token is stored: a refresh token is signed, and names its generation.
CREATE TABLE devices (
    id         TEXT PRIMARY KEY,
    account    TEXT    NOT NULL REFERENCES accounts (id),
    generation INTEGER NOT NULL,
    created    INTEGER NOT NULL,
    refreshed  INTEGER NOT NULL,
    ended      INTEGER
) STRICT;

CREATE TABLE audit (
    id      INTEGER PRIMARY KEY,
    at      INTEGER NOT NULL,
    account TEXT    NOT NULL,
    name    TEXT    NOT NULL,
    role    TEXT    NOT NULL,
    action  TEXT    NOT NULL,
    subject TEXT    NOT NULL
) STRICT;
