package notice

import (
	"context"
	"database/sql"
	"strings"
	"time"

	"github.com/surgeline/surgeline/sync"
)

// A lane is the in-memory queue for one destination, so that a slow destination holds up no other. laneDepth is its
// capacity.
const laneDepth = 512

// sendersPerLane keeps to the few connections that mail providers allow, and keeps a webhook's first tries in order.
var sendersPerLane = map[Channel]int{ByMail: 2, ByText: 2, ByWebhook: 1, ByPush: 16}

// dispatch gives each lane the due deliveries that it has room for. It returns when the next falls due, or limit.
func (w *worker) dispatch(ctx context.Context, limit time.Time) (time.Time, error) {
	now := w.now().UnixNano()
	err := sync.Each(ctx, w.folder.Read, func(rows *sql.Rows) error {
		var id int64
		var lane string
		if err := rows.Scan(&id, &lane); err != nil || w.dispatched[id] {
			return err
		}
		select {
		case w.lane(ctx, lane) <- id:
			w.dispatched[id] = true
		default:
		}
		return nil
	}, `SELECT id, lane FROM deliveries WHERE state = 'waiting' AND due <= ? ORDER BY due, id`, now)
	if err != nil {
		return limit, err
	}
	var next int64
	err = w.folder.Read.QueryRowContext(ctx, `SELECT coalesce(min(due), ?2) FROM deliveries
		WHERE state = 'waiting' AND due > ?1 AND due < ?2`, now, limit.UnixNano()).Scan(&next)
	return instant(next), err
}

func (w *worker) lane(ctx context.Context, name string) chan<- int64 {
	if w.lanes[name] == nil {
		ids := make(chan int64, laneDepth)
		channel, _, _ := strings.Cut(name, " ")
		for range sendersPerLane[Channel(channel)] {
			w.senders.Go(func() { w.drain(ctx, ids) })
		}
		w.lanes[name] = ids
	}
	return w.lanes[name]
}

func (w *worker) drain(ctx context.Context, ids <-chan int64) {
	for {
		select {
		case <-ctx.Done():
			return
		case id := <-ids:
			d := w.attempt(ctx, id)
			w.mu.Lock()
			w.outcomes = append(w.outcomes, outcome{id, d})
			w.mu.Unlock()
			w.wake()
		}
	}
}
