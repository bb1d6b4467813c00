package rig

import (
	"context"
	"slices"
	"time"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/county"
	"github.com/surgeline/surgeline/sync"
)

// longestCall is how long before the present a log's last call must come, so that none of its records is in the future.
const longestCall = 3 * time.Hour

// recorder stores the events of one stride.
type recorder func(context.Context, ...county.Event) error

// passDays records the calls that come before an instant, to their ends.
func passDays(ctx context.Context, clock *sync.ManualClock, days *county.Days, end time.Time, record recorder) error {
	for clock.Now().Before(end) {
		next := slices.MinFunc([]time.Time{clock.Now().Add(24 * time.Hour), end}, time.Time.Compare)
		err := pass(ctx, clock, days.Until(next), next, record)
		if err != nil {
			return err
		}
	}
	rest := days.Rest()
	if len(rest) == 0 {
		return nil
	}
	return pass(ctx, clock, rest, rest[len(rest)-1].At.Add(time.Second), record)
}

// pass moves the clock to an instant a stride at a time, and records the events, which are in order, as it passes them.
func pass(ctx context.Context, clock *sync.ManualClock, events []county.Event, end time.Time, record recorder) error {
	for clock.Now().Before(end) {
		clock.Set(slices.MinFunc([]time.Time{clock.Now().Add(stride), end}, time.Time.Compare))
		due, _ := slices.BinarySearchFunc(events, clock.Now(), func(e county.Event, t time.Time) int {
			return e.At.Compare(t)
		})
		err := record(ctx, events[:due]...)
		if err != nil {
			return err
		}
		events = events[due:]
	}
	return nil
}
