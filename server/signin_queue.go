package server

import (
	"context"
	"net/netip"
	gosync "sync"
)

// maxQueued is above the 500 phones that may sign in at once behind one address.
const maxQueued = 600

// queues has each source wait its own turn for costly work, so that a flood from one delays no other.
type queues struct {
	width int

	mu       gosync.Mutex
	bySource map[netip.Addr]*queue
}

type queue struct {
	turns  chan struct{}
	length int
}

func newQueues(width int) *queues { return &queues{width: width, bySource: map[netip.Addr]*queue{}} }

func (qs *queues) inTurn(ctx context.Context, from netip.Addr, work func() error) error {
	turns, length := qs.change(from, 1)
	defer qs.change(from, -1)
	if length > maxQueued {
		return slowDown(5)
	}
	select {
	case turns <- struct{}{}:
		defer func() { <-turns }()
		return work()
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (qs *queues) change(from netip.Addr, by int) (turns chan struct{}, length int) {
	qs.mu.Lock()
	defer qs.mu.Unlock()
	q := qs.bySource[from]
	if q == nil {
		q = &queue{turns: make(chan struct{}, qs.width)}
		qs.bySource[from] = q
	}
	if q.length += by; q.length == 0 {
		delete(qs.bySource, from)
	}
	return q.turns, q.length
}
