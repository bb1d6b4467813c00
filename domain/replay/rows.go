package replay

import (
	"errors"
	"time"

	"github.com/surgeline/surgeline/domain/level"
)

// Export replays a CAD export, whose figures are taken row by row.
func (s Scenario) Export(e *Export) (Result, error) {
	sweep := s.Sweep(e)
	if len(sweep.committed.edges) == 0 {
		return Result{}, errors.New("no row has both a dispatch and a clear time, in that order")
	}
	result := s.runRows(sweep, e, sweep.Span.From.Time(), sweep.Span.To.Time())
	result.Turnaround = SpreadOf(e.Turnarounds())
	return result, nil
}

func (s Scenario) runRows(sweep *Sweep, e *Export, from, to time.Time) Result {
	result := run(&rowTimeline{sweep, level.New(s.Plan.Unattended(), from)}, from, to)
	result.Unmeasured = unmeasured(s.Plan, e)
	return result
}

// Turnarounds is each hospital arrival to its clear, wherever both are present and in order.
func (e *Export) Turnarounds() []time.Duration {
	durations := make([]time.Duration, 0, len(e.Responses))
	for _, r := range e.Responses {
		if span := r.Turnaround(); span.Valid() {
			durations = append(durations, time.Duration(span.To-span.From)*time.Millisecond)
		}
	}
	return durations
}

type rowTimeline struct {
	sweep  *Sweep
	engine *level.Engine
}

func (c *rowTimeline) advance(now time.Time) (string, level.Measures) {
	figures := c.sweep.At(now)
	c.engine.Judge(now, figures)
	if due, reviewed := c.engine.ReviewDue(); reviewed && !now.Before(due) {
		c.engine.Review(now, c.engine.Target(now, figures), figures)
	}
	return c.engine.Level(), figures
}

func (c *rowTimeline) next(now time.Time) (time.Time, bool) {
	next := soonest{now: now}
	next.consider(c.sweep.Next())
	next.consider(c.engine.NextTimer(now))
	next.consider(c.engine.ReviewDue())
	return next.at, next.found
}
