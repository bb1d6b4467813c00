package sync

import (
	"context"
	"slices"
	"time"
)

// carryClock gives a restored database the time that the old one had seen, and its doubts.
func carryClock(ctx context.Context, old, restored Querier) error {
	own, err := clockOf(ctx, restored)
	if err != nil {
		return err
	}
	carried, err := clockOf(ctx, old)
	// A backup that has seen a later time was made by a fast clock, and needs its own jumps to take that back.
	if err != nil || carried.Seen.IsZero() || own.Seen.After(carried.Seen) {
		return err
	}
	for i, j := range carried.Jumps {
		known := slices.IndexFunc(own.Jumps, func(o *jump) bool { return o.At.Equal(j.At) && o.By == j.By })
		if known >= 0 {
			j.Seq = own.Jumps[known].Seq
			continue
		}
		// The restored timers have not been moved with this one, so the start is left to find it again.
		if j.Paused && !j.Closed && j.By > 0 {
			carried.Seen, carried.Jumps = j.At.Add(-j.By), carried.Jumps[:i]
			break
		}
		j.Closed, j.Seq = true, 0 // Its position means nothing here.
	}
	return setJSONSetting(ctx, restored, clockSetting, carried)
}

// clockOf counts the last record as seen, since a busy server stores the time in no other way.
func clockOf(ctx context.Context, db Querier) (stored storedClock, err error) {
	if err := readJSONSetting(ctx, db, clockSetting, &stored); err != nil || stored.Seen.IsZero() {
		return stored, err
	}
	var received int64
	err = db.QueryRowContext(ctx, `SELECT received FROM records ORDER BY seq DESC LIMIT 1`).Scan(&received)
	if last := time.Unix(0, received).UTC(); last.After(stored.Seen) {
		stored.Seen = last
	}
	return stored, err
}
