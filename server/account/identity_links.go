package account

import (
	"context"
	"database/sql"
	"errors"
	"time"

	"github.com/surgeline/surgeline/sync"
)

// Identity is someone who has come from the provider, as an admin sees them.
type Identity struct {
	Subject string `json:"subject"`
	// Account is empty until they are linked.
	Account string `json:"account"`
	// Hint is what the provider calls them.
	Hint string    `json:"hint"`
	Seen time.Time `json:"seen"`
}

// Identities lists an issuer's people, the most lately seen first.
func (s *Store) Identities(ctx context.Context, issuer string) ([]Identity, error) {
	found := []Identity{}
	err := sync.Each(ctx, s.folder.Read, func(rows *sql.Rows) error {
		var i Identity
		var seen int64
		err := rows.Scan(&i.Subject, &i.Account, &i.Hint, &seen)
		i.Seen = time.Unix(0, seen).UTC()
		found = append(found, i)
		return err
	}, `SELECT subject, coalesce(account, ''), hint, seen FROM identities WHERE issuer = ? ORDER BY seen DESC`, issuer)
	return found, err
}

// Link says which account an identity signs in to, or with no account, that it signs in to none.
// The account that it leaves is signed out everywhere.
func (s *Store) Link(ctx context.Context, by Caller, subject, account string) error {
	c, err := s.activeSSO(ctx)
	if err != nil {
		return err
	}
	return s.transactRevoking(ctx, func(tx *sql.Tx) (ended []revocation, err error) {
		var was string
		err = tx.QueryRowContext(ctx, `SELECT coalesce(account, '') FROM identities WHERE issuer = ? AND subject = ?`,
			c.Issuer, subject).Scan(&was)
		if errors.Is(err, sql.ErrNoRows) {
			return nil, ErrUnknown
		} else if err != nil || was == account {
			return nil, err
		}
		if was != "" {
			ended, err = s.endAll(ctx, tx, was)
			err = errors.Join(err, s.AuditIn(ctx, tx, by.Author, "unlinked single sign-on", was))
		}
		return ended, errors.Join(err, s.setLink(ctx, tx, by, c.Issuer, subject, account))
	})
}

func (s *Store) setLink(ctx context.Context, tx *sql.Tx, by Caller, issuer, subject, account string) error {
	if account != "" {
		if _, err := active(ctx, tx, "id", account); err != nil {
			return err
		}
		if err := s.AuditIn(ctx, tx, by.Author, "linked single sign-on", account); err != nil {
			return err
		}
	}
	err := tx.QueryRowContext(ctx, `UPDATE OR IGNORE identities SET account = nullif(?1, ''), unlinked = ?1 = ''
		WHERE issuer = ?2 AND subject = ?3 RETURNING subject`, account, issuer, subject).Scan(&subject)
	if errors.Is(err, sql.ErrNoRows) {
		return Invalid("That person is linked to someone else from the provider. Unlink them first.")
	}
	return err
}
