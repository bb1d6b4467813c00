package account

import (
	"context"
	"database/sql"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// AuditEntry is one read of patient text, one act of administration, or one event of signing in.
type AuditEntry struct {
	ID      int64       `json:"id"`
	At      time.Time   `json:"at"`
	Name    string      `json:"name"`
	Role    domain.Role `json:"role"`
	Action  string      `json:"action"`
	Subject string      `json:"subject"`
	Account string      `json:"account"`
}

// Audit writes to the trail. Text is given out only after this has succeeded.
func (s *Store) Audit(ctx context.Context, by domain.Author, action, subject string) error {
	return s.writes.do(ctx, func(ctx context.Context, tx *sql.Tx) error {
		return s.AuditIn(ctx, tx, by, action, subject)
	})
}

// AuditIn is Audit within a transaction.
func (s *Store) AuditIn(ctx context.Context, db sync.Querier, by domain.Author, action, subject string) error {
	_, err := db.ExecContext(ctx,
		`INSERT INTO audit (at, account, name, role, action, subject) VALUES (?, ?, ?, ?, ?, ?)`,
		s.now().UnixNano(), by.ID, by.Name, string(by.Role), action, subject)
	return err
}

// Search is a page of the audit trail. A zero field does not narrow it.
type Search struct {
	After, Before   int64
	Account, Action string
	NewestFirst     bool
	Limit           int
}

func (q Search) clauses() (text string, args []any) {
	text = `WHERE id > ?`
	args = []any{q.After}
	narrow := func(given bool, clause string, value any) {
		if given {
			text += ` AND ` + clause
			args = append(args, value)
		}
	}
	narrow(q.Before > 0, `id < ?`, q.Before)
	narrow(q.Account != "", `account = ?`, q.Account)
	narrow(q.Action != "", `action = ?`, q.Action)
	text += ` ORDER BY id`
	if q.NewestFirst {
		text += ` DESC`
	}
	return text + ` LIMIT ?`, append(args, q.Limit)
}

// Trail reads the audit trail in order.
func (s *Store) Trail(ctx context.Context, after int64, limit int) ([]AuditEntry, error) {
	return s.SearchTrail(ctx, Search{After: after, Limit: limit})
}

// SearchTrail reads one page of the audit trail.
func (s *Store) SearchTrail(ctx context.Context, q Search) ([]AuditEntry, error) {
	entries := []AuditEntry{}
	clauses, args := q.clauses()
	err := sync.Each(ctx, s.folder.Read, func(rows *sql.Rows) error {
		var e AuditEntry
		var at int64
		err := rows.Scan(&e.ID, &at, &e.Name, &e.Role, &e.Action, &e.Subject, &e.Account)
		e.At = time.Unix(0, at).UTC()
		entries = append(entries, e)
		return err
	}, `SELECT id, at, name, role, action, subject, account FROM audit `+clauses, args...)
	return entries, err
}

// Actions lists the actions that the trail holds. It steps through the index, so a long trail costs no more.
func (s *Store) Actions(ctx context.Context) ([]string, error) {
	return queryStrings(ctx, s.folder.Read, `WITH RECURSIVE found (action) AS (
		SELECT min(action) FROM audit
		UNION ALL SELECT (SELECT min(action) FROM audit WHERE action > found.action) FROM found
			WHERE action IS NOT NULL)
		SELECT action FROM found WHERE action IS NOT NULL`)
}
