package domain

import (
	"container/heap"
	"slices"
	"time"
)

// ageing is a thing that time alone can take out of the live view.
type ageing interface {
	timer() *ageTimer
	// age takes the thing out of the live view if its time has come, and otherwise sets its timer.
	age(s *State)
}

type ageTimer struct {
	// due is when its timer fires, or zero if none is set. queued is whether it is waiting for agePending.
	due    time.Time
	queued bool
}

func (t *ageTimer) timer() *ageTimer { return t }

// ageTimers is a heap, the earliest first.
type ageTimers []timerEntry

type timerEntry struct {
	at    time.Time
	thing ageing
}

func (h ageTimers) Len() int           { return len(h) }
func (h ageTimers) Less(i, j int) bool { return h[i].at.Before(h[j].at) }
func (h ageTimers) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *ageTimers) Push(w any)        { *h = append(*h, w.(timerEntry)) }

func (h *ageTimers) Pop() any {
	last := (*h)[len(*h)-1]
	*h = slices.Delete(*h, len(*h)-1, len(*h))
	return last
}

// scheduleAgeing sets a thing's timer, unless an earlier one is set. A thing whose timer fires too soon sets it again.
func (s *State) scheduleAgeing(thing ageing, at time.Time) {
	if t := thing.timer(); t.due.IsZero() || at.Before(t.due) {
		t.due = at
		heap.Push(&s.timers, timerEntry{at, thing})
	}
}

// ageDue ages everything whose timer has fired.
func (s *State) ageDue() {
	for len(s.timers) > 0 && !s.timers[0].at.After(s.now) {
		w := heap.Pop(&s.timers).(timerEntry)
		if t := w.thing.timer(); t.due.Equal(w.at) {
			t.due = time.Time{}
			w.thing.age(s)
		}
	}
}

// queueAgeing queues a thing for agePending, which runs after the refold.
func (s *State) queueAgeing(thing ageing) {
	if t := thing.timer(); !t.queued {
		t.queued = true
		s.toAge = append(s.toAge, thing)
	}
}

// agePending ages everything that queueAgeing has queued.
func (s *State) agePending() {
	for _, thing := range s.toAge {
		thing.timer().queued = false
		thing.age(s)
	}
	clear(s.toAge)
	s.toAge = s.toAge[:0]
}
