package server

import (
	"context"
	gosync "sync"
)

// maxQueued is above the 500 phones that may sign in at once behind one address.
const maxQueued = 600

// queues has each source wait its own turn for costly work, so that a flood from one delays no other.
type queues[K comparable] struct {
	width int

	mu       gosync.Mutex
	bySource map[K]*queue
}

type queue struct {
	turns  chan struct{}
	length int
}

func newQueues[K comparable](width int) *queues[K] {
	return &queues[K]{width: width, bySource: map[K]*queue{}}
}

func (qs *queues[K]) inTurn(ctx context.Context, from K, work func() error) error {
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

func (qs *queues[K]) change(from K, by int) (turns chan struct{}, length int) {
	qs.mu.Lock()
	defer qs.mu.Unlock()
	q := qs.bySource[from]
	if q == nil {
		q = &queue{turns: make(chan struct{}, qs.width)}
		qs.bySource[from] = q
	}
	q.length += by
	if q.length == 0 {
		delete(qs.bySource, from)
	}
	return q.turns, q.length
}
