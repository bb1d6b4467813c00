package level

import (
	"cmp"
	"time"
)

// Shift adjusts the timers after a jump of the clock, so that each keeps the time that it had left. began maps a
// timer's old start to its new one, by is how far a hold's end moves, and since is the new start of the level in force.
func (e *Engine) Shift(began func(time.Time) time.Time, by time.Duration, since time.Time) {
	appeared := map[string]time.Time{}
	for id, reached := range e.state.Reached {
		appeared[id] = e.state.AppearedAt(id)
		e.state.Reached[id] = began(reached)
	}
	e.state.Appeared = appeared
	e.state.Since = since
	e.state.Reviewed, e.state.QuietSince = began(e.state.Reviewed), began(e.state.QuietSince)
	if e.state.Hold != nil {
		hold := *e.state.Hold
		hold.Until = hold.Until.Add(by)
		e.state.Hold = &hold
	}
}

// AppearedAt is what the clock read when the level last rose to one in force, or above it.
func (s Standing) AppearedAt(id string) time.Time { return cmp.Or(s.Appeared[id], s.Reached[id]) }
