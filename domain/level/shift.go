package level

import (
	"cmp"
	"time"
)

// Shift keeps the time that each timer has left when the clock jumps. Began gives a timer's new start, a hold's end moves
// by a length, and since is when the level in force began by the clock as it now stands.
func (e *Engine) Shift(began func(time.Time) time.Time, by time.Duration, since time.Time) {
	appeared := map[string]time.Time{}
	for id, reached := range e.now.Reached {
		appeared[id], e.now.Reached[id] = e.now.AppearedAt(id), began(reached)
	}
	e.now.Appeared, e.now.Since = appeared, since
	e.now.Reviewed, e.now.QuietSince = began(e.now.Reviewed), began(e.now.QuietSince)
	if e.now.Hold != nil {
		hold := *e.now.Hold
		hold.Until = hold.Until.Add(by)
		e.now.Hold = &hold
	}
}

// AppearedAt is what the clock read when the level last rose to one in force, or above it.
func (s Standing) AppearedAt(id string) time.Time { return cmp.Or(s.Appeared[id], s.Reached[id]) }
