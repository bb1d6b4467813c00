package account

import (
	"context"
	"crypto/rand"
	"crypto/sha256"
	"database/sql"
	"errors"
	"time"
)

const stepLifetime = 10 * time.Minute

// step is what a browser holds, sealed, between two requests of a sign-in. Starting one stores
// nothing, so strangers cannot fill the server with them.
type step[T any] struct {
	ID      string
	Expires time.Time
	Holds   T
}

func newStep[T any](s *Store, holds T) step[T] {
	return step[T]{rand.Text(), s.now().Add(stepLifetime), holds}
}

// sealed encrypts and signs the step. The signature is needed because a box also opens what a retired key sealed.
func (st step[T]) sealed(s *Store, kind string) string {
	sealed := s.seal(kind, st)
	return tokenEncoding.EncodeToString(append(s.stepKeys.Sign(sealed), sealed...))
}

func openStep[T any](s *Store, kind, text string) (st step[T], err error) {
	whole, err := tokenEncoding.DecodeString(text)
	if err != nil || len(whole) < sha256.Size {
		return st, ErrDenied
	}
	signature, sealed := whole[:sha256.Size], whole[sha256.Size:]
	if !s.stepKeys.Signed(sealed, signature) || !s.open(kind, sealed, &st) ||
		!s.now().Before(st.Expires) || s.fromTheFuture(st.Expires, stepLifetime) {
		return step[T]{}, ErrDenied
	}
	return st, nil
}

// spend marks the step as used. It returns ErrDenied if it was used before.
func (st step[T]) spend(ctx context.Context, s *Store, tx *sql.Tx) error {
	if _, err := tx.ExecContext(ctx, `DELETE FROM spent_steps WHERE expires < ?`,
		s.confirmed().Add(-spentKept).UnixNano()); err != nil {
		return err
	}
	err := tx.QueryRowContext(ctx,
		`INSERT INTO spent_steps (id, expires) VALUES (?, ?) ON CONFLICT DO NOTHING RETURNING id`,
		st.ID, st.Expires.UnixNano()).Scan(&st.ID)
	if errors.Is(err, sql.ErrNoRows) {
		return ErrDenied
	}
	return err
}
