package notice

import (
	"cmp"
	"context"
	"errors"
	"os"
	"unicode"
)

// attempt tries one delivery. It gives nil if there is no outcome to store.
func (q *Queue) attempt(ctx context.Context, id int64) *delivery {
	d, err := scanDelivery(q.folder.Read.QueryRowContext(ctx,
		`SELECT `+deliveryColumns+` FROM deliveries WHERE id = ? AND state = 'waiting'`, id))
	if d == nil {
		return nil
	}
	limited, cancel := context.WithTimeout(ctx, sendTimeout)
	defer cancel()
	now := q.now()
	switch {
	case err != nil:
		err = permanentError{failed, err}
	case !now.Before(d.expires):
		d.state, d.cause = failed, cmp.Or(d.cause, "It was too old to send by the time that the server could.")
		return d
	default:
		err = q.send(limited, d)
	}
	if err != nil && ctx.Err() != nil {
		return nil
	}
	if err != nil && (limited.Err() != nil || errors.Is(err, os.ErrDeadlineExceeded)) {
		err = errors.New("there was no answer within " + sendTimeout.String())
	}
	d.applyResult(err, now)
	return d
}

func (q *Queue) send(ctx context.Context, d *delivery) error {
	s := q.activeSettings()
	hook, listed := findWebhook(s.Webhooks, d.target)
	switch {
	case !s.has(d.channel) || d.channel == ByWebhook && !listed:
		return permanentError{dropped, errors.New("its channel has been switched off")}
	case d.channel == ByMail:
		return s.Mail.send(ctx, d)
	case d.channel == ByText:
		return s.Gateway.send(ctx, d)
	case d.channel == ByWebhook:
		return hook.send(ctx, d, q.log.Now())
	}
	if err := q.dropIfSuperseded(ctx, d); err != nil {
		return err
	}
	return q.push(ctx, s.Push, d)
}

// dropIfSuperseded drops a push once a newer one has the same tag, so that its retry cannot replace the newer one.
func (q *Queue) dropIfSuperseded(ctx context.Context, d *delivery) error {
	var superseded bool
	err := q.folder.Read.QueryRowContext(ctx, `SELECT EXISTS (SELECT 1 FROM deliveries
		WHERE target = ? AND tag = ? AND id > ?)`, d.target, d.tag, d.id).Scan(&superseded)
	if superseded {
		return permanentError{dropped, errors.New("a newer one took its place")}
	}
	return err
}

// sentence formats an error's text for display. Part of it can come from the receiver.
func sentence(cause string) string {
	letters := []rune(clip(oneLine(cause), 300))
	if n := len(letters); n > 0 && letters[n-1] != '.' {
		letters = append(letters, '.')
	}
	if len(letters) > 0 {
		letters[0] = unicode.ToUpper(letters[0])
	}
	return string(letters)
}
