package keeping

import (
	"context"
	gosync "sync"
	"time"

	"github.com/surgeline/surgeline/sync"
)

// periodicJob runs a function repeatedly, on a goroutine of its own.
type periodicJob struct {
	clock   sync.Clock
	woken   chan struct{}
	ctx     context.Context
	cancel  context.CancelFunc
	once    gosync.Once
	running gosync.WaitGroup
}

func newPeriodicJob(clock sync.Clock) *periodicJob {
	c := &periodicJob{clock: clock, woken: make(chan struct{}, 1)}
	c.ctx, c.cancel = context.WithCancel(context.Background())
	return c
}

// start runs work now, and again at the time that it returns or when wake is called. A second start does nothing.
func (c *periodicJob) start(work func(context.Context) (next time.Time)) {
	c.once.Do(func() {
		c.running.Go(func() {
			for c.ctx.Err() == nil {
				began := c.clock.Now()
				c.wait(began, work(c.ctx))
			}
		})
	})
}

// wait also ends if the clock is set back, so that a wrong date cannot put the work off for years.
func (c *periodicJob) wait(began, next time.Time) {
	for {
		// The channel is taken before the clock is read, so that no move of the clock is missed.
		moved := c.clock.Until(next)
		now := c.clock.Now()
		if !now.Before(next) || now.Before(began) {
			return
		}
		select {
		case <-c.ctx.Done():
			return
		case <-c.woken:
			return
		case <-moved:
		}
	}
}

func (c *periodicJob) wake() {
	select {
	case c.woken <- struct{}{}:
	default:
	}
}

func (c *periodicJob) stop() {
	c.cancel()
	c.running.Wait()
}

// guarded is a status that one goroutine changes while others read it.
type guarded[T any] struct {
	mu    gosync.Mutex
	value T
}

func (g *guarded[T]) get() T {
	g.mu.Lock()
	defer g.mu.Unlock()
	return g.value
}

func (g *guarded[T]) change(apply func(*T)) {
	g.mu.Lock()
	defer g.mu.Unlock()
	apply(&g.value)
}
