package notice

import (
	"context"
	"crypto/ecdh"
	"database/sql"
	"encoding/base64"
	"strings"
	"time"

	"github.com/SherClockHolmes/webpush-go"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
)

// Subscription is a browser's PushSubscription, as it writes itself in JSON.
type Subscription = webpush.Subscription

// subscriptionLifetime is as long as a sign-in that is not used. Each launch subscribes again.
const subscriptionLifetime = 30 * 24 * time.Hour

// Subscribe gives a device's pushes to a browser, in place of whoever had that browser before.
func (q *Queue) Subscribe(ctx context.Context, by account.Caller, s Subscription) error {
	settings := q.activeSettings()
	if !settings.has(ByPush) {
		return invalid("Push is not set up on this server.")
	}
	if _, allowed := settings.Push.service(s.Endpoint); !allowed {
		return invalid("This browser's push service is not one that the server may send to. An admin can list it.")
	}
	point, secret := decodeKey(s.Keys.P256dh), decodeKey(s.Keys.Auth)
	if _, err := ecdh.P256().NewPublicKey(point); err != nil || len(secret) != 16 {
		return invalid("The subscription's keys are not ones that a browser makes.")
	}
	// A token with no refresh token (generation 0) ends its device when it expires.
	_, err := q.folder.Write.ExecContext(ctx,
		`INSERT OR REPLACE INTO subscriptions (device, endpoint, p256dh, auth, unit, expires)
		 VALUES (?1, ?2, ?3, ?4, ?5, iif((SELECT generation FROM devices WHERE id = ?1) = 0, ?6, ?7))`,
		by.Device, s.Endpoint, s.Keys.P256dh, s.Keys.Auth, by.Unit, by.Expires.UnixNano(),
		q.now().Add(q.clockOffset()+subscriptionLifetime).UnixNano())
	return err
}

func decodeKey(text string) []byte {
	key, err := base64.RawURLEncoding.DecodeString(strings.TrimRight(text, "="))
	if err != nil {
		return nil
	}
	return key
}

// Unsubscribe stops a device's pushes, those that wait included.
func (q *Queue) Unsubscribe(ctx context.Context, device string) error {
	_, err := q.folder.Write.ExecContext(ctx, `DELETE FROM subscriptions WHERE device = ?`, device)
	return err
}

// UnsubscribeAll is for when the push key has changed. Each browser subscribes again at its next launch.
func UnsubscribeAll(ctx context.Context, f *sync.Folder) error {
	_, err := f.Write.ExecContext(ctx, `DELETE FROM subscriptions`)
	return err
}

type subscriber struct {
	Subscription
	device string
	person domain.Author
}

// subscribers returns the subscribers who are still signed in, each with their current unit. A device of "" means all.
// It waits for the log, so it must not be called inside a transaction.
func (q *Queue) subscribers(ctx context.Context, device string) (found []subscriber, err error) {
	query, args := `SELECT s.device, s.endpoint, s.p256dh, s.auth, s.unit, a.id, a.name, a.role, a.hospital
		FROM subscriptions s JOIN devices d ON d.id = s.device JOIN accounts a ON a.id = d.account
		WHERE d.ended IS NULL AND NOT a.retired AND s.expires > ?`, []any{q.log.Confirmed().UnixNano()}
	if device != "" {
		query += ` AND s.device = ?`
		args = append(args, device)
	}
	err = sync.Each(ctx, q.folder.Read, func(rows *sql.Rows) error {
		var s subscriber
		p := &s.person
		err := rows.Scan(&s.device, &s.Endpoint, &s.Keys.P256dh, &s.Keys.Auth,
			&p.Unit, &p.ID, &p.Name, &p.Role, &p.Hospital)
		found = append(found, s)
		return err
	}, query, args...)
	if err != nil {
		return nil, err
	}
	return found, q.log.View(func(state *domain.State) error {
		for i := range found {
			if p := &found[i].person; p.Role == domain.Crew && p.Unit == "" {
				p.Unit = state.UnitOf(p.ID)
			}
		}
		return nil
	})
}
