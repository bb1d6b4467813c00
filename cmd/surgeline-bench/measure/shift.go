package measure

import (
	"context"
	"errors"
	"time"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/load"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/rig"
	"github.com/surgeline/surgeline/cmd/surgeline-bench/shift"
	"github.com/surgeline/surgeline/sync"
)

// Shift is one crew's data over a day shift in a busy county.
type Shift struct {
	MB float64 `json:"wire_mb"`
	shift.Tally
	Total load.Traffic `json:"total"`
}

// shift runs the server in this process, since twelve hours need a clock that can be moved.
func (b *Bench) shift(ctx context.Context, r *Result) (err error) {
	length := time.Duration(b.ShiftHours * float64(time.Hour))
	begins := time.Now().Truncate(24 * time.Hour).Add(county.Peak*time.Hour - length/2)
	clock := sync.NewManualClock(begins.Add(-length))
	m, err := rig.NewMaker(ctx, b.newDir(), clock, county.Busy, rig.Staff{Crews: county.Busy.Units, Boards: 2})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, m.Close()) }()
	tally, err := shift.Work(ctx, m, clock, begins, begins.Add(length))
	total := tally.Snapshots.Plus(1, tally.Changes).Plus(1, tally.Heartbeats).Plus(1, tally.Requests)
	r.Shift = &Shift{rounded(float64(total.Wire) / 1e6), tally, total}
	return err
}
