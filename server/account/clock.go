package account

import (
	"database/sql"
	"time"

	"github.com/surgeline/surgeline/domain"
)

const (
	// clockSlack is how far the clock can be set back before what was issued just earlier is refused.
	clockSlack = 2 * time.Minute
	// spentKept is how long a spent step is remembered. It exceeds any backward jump of the clock that the log accepts
	// by itself, so such a jump cannot make a spent step valid again.
	spentKept = 24 * time.Hour
)

// fromTheFuture reports whether an expiry is further off than its whole lifetime, which means a fast clock issued it.
func (s *Store) fromTheFuture(expires time.Time, lasts time.Duration) bool {
	return expires.Sub(s.now()) > lasts+clockSlack
}

// Hook is a sync.Hook. When the clock proves to have been fast, it caps the dates of sign-ins and enrolment codes,
// which would otherwise last too long.
func Hook(tx *sql.Tx, _ *domain.State, entries []domain.Entry) error {
	for i := range entries {
		if !entries[i].ProvesClockFast() {
			continue
		}
		now := entries[i].Received
		_, err := tx.Exec(`UPDATE devices SET refreshed = ?1, created = min(created, ?1) WHERE refreshed > ?1`,
			now.UnixNano())
		if err != nil {
			return err
		}
		_, err = tx.Exec(`UPDATE enrolments SET expires = ?1 WHERE expires > ?1`, now.Add(enrolmentLifetime).UnixNano())
		if err != nil {
			return err
		}
	}
	return nil
}
