-- +goose Up

-- A keyed hash of the row and of the link before it. Rows from before this column get theirs when the log is next served.
ALTER TABLE records ADD COLUMN link BLOB;
INSERT INTO settings (name, value) SELECT 'unchained', 'yes' WHERE EXISTS (SELECT 1 FROM records);

-- The tables below are derived from the log, hold no patient text, and can be made again.

CREATE TABLE checkpoint (
    one    INTEGER PRIMARY KEY CHECK (one = 1),
    format INTEGER NOT NULL,
    seq    INTEGER NOT NULL,
    state  BLOB    NOT NULL
) STRICT;

CREATE TABLE pages (
    page   TEXT    NOT NULL,
    volume INTEGER NOT NULL,
    body   BLOB    NOT NULL,
    PRIMARY KEY (page, volume)
) STRICT;

-- The volume comes before the series, within blocks of 64, so that a checkpoint writes to few pages.
CREATE TABLE spans (
    block  INTEGER NOT NULL,
    series TEXT    NOT NULL,
    volume INTEGER NOT NULL,
    first  TEXT    NOT NULL,
    last   TEXT    NOT NULL,
    PRIMARY KEY (block, series, volume)
) STRICT, WITHOUT ROWID;
