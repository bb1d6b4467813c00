package sync

import (
	"context"
	"slices"

	"github.com/surgeline/surgeline/sync/internal/store"
)

// carryClock gives a restored database the latest time that the old one had seen, and its unconfirmed jumps.
func carryClock(ctx context.Context, old, restored Querier) error {
	own, err := readStoredClock(ctx, store.Queries{DB: restored})
	if err != nil {
		return err
	}
	carried, err := readStoredClock(ctx, store.Queries{DB: old})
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
		j.Closed, j.Seq = true, 0 // Its position was in the old log.
	}
	return setJSONSetting(ctx, store.Queries{DB: restored}, clockSetting, carried)
}

// readStoredClock counts the last record's time as seen, since a busy server stores the time in no other way.
func readStoredClock(ctx context.Context, db store.Queries) (stored storedClock, err error) {
	if err := readJSONSetting(ctx, db, clockSetting, &stored); err != nil || stored.Seen.IsZero() {
		return stored, err
	}
	last, err := db.LastReceived(ctx)
	if last.After(stored.Seen) {
		stored.Seen = last
	}
	return stored, err
}
