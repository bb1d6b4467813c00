package throttle

import (
	"context"
	gosync "sync"
)

// maxQueued is above the 500 phones that may sign in at once behind one address.
const maxQueued = 600

// Queues gives each source its own queue for costly work, so that a flood from one delays no other.
type Queues[K comparable] struct {
	width int

	mu       gosync.Mutex
	bySource map[K]*queue
}

type queue struct {
	running chan struct{}
	length  int
}

// NewQueues lets each source have width pieces of work running at once.
func NewQueues[K comparable](width int) *Queues[K] {
	return &Queues[K]{width: width, bySource: map[K]*queue{}}
}

// Run does the work when it reaches the front of its source's queue. It refuses if that queue is full.
func (qs *Queues[K]) Run(ctx context.Context, from K, work func() error) error {
	running, length := qs.resize(from, 1)
	defer qs.resize(from, -1)
	if length > maxQueued {
		return slowDown(5)
	}
	select {
	case running <- struct{}{}:
		defer func() { <-running }()
		return work()
	case <-ctx.Done():
		return ctx.Err()
	}
}

// resize changes the length of a source's queue, and forgets a queue that is empty.
func (qs *Queues[K]) resize(from K, by int) (running chan struct{}, length int) {
	qs.mu.Lock()
	defer qs.mu.Unlock()
	q := qs.bySource[from]
	if q == nil {
		q = &queue{running: make(chan struct{}, qs.width)}
		qs.bySource[from] = q
	}
	q.length += by
	if q.length == 0 {
		delete(qs.bySource, from)
	}
	return q.running, q.length
}
