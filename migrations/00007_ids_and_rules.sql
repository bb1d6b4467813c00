-- +goose Up

-- Any number of records in review can share an id, and at most one other has it. With an index for each sort, a
-- search for a repeat costs the same however often an id has been reused.
DROP INDEX records_by_id;
CREATE INDEX records_judged ON records (id) WHERE result <> 'review';
CREATE INDEX records_in_review ON records (id) WHERE result = 'review';
CREATE INDEX records_in_review_by_content ON records (id, author, digest) WHERE result = 'review';

-- Set on the rows stored before this column was. An opening among them starts a new call only if its number had been
-- closed, so that an upgrade brings no old call back as pending.
ALTER TABLE records ADD COLUMN legacy INTEGER NOT NULL DEFAULT 1;
