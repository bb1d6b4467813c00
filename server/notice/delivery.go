package notice

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"time"
)

// Channel is a means of delivery.
type Channel string

// The channels. A text to a mail address goes ByMail.
const (
	ByMail    Channel = "mail"
	ByText    Channel = "text"
	ByWebhook Channel = "webhook"
	ByPush    Channel = "push"
)

// The states of a delivery. One that is dropped is no longer wanted, and is nobody's fault.
const waiting, sent, failed, dropped = "waiting", "sent", "failed", "dropped"

const (
	sendTimeout                 = 20 * time.Second
	firstRetry, lastRetry       = 5 * time.Second, 5 * time.Minute
	pushLifetime, otherLifetime = 15 * time.Minute, 24 * time.Hour
	keepSettled, keepFailed     = 7 * 24 * time.Hour, 30 * 24 * time.Hour
)

// message is the same at every try.
type message struct {
	// ID lets the receiver recognise a repeat.
	ID      string `json:"id"`
	Name    string `json:"name,omitempty"`
	Subject string `json:"subject"`
	Body    string `json:"body"`
	Short   bool   `json:"short,omitempty"`
	// Test marks a message that is tried once, since an admin is waiting for the answer.
	Test bool     `json:"test,omitempty"`
	To   audience `json:"to,omitzero"`
}

type delivery struct {
	message
	id                       int64
	channel                  Channel
	lane, target, label, tag string
	state, cause             string
	attempts                 int
	created, due, expires    time.Time
	// goneEndpoint is set when the push service says that the subscription no longer exists.
	goneEndpoint string
}

// permanentError is a failure that a retry cannot mend, with the state in which it leaves the delivery.
type permanentError struct {
	state string
	error
}

func enqueue(ctx context.Context, tx *sql.Tx, ds []delivery) error {
	insert, err := tx.PrepareContext(ctx,
		`INSERT INTO deliveries (channel, lane, target, label, tag, message, created, due, expires)
			VALUES (?, ?, ?, ?, ?, ?, ?7, ?7, ?8)`)
	if err != nil {
		return err
	}
	defer insert.Close()
	for _, d := range ds {
		lasts := otherLifetime
		if d.channel == ByPush {
			lasts = pushLifetime
		}
		body, _ := json.Marshal(d.message) // It is plain data.
		if _, err := insert.ExecContext(ctx, string(d.channel), string(d.channel)+" "+d.lane,
			d.target, d.label, d.tag, string(body),
			d.created.UnixNano(), d.created.Add(lasts).UnixNano()); err != nil {
			return err
		}
	}
	return nil
}

const deliveryColumns = `id, channel, target, label, tag, message, state, cause, attempts, created, due, expires`

func scanDelivery(row interface{ Scan(...any) error }) (*delivery, error) {
	d := &delivery{}
	var body []byte
	var created, due, expires int64
	if err := row.Scan(&d.id, &d.channel, &d.target, &d.label, &d.tag, &body, &d.state,
		&d.cause, &d.attempts, &created, &due, &expires); err != nil {
		return nil, err
	}
	d.created, d.due, d.expires = instant(created), instant(due), instant(expires)
	return d, json.Unmarshal(body, &d.message)
}

// applyResult updates the state and the next due time after a try that began at now.
func (d *delivery) applyResult(err error, now time.Time) {
	d.attempts++
	d.due = now.Add(min(firstRetry<<min(d.attempts-1, 10), lastRetry))
	end, isPermanent := errors.AsType[permanentError](err)
	switch {
	case err == nil:
		d.state, d.cause = sent, ""
		return
	case isPermanent:
		d.state = end.state
	case d.Test || !d.due.Before(d.expires):
		d.state = failed
	}
	d.cause = sentence(err.Error())
}

// record stores an outcome. A failure does not bring back a delivery that was dropped meanwhile.
func (d *delivery) record(ctx context.Context, tx *sql.Tx) error {
	_, err := tx.ExecContext(ctx, `UPDATE deliveries SET state = ?1, cause = ?2, attempts = ?3, due = ?4
		WHERE id = ?5 AND (state = 'waiting' OR ?1 = 'sent')`,
		d.state, d.cause, d.attempts, d.due.UnixNano(), d.id)
	if err == nil && d.goneEndpoint != "" {
		_, err = tx.ExecContext(ctx, `DELETE FROM subscriptions WHERE endpoint = ?`, d.goneEndpoint)
	}
	return err
}
