package account

import (
	"context"
	"database/sql"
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
	devices := []Device{}
	err := sync.Each(ctx, s.folder.Read, func(rows *sql.Rows) error {
		var d Device
		var created, refreshed int64
		err := rows.Scan(&d.ID, &d.Account, &d.Name, &d.Label, &created, &refreshed)
		d.Created, d.Refreshed = time.Unix(0, created).UTC(), time.Unix(0, refreshed).UTC()
		devices = append(devices, d)
		return err
	}, `SELECT d.id, a.id, a.name, d.label, d.created, d.refreshed FROM devices d JOIN accounts a ON a.id = d.account
	    WHERE d.ended IS NULL ORDER BY d.refreshed DESC`)
	return devices, err
}

// SignOut ends a device's sign-in, and with it every token that the device holds.
func (s *Store) SignOut(ctx context.Context, device string) error {
	s.forget(device)
	_, err := s.endDevices(ctx, s.folder.Write, "id", device)
	return err
}

// endDevices ends the sign-ins with an id or an account. Once that is committed, pass them to forget.
func (s *Store) endDevices(ctx context.Context, db sync.Querier, column, value string) (ended []string, err error) {
	err = sync.Each(ctx, db, func(rows *sql.Rows) error {
		var id string
		err := rows.Scan(&id)
		ended = append(ended, id)
		return err
	}, `UPDATE devices SET ended = ? WHERE ended IS NULL AND `+column+` = ? RETURNING id`, s.now().UnixNano(), value)
	return ended, err
}

func (s *Store) forget(devices ...string) {
	for _, id := range devices {
		s.ended.Store(id, true)
	}
	if len(devices) > 0 {
		close(*s.ending.Swap(new(make(chan struct{}))))
	}
}

// Ending is closed when any sign-in next ends. Take it before checking that one is Current.
func (s *Store) Ending() <-chan struct{} { return *s.ending.Load() }
