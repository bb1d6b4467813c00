package notice

import (
	"database/sql"
	"time"
)

// Notices, digest windows and deliveries use the log's steady clock, so that a jump of the server's clock neither
// expires nor delays them. Subscriptions are dated by the log's time, and lapse by its confirmed time.

// now is steady time.
func (q *Queue) now() time.Time {
	if q.log == nil {
		return q.clock.Now()
	}
	return q.log.Steady().Now()
}

// clockOffset is what to add to a steady time to convert it to the server's clock.
func (q *Queue) clockOffset() time.Duration {
	if q.log == nil {
		return 0
	}
	return q.log.Stepped()
}

// shortenSubscriptions caps the expiry of subscriptions that were dated by a fast clock. It skips those of command-line
// tokens, which end with their token.
func shortenSubscriptions(tx *sql.Tx, now time.Time) error {
	_, err := tx.Exec(`UPDATE subscriptions SET expires = ?1 WHERE expires > ?1
		AND device IN (SELECT id FROM devices WHERE generation > 0)`,
		now.Add(subscriptionLifetime).UnixNano())
	return err
}
