package notice

import (
	"context"
	"database/sql"
	"time"

	"github.com/surgeline/surgeline/sync"
)

// Delivery is one message to one address, as an admin sees it.
type Delivery struct {
	ID       int64      `json:"id"`
	Channel  Channel    `json:"channel"`
	To       string     `json:"to"`
	Subject  string     `json:"subject"`
	State    string     `json:"state"`
	Attempts int        `json:"attempts"`
	Cause    string     `json:"cause,omitempty"`
	Created  time.Time  `json:"created"`
	NextTry  *time.Time `json:"next_try,omitempty"`
	// CanRetry is false for a push that has gone stale.
	CanRetry bool `json:"can_retry"`
}

// History is the newest deliveries. Failing counts every one that has failed or is being retried.
type History struct {
	Failing  int        `json:"failing"`
	Failures []Delivery `json:"failures"`
	Recent   []Delivery `json:"recent"`
}

const failing = `(state = 'failed' OR state = 'waiting' AND attempts > 0)`

// History gives up to limit failures, and up to limit of the rest.
func (q *Queue) History(ctx context.Context, limit int) (h History, err error) {
	err = q.folder.Read.QueryRowContext(ctx, `SELECT count(*) FROM deliveries WHERE `+failing).Scan(&h.Failing)
	if err != nil {
		return h, err
	}
	h.Failures, err = q.newest(ctx, failing, limit)
	if err == nil {
		h.Recent, err = q.newest(ctx, `NOT `+failing, limit)
	}
	return h, err
}

func (q *Queue) newest(ctx context.Context, where string, limit int) ([]Delivery, error) {
	found := []Delivery{}
	err := sync.Each(ctx, q.folder.Read, func(rows *sql.Rows) error {
		d, err := scanDelivery(rows)
		if d == nil {
			return err
		}
		found = append(found, d.shown(q.now(), q.clockOffset()))
		return nil
	}, `SELECT `+deliveryColumns+` FROM deliveries WHERE `+where+` ORDER BY id DESC LIMIT ?`, limit)
	return found, err
}

func (d *delivery) shown(now time.Time, clockOffset time.Duration) Delivery {
	shown := Delivery{
		ID: d.id, Channel: d.channel, To: d.label, Subject: d.Subject, State: d.state, Attempts: d.attempts,
		Cause: d.cause, Created: d.created.Add(clockOffset),
		CanRetry: (d.state == failed || d.state == waiting) && (d.channel != ByPush || now.Before(d.expires)),
	}
	if d.Short {
		shown.Channel = ByText
	}
	if d.state == waiting {
		shown.NextTry = new(d.due.Add(clockOffset))
	}
	return shown
}

// Retry tries one failure again now, or with id 0 all of them, and counts them. A stale push stays failed.
func (q *Queue) Retry(ctx context.Context, id int64) (int64, error) {
	defer q.wake()
	now := q.now()
	return q.updateDeliveries(ctx,
		`UPDATE deliveries SET state = 'waiting', due = ?2, expires = iif(channel = 'push', expires, ?3)
		WHERE ?1 IN (0, id) AND (channel != 'push' OR expires > ?2) AND `+failing, id,
		now.UnixNano(), now.Add(otherLifetime).UnixNano())
}

// Dismiss gives up one failure, or with id 0 all of them, and counts them.
func (q *Queue) Dismiss(ctx context.Context, id int64) (int64, error) {
	return q.updateDeliveries(ctx, `UPDATE deliveries SET state = 'dropped' WHERE ?1 IN (0, id) AND `+failing, id)
}

func (q *Queue) updateDeliveries(ctx context.Context, query string, args ...any) (int64, error) {
	result, err := q.folder.Write.ExecContext(ctx, query, args...)
	if err != nil {
		return 0, err
	}
	return result.RowsAffected()
}

// Backlog counts the deliveries that are still to be sent, and those that have failed for good.
func (q *Queue) Backlog(ctx context.Context) (waiting, failed int, err error) {
	err = q.folder.Read.QueryRowContext(ctx, `SELECT (SELECT count(*) FROM deliveries WHERE state = 'waiting'),
		(SELECT count(*) FROM deliveries WHERE state = 'failed')`).Scan(&waiting, &failed)
	return waiting, failed, err
}
