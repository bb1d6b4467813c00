package domain

import (
	"container/heap"
	"slices"
	"time"
)

// ageing is a thing that time alone can take out of the live view.
type ageing interface {
	timer() *ageTimer
	// age works out whether that time has come, and if not, asks to be woken then.
	age(s *State)
}

type ageTimer struct {
	// wakes is zero unless the thing is among the timers, and unconsidered whether it waits for consider.
	wakes        time.Time
	unconsidered bool
}

func (t *ageTimer) timer() *ageTimer { return t }

// ageTimers is a heap, the earliest first.
type ageTimers []wake

type wake struct {
	at    time.Time
	thing ageing
}

func (h ageTimers) Len() int           { return len(h) }
func (h ageTimers) Less(i, j int) bool { return h[i].at.Before(h[j].at) }
func (h ageTimers) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *ageTimers) Push(w any)        { *h = append(*h, w.(wake)) }

func (h *ageTimers) Pop() any {
	last := (*h)[len(*h)-1]
	*h = slices.Delete(*h, len(*h)-1, len(*h))
	return last
}

// wakeAt leaves an earlier timer to stand, since a thing that is woken too soon asks again.
func (s *State) wakeAt(thing ageing, at time.Time) {
	if t := thing.timer(); t.wakes.IsZero() || at.Before(t.wakes) {
		t.wakes = at
		heap.Push(&s.timers, wake{at, thing})
	}
}

func (s *State) ageDue() {
	for len(s.timers) > 0 && !s.timers[0].at.After(s.now) {
		w := heap.Pop(&s.timers).(wake)
		if t := w.thing.timer(); t.wakes.Equal(w.at) {
			t.wakes = time.Time{}
			w.thing.age(s)
		}
	}
}

// reconsider has a thing aged once the fold is at rest.
func (s *State) reconsider(thing ageing) {
	if t := thing.timer(); !t.unconsidered {
		t.unconsidered, s.unconsidered = true, append(s.unconsidered, thing)
	}
}

func (s *State) consider() {
	for _, thing := range s.unconsidered {
		thing.timer().unconsidered = false
		thing.age(s)
	}
	clear(s.unconsidered)
	s.unconsidered = s.unconsidered[:0]
}
