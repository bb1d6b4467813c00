package account

import (
	"database/sql"
	"time"

	"github.com/surgeline/surgeline/domain"
)

const (
	// clockSlack is how far the clock can be set back before what was issued just earlier is refused.
	clockSlack = 2 * time.Minute
	// spentKept outlasts any step back that the log follows unasked, which would otherwise make a spent step good again.
	spentKept = 24 * time.Hour
)

// fromTheFuture reports whether something that lasts so long has more than that left, as a fast clock would leave it.
func (s *Store) fromTheFuture(expires time.Time, lasts time.Duration) bool {
	return expires.Sub(s.now()) > lasts+clockSlack
}

// Hook is a sync.Hook. Once the clock has proved fast, it keeps the sign-ins and codes that were dated by it from lasting
// that much longer.
func Hook(tx *sql.Tx, _ *domain.State, entries []domain.Entry) error {
	for i := range entries {
		if !entries[i].ProvesClockFast() {
			continue
		}
		now := entries[i].Received
		if _, err := tx.Exec(`UPDATE devices SET refreshed = ?1, created = min(created, ?1) WHERE refreshed > ?1`, now.UnixNano()); err != nil {
			return err
		}
		if _, err := tx.Exec(`UPDATE enrolments SET expires = ?1 WHERE expires > ?1`, now.Add(enrolmentLasts).UnixNano()); err != nil {
			return err
		}
	}
	return nil
}
