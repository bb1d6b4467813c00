package account

import (
	"context"
	"database/sql"
	"errors"

	"github.com/surgeline/surgeline/domain"
)

// noSignIn starts the message of a record that was sent after its sign-in ended. The app matches on it.
const noSignIn = "Sent with no sign-in: "

// Former is the holder of a refresh token of any age. It may hand records in for review, and nothing else.
type Former struct {
	// Author is who they were when the token was made.
	domain.Author
	Device string
	// MaySignIn says that the account is still in use, so that a new sign-in would deliver as normal.
	MaySignIn bool
	// Why tells an officer, and the holder, why the records are in review.
	Why string
}

// Former finds who held a refresh token.
func (s *Store) Former(ctx context.Context, token string) (Former, error) {
	g, err := s.readRefreshToken(token)
	if err != nil {
		return Former{}, ErrDenied
	}
	p, err := scanPerson(s.folder.Read.QueryRowContext(ctx, selectPeople+`WHERE id = ?`, g.ID))
	f := Former{Device: g.device}
	switch {
	case errors.Is(err, ErrUnknown):
		p.Account = Account{ID: g.ID, Name: "Someone unknown", Role: domain.Crew}
		f.Why = noSignIn + "the account is newer than the backup that the server was restored from."
	case err != nil:
		return f, err
	case p.Retired:
		f.Why = noSignIn + "the account has been retired."
	default:
		f.Why = noSignIn + "the device was signed out or revoked, or its sign-in ran out."
		f.MaySignIn = true
	}
	f.Author = g.Author()
	if g.Role == "" {
		f.Author = p.Author()
	}
	return f, nil
}

// HandedIn is the total weight, as given to NoteHandover, of what a device has sent for review.
func (s *Store) HandedIn(ctx context.Context, f Former) (weight int, err error) {
	err = s.folder.Read.QueryRowContext(ctx, `SELECT coalesce(sum(weight), 0) FROM handovers WHERE device = ?`,
		f.Device).Scan(&weight)
	return weight, err
}

// NoteHandover counts records against their device, and writes to the audit trail.
func (s *Store) NoteHandover(ctx context.Context, f Former, weight int, what string) error {
	return s.writes.do(ctx, func(ctx context.Context, tx *sql.Tx) error {
		_, err := tx.ExecContext(ctx, `INSERT INTO handovers (device, weight) VALUES (?1, ?2)
			ON CONFLICT (device) DO UPDATE SET weight = weight + ?2`, f.Device, weight)
		return errors.Join(err, s.AuditIn(ctx, tx, f.Author, "sent records after a sign-in ended", what))
	})
}
