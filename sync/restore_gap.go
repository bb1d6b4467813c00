package sync

import (
	"context"
	"errors"
	"time"

	"github.com/surgeline/surgeline/sync/internal/store"
)

const restoreGapSetting = "restored"

// restoreGap is the time that the last restore lost: from the backup's last record until the restore.
type restoreGap struct {
	From  time.Time `json:"from"`
	Until time.Time `json:"until"`
}

// contains takes a time in whole seconds as the end of that second, since its sender may have dropped the fraction.
func (g restoreGap) contains(at time.Time) bool {
	latest := at
	if at.Nanosecond() == 0 {
		latest = at.Add(time.Second - 1)
	}
	return !latest.Before(g.From) && latest.Before(g.Until)
}

// saveRestoreGap gives the time at which the gap starts.
func saveRestoreGap(ctx context.Context, db store.Queries, now time.Time) (from time.Time, err error) {
	from, err = db.LastReceived(ctx)
	if err != nil {
		return from, err
	}
	if from.IsZero() {
		return from, errors.New("it holds no records, not even a plan")
	}
	return from, setJSONSetting(ctx, db, restoreGapSetting, restoreGap{from, now.UTC()})
}
