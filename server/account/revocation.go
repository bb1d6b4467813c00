package account

import (
	"cmp"
	"context"
	"database/sql"
	"encoding/json"
	"time"

	"github.com/surgeline/surgeline/sync"
)

// Device is one sign-in, as an admin sees it.
type Device struct {
	ID        string    `json:"id"`
	Account   string    `json:"account"`
	Name      string    `json:"name"`
	Label     string    `json:"label"`
	Created   time.Time `json:"created"`
	Refreshed time.Time `json:"refreshed"`
}

// Devices lists the sign-ins that have not been ended, the most lately seen first.
func (s *Store) Devices(ctx context.Context) ([]Device, error) {
	return s.devices(ctx, `ORDER BY d.refreshed DESC`)
}

func (s *Store) devices(ctx context.Context, clauses string, args ...any) ([]Device, error) {
	devices := []Device{}
	err := sync.Each(ctx, s.folder.Read, func(rows *sql.Rows) error {
		var d Device
		var created, refreshed int64
		err := rows.Scan(&d.ID, &d.Account, &d.Name, &d.Label, &created, &refreshed)
		d.Created, d.Refreshed = time.Unix(0, created).UTC(), time.Unix(0, refreshed).UTC()
		devices = append(devices, d)
		return err
	}, `SELECT d.id, a.id, a.name, d.label, d.created, d.refreshed FROM devices d JOIN accounts a ON a.id = d.account
	    WHERE d.ended IS NULL `+clauses, args...)
	return devices, err
}

// Revoke is SignOut for an admin, who must name a device that is signed in.
func (s *Store) Revoke(ctx context.Context, id string) (Device, error) {
	found, err := s.devices(ctx, `AND d.id = ?`, id)
	if err != nil || len(found) == 0 {
		return Device{}, cmp.Or(err, ErrUnknown)
	}
	return found[0], s.SignOut(ctx, id)
}

// SignOut ends a device's sign-in, and with it every token that the device holds.
func (s *Store) SignOut(ctx context.Context, device string) error {
	s.ended.add(revocation{device, forever})
	return s.writes.do(ctx, func(ctx context.Context, tx *sql.Tx) error {
		_, err := s.endDevices(ctx, tx, "id = ?", device)
		return err
	})
}

// SignOutEverywhere ends all of a person's sign-ins, those that a restore lost too.
func (s *Store) SignOutEverywhere(ctx context.Context, id string) (p Person, err error) {
	err = s.transactRevoking(ctx, func(tx *sql.Tx) ([]revocation, error) {
		p, err = active(ctx, tx, "id", id)
		if err != nil {
			return nil, err
		}
		return s.endAll(ctx, tx, id)
	})
	return p, err
}

// transactRevoking runs a transaction that ends sign-ins, and puts its revocations into effect once it is committed.
func (s *Store) transactRevoking(ctx context.Context, do func(*sql.Tx) ([]revocation, error)) error {
	var ended []revocation
	err := sync.Transact(ctx, s.folder.Write, func(tx *sql.Tx) (err error) {
		ended, err = do(tx)
		return err
	})
	if err == nil {
		s.ended.add(ended...)
	}
	return err
}

// endAll ends an account's sign-ins and its enrolment code. An epoch is a time, so that one made
// after a restore is above all that the restore lost.
func (s *Store) endAll(ctx context.Context, tx *sql.Tx, account string) ([]revocation, error) {
	epoch := max(s.now().UnixNano(), s.ended.epoch(account)+1)
	if _, err := tx.ExecContext(ctx, `UPDATE accounts SET epoch = ? WHERE id = ?`, epoch, account); err != nil {
		return nil, err
	}
	if err := cancelEnrolment(ctx, tx, account); err != nil {
		return nil, err
	}
	ended, err := s.endDevices(ctx, tx, "account = ?", account)
	return append(ended, revocation{account, epoch}), err
}

func (s *Store) endDevices(ctx context.Context, tx *sql.Tx, where string, args ...any) (ended []revocation, err error) {
	err = sync.Each(ctx, tx, func(rows *sql.Rows) error {
		e := revocation{epoch: forever}
		err := rows.Scan(&e.id)
		ended = append(ended, e)
		return err
	}, `UPDATE devices SET ended = ? WHERE ended IS NULL AND `+where+` RETURNING id`,
		append([]any{s.now().UnixNano()}, args...)...)
	return ended, err
}

// loadRevocations merges the database's revocations with the file's. The file has more after a restore.
func (s *Store) loadRevocations(ctx context.Context) error {
	var revived []string
	err := sync.Each(ctx, s.folder.Read, func(rows *sql.Rows) error {
		var e revocation
		var device bool
		err := rows.Scan(&e.id, &e.epoch, &device)
		if device && e.epoch != forever && s.ended.epoch(e.id) == forever {
			revived = append(revived, e.id)
		}
		s.ended.merge(e)
		return err
	}, `SELECT id, iif(ended IS NULL, 0, ?), TRUE FROM devices UNION ALL SELECT id, epoch, FALSE FROM accounts
		WHERE epoch > 0`, forever)
	if err != nil || len(revived) == 0 {
		return err
	}
	ids, _ := json.Marshal(revived) // It is plain data.
	return s.writes.do(ctx, func(ctx context.Context, tx *sql.Tx) error {
		_, err := s.endDevices(ctx, tx, "id IN (SELECT value FROM json_each(?))", string(ids))
		return err
	})
}

// Ending returns a channel that is closed when any sign-in next ends. Call it before checking Current.
func (s *Store) Ending() <-chan struct{} { return *s.ended.next.Load() }
