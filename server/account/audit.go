package account

import (
	"context"
	"database/sql"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// AuditEntry is one read of patient text, or one act of administration.
type AuditEntry struct {
	ID      int64       `json:"id"`
	At      time.Time   `json:"at"`
	Name    string      `json:"name"`
	Role    domain.Role `json:"role"`
	Action  string      `json:"action"`
	Subject string      `json:"subject"`
}

// Audit writes to the trail. Text is given out only after this has succeeded.
func (s *Store) Audit(ctx context.Context, by domain.Author, action, subject string) error {
	_, err := s.folder.Write.ExecContext(ctx, `INSERT INTO audit (at, account, name, role, action, subject) VALUES (?, ?, ?, ?, ?, ?)`,
		s.now().UnixNano(), by.ID, by.Name, string(by.Role), action, subject)
	return err
}

// Trail reads the audit trail in order.
func (s *Store) Trail(ctx context.Context, after int64, limit int) ([]AuditEntry, error) {
	entries := []AuditEntry{}
	err := sync.Each(ctx, s.folder.Read, func(rows *sql.Rows) error {
		var e AuditEntry
		var at int64
		err := rows.Scan(&e.ID, &at, &e.Name, &e.Role, &e.Action, &e.Subject)
		e.At = time.Unix(0, at).UTC()
		entries = append(entries, e)
		return err
	}, `SELECT id, at, name, role, action, subject FROM audit WHERE id > ? ORDER BY id LIMIT ?`, after, limit)
	return entries, err
}
