package notice

import (
	"database/sql"
	"time"
)

// Notices, windows and deliveries are timed by the log's steady clock, so that a jump of the server's neither expires
// them nor holds them up. Subscriptions are dated by the log's time, and lapse by its confirmed time.

// now is steady time.
func (q *Queue) now() time.Time {
	if q.log == nil {
		return q.clock.Now()
	}
	return q.log.Steady().Now()
}

// stepped is what to add to a steady time to have it by the server's clock as that now stands.
func (q *Queue) stepped() time.Duration {
	if q.log == nil {
		return 0
	}
	return q.log.Stepped()
}

// shortenSubscriptions keeps those that a fast clock dated from lasting that much longer. A program's ends with its token.
func shortenSubscriptions(tx *sql.Tx, now time.Time) error {
	_, err := tx.Exec(`UPDATE subscriptions SET expires = ?1 WHERE expires > ?1 AND device IN (SELECT id FROM devices WHERE generation > 0)`,
		now.Add(subscriptionLasts).UnixNano())
	return err
}
