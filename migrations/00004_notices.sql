-- +goose Up

-- What a commit has to tell. A row lives only until it has been turned into deliveries.
CREATE TABLE notices (
    seq  INTEGER PRIMARY KEY,
    body TEXT NOT NULL
) STRICT;

-- One message to one address. Times are Unix nanoseconds.
CREATE TABLE deliveries (
    id       INTEGER PRIMARY KEY AUTOINCREMENT,
    channel  TEXT    NOT NULL,
    -- Deliveries in one lane share a far end, and wait for no other lane.
    lane     TEXT    NOT NULL,
    -- A mail address, a phone number, a webhook's digest or a device.
    target   TEXT    NOT NULL,
    label    TEXT    NOT NULL,
    -- A push is not sent once there is a newer one to the same device with the same tag.
    tag      TEXT    NOT NULL,
    message  TEXT    NOT NULL,
    state    TEXT    NOT NULL DEFAULT 'waiting' CHECK (state IN ('waiting', 'sent', 'failed', 'dropped')),
    attempts INTEGER NOT NULL DEFAULT 0,
    cause    TEXT    NOT NULL DEFAULT '',
    created  INTEGER NOT NULL,
    due      INTEGER NOT NULL,
    expires  INTEGER NOT NULL
) STRICT;

CREATE INDEX deliveries_by_state ON deliveries (state, due);
CREATE INDEX deliveries_by_tag ON deliveries (target, tag);

CREATE TABLE recipients (
    id      INTEGER PRIMARY KEY AUTOINCREMENT,
    list    TEXT NOT NULL COLLATE NOCASE,
    name    TEXT NOT NULL,
    address TEXT NOT NULL COLLATE NOCASE,
    way     TEXT NOT NULL CHECK (way IN ('mail', 'text')),
    UNIQUE (list, address, way)
) STRICT;

-- A browser has one endpoint, so its latest person's subscription replaces the one before.
CREATE TABLE subscriptions (
    device   TEXT PRIMARY KEY,
    endpoint TEXT    NOT NULL UNIQUE,
    p256dh   TEXT    NOT NULL,
    auth     TEXT    NOT NULL,
    -- Set only for a token that speaks for one unit.
    unit     TEXT    NOT NULL,
    expires  INTEGER NOT NULL
) STRICT;
