package cad

import (
	"errors"
	"slices"
	gosync "sync"
	"time"
)

// Counts says what became of messages. Stored and Repeats count records, of which one message can make several.
type Counts struct {
	Messages   int `json:"messages"`
	Stored     int `json:"stored"`
	Repeats    int `json:"repeats"`
	Ignored    int `json:"ignored"`
	Heartbeats int `json:"heartbeats"`
}

func (c Counts) alive() bool { return c.Stored+c.Repeats+c.Ignored+c.Heartbeats > 0 }

// Status is how the link has fared since the server started.
type Status struct {
	Since time.Time `json:"since"`
	// LastHeard is the last delivery that had anything of use in it.
	LastHeard time.Time `json:"last_heard,omitzero"`
	Counts
	// Problems has each distinct problem once, the latest first.
	Problems []Trouble `json:"problems"`
	Folder   string    `json:"folder,omitempty"`
	SetAside int       `json:"set_aside"`
}

// Trouble is a distinct problem, and how often it has come up.
type Trouble struct {
	Code   string    `json:"code"`
	Detail string    `json:"detail"`
	Count  int       `json:"count"`
	Last   time.Time `json:"last"`
}

const maxTroubles = 100

// Status is a copy, and does not wait for a delivery.
func (l *Link) Status() (now Status) {
	l.tracker.change(func(s *Status) {
		now = *s
		now.Problems = append([]Trouble{}, s.Problems...)
	})
	return now
}

type statusTracker struct {
	mu     gosync.Mutex
	status Status
}

func (t *statusTracker) change(apply func(*Status)) {
	t.mu.Lock()
	defer t.mu.Unlock()
	apply(&t.status)
}

func (t *statusTracker) count(out Outcome, err error, now time.Time) {
	t.change(func(s *Status) {
		if refusal, ok := errors.AsType[*Refusal](err); ok {
			s.note("refused", refusal.Detail, now)
		}
		if err != nil {
			return
		}
		s.Counts = Counts{
			s.Messages + out.Messages, s.Stored + out.Stored, s.Repeats + out.Repeats,
			s.Ignored + out.Ignored, s.Heartbeats + out.Heartbeats,
		}
		if out.alive() {
			s.LastHeard = now
		}
		for _, p := range out.Problems {
			s.note(p.Code, p.Detail, now)
		}
	})
}

func (s *Status) note(code, detail string, now time.Time) {
	trouble := Trouble{code, detail, 1, now}
	if i := slices.IndexFunc(s.Problems, func(t Trouble) bool { return t.Detail == detail }); i >= 0 {
		trouble.Count += s.Problems[i].Count
		s.Problems = slices.Delete(s.Problems, i, i+1)
	}
	s.Problems = slices.Insert(s.Problems[:min(len(s.Problems), maxTroubles-1)], 0, trouble)
}
