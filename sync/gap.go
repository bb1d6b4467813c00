package sync

import (
	"context"
	"database/sql"
	"errors"
	"time"
)

// gap is the stretch of time that the last restore lost: from the backup's last record until the restore.
type gap struct {
	From  time.Time `json:"from"`
	Until time.Time `json:"until"`
}

// holds takes a time in whole seconds as late as it could have been, as its sender may have cut it short.
func (g gap) holds(at time.Time) bool {
	latest := at
	if at.Nanosecond() == 0 {
		latest = at.Add(time.Second - 1)
	}
	return !latest.Before(g.From) && latest.Before(g.Until)
}

func readGap(ctx context.Context, db Querier) (g gap, err error) {
	err = readJSONSetting(ctx, db, "restored", &g)
	return g, err
}

// markGap gives the time at which the gap starts.
func markGap(ctx context.Context, db Querier, now time.Time) (from time.Time, err error) {
	var last int64
	err = db.QueryRowContext(ctx, `SELECT received FROM records ORDER BY seq DESC LIMIT 1`).Scan(&last)
	if errors.Is(err, sql.ErrNoRows) {
		return from, errors.New("it holds no records, not even a plan")
	} else if err != nil {
		return from, err
	}
	from = time.Unix(0, last).UTC()
	return from, setJSONSetting(ctx, db, "restored", gap{from, now.UTC()})
}
