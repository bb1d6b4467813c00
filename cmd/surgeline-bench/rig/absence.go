package rig

import (
	"context"
	"encoding/json"
	"errors"
	"time"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
)

// Absent makes a busy county's log of so long a time, up to a few hours ago, in which only the CAD reports one unit.
// It also gives the records that the unit's crew has yet to send.
func Absent(ctx context.Context, dir string, unit int, lasts time.Duration) (Folder, []county.Record, error) {
	end := time.Now().Add(-longestCall).Truncate(stride)
	clock := sync.NewManualClock(end.Add(-lasts))
	m, err := NewMaker(ctx, dir, clock, county.Busy, Staff{Crews: county.Busy.Units, Boards: 2})
	if err != nil {
		return Folder{}, nil, err
	}
	absence := &county.Absence{Unit: unit}
	err = m.recordWithAbsence(ctx, clock, absence, end)
	return m.Folder, absence.Queued, errors.Join(err, m.Close())
}

func (m *Maker) recordWithAbsence(
	ctx context.Context, clock *sync.ManualClock, absence *county.Absence, end time.Time,
) error {
	cad, err := m.Accounts.Create(ctx, account.Account{User: "CAD", Role: domain.Feed}, account.Password{})
	if err != nil {
		return err
	}
	record := func(ctx context.Context, events ...county.Event) error {
		others, byCAD := absence.Divide(events)
		err := m.Record(ctx, others...)
		if err != nil {
			return err
		}
		statuses := make([]json.RawMessage, len(byCAD))
		for i, r := range byCAD {
			statuses[i] = r.JSON
		}
		return m.submit(ctx, cad.Author(), statuses...)
	}
	return passDays(ctx, clock, m.County.DaysFrom(clock.Now()), end, record)
}
