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
	j := &periodicJob{clock: clock, woken: make(chan struct{}, 1)}
	j.ctx, j.cancel = context.WithCancel(context.Background())
	return j
}

// start runs work now, and again at the time that it returns or when wake is called. A second start does nothing.
func (j *periodicJob) start(work func(context.Context) (next time.Time)) {
	j.once.Do(func() {
		j.running.Go(func() {
			for j.ctx.Err() == nil {
				began := j.clock.Now()
				j.wait(began, work(j.ctx))
			}
		})
	})
}

// wait also ends if the clock is set back, so that a wrong date cannot put the work off for years.
func (j *periodicJob) wait(began, next time.Time) {
	for {
		// The channel is taken before the clock is read, so that no move of the clock is missed.
		moved := j.clock.Until(next)
		now := j.clock.Now()
		if !now.Before(next) || now.Before(began) {
			return
		}
		select {
		case <-j.ctx.Done():
			return
		case <-j.woken:
			return
		case <-moved:
		}
	}
}

func (j *periodicJob) wake() {
	select {
	case j.woken <- struct{}{}:
	default:
	}
}

func (j *periodicJob) stop() {
	j.cancel()
	j.running.Wait()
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
