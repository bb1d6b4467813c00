package sync

import (
	"cmp"
	"context"
	"encoding/json"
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
	stored, err := Setting(ctx, db, "restored")
	if err == nil {
		err = json.Unmarshal([]byte(cmp.Or(stored, "{}")), &g)
	}
	return g, err
}

func markGap(ctx context.Context, path string, now time.Time) (err error) {
	db, err := connect(path, "_pragma=synchronous(FULL)", 1)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	var last int64
	if err := db.QueryRowContext(ctx, `SELECT received FROM records ORDER BY seq DESC LIMIT 1`).Scan(&last); err != nil {
		return err
	}
	stored, _ := json.Marshal(gap{time.Unix(0, last).UTC(), now.UTC()}) // It is plain data.
	return SetSetting(ctx, db, "restored", string(stored))
}
