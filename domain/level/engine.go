package level

import (
	"maps"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
)

// Cause is why the level changed.
type Cause string

// The causes.
const (
	ByFigures      Cause = "figures"
	ByQuiet        Cause = "quiet"
	ByReview       Cause = "review"
	ByOfficer      Cause = "officer"
	ByConfirmation Cause = "confirmation"
	ByPlan         Cause = "plan"
)

// Change is one move of the level, with the figures behind it.
type Change struct {
	At      time.Time `json:"-"`
	Level   string    `json:"level"`
	From    string    `json:"from,omitempty"`
	Cause   Cause     `json:"cause"`
	Figures Measures  `json:"figures"`
}

// Standing is the engine's whole state. It is stored with each commit, and carries the timers over a restart.
type Standing struct {
	Level string    `json:"level"`
	Since time.Time `json:"since"`
	// Reached is, for the level in force and each below it, when the level last rose to it or above.
	Reached map[string]time.Time `json:"reached"`
	// Appeared is Reached as it was before a jump of the clock moved it. It identifies a level's tasks.
	Appeared map[string]time.Time `json:"appeared,omitempty"`
	// Reviewed is the last level change or review.
	Reviewed time.Time `json:"reviewed"`
	// QuietSince is when the target last fell below the level in force; zero while it is not below.
	QuietSince time.Time `json:"quiet_since,omitzero"`
	Hold       *Hold     `json:"hold,omitempty"`
	// Proposed is the target while the rise to it waits for an officer.
	Proposed string `json:"proposed,omitempty"`
}

// Engine holds the level in force.
type Engine struct {
	plan  *plan.Plan
	rank  int
	state Standing
}

// New starts at the plan's first level.
func New(p *plan.Plan, at time.Time) *Engine {
	first := p.Levels[0].ID
	return &Engine{
		plan: p, state: Standing{Level: first, Since: at, Reviewed: at, Reached: map[string]time.Time{first: at}},
	}
}

// Resume continues from a Standing. It reports false when the plan has no such level.
func Resume(p *plan.Plan, s Standing) (*Engine, bool) {
	e := &Engine{plan: p, rank: p.Rank(s.Level), state: s}
	e.state.Reached, e.state.Appeared = map[string]time.Time{}, maps.Clone(s.Appeared)
	for _, l := range p.Levels[:e.rank+1] {
		reached, known := s.Reached[l.ID]
		if !known {
			reached = s.Since
		}
		e.state.Reached[l.ID] = reached
	}
	return e, e.rank >= 0
}

// Standing is a copy of what the engine remembers.
func (e *Engine) Standing() Standing {
	s := e.state
	s.Reached, s.Appeared = maps.Clone(s.Reached), maps.Clone(s.Appeared)
	return s
}

// Level is the id of the level in force.
func (e *Engine) Level() string { return e.state.Level }

// Judge applies the plan's rules at one instant, and returns the change if there was one.
func (e *Engine) Judge(now time.Time, m Measures) *Change {
	target := e.target(now, m)
	if target >= e.rank {
		e.state.QuietSince = time.Time{}
	} else if e.state.QuietSince.IsZero() {
		e.state.QuietSince = now
	}
	e.state.Proposed = ""
	if e.held(now, target) {
		return nil
	}
	target = e.unlessUnconfirmed(target, now, m)
	if target == e.rank {
		return nil
	}
	leave := e.plan.Levels[e.rank].Leave
	switch {
	case target > e.rank || leave == plan.Leave{}:
		return e.move(now, target, ByFigures, m)
	case leave.QuietFor > 0 && !now.Before(e.state.QuietSince.Add(leave.QuietFor)):
		return e.move(now, target, ByQuiet, m)
	}
	return nil
}

func (e *Engine) move(now time.Time, rank int, cause Cause, m Measures) *Change {
	if rank == e.rank {
		return nil
	}
	for i, l := range e.plan.Levels {
		if i > rank {
			delete(e.state.Reached, l.ID)
			delete(e.state.Appeared, l.ID)
		} else if i > e.rank {
			e.state.Reached[l.ID] = now
		}
	}
	change := &Change{At: now, Level: e.plan.Levels[rank].ID, From: e.state.Level, Cause: cause, Figures: m}
	e.rank = rank
	e.state.Level = change.Level
	e.state.Since, e.state.Reviewed = now, now
	e.state.QuietSince = time.Time{}
	return change
}

// NextTimer is the first instant later than after at which the level could change with the figures unchanged.
// Reviews are not timers, since an officer decides them: see ReviewDue.
func (e *Engine) NextTimer(after time.Time) (next time.Time, ok bool) {
	consider := func(t time.Time) {
		if t.After(after) && (!ok || t.Before(next)) {
			next, ok = t, true
		}
	}
	if e.state.Hold != nil {
		consider(e.state.Hold.Until)
	}
	if quiet := e.plan.Levels[e.rank].Leave.QuietFor; quiet > 0 && !e.state.QuietSince.IsZero() {
		consider(e.state.QuietSince.Add(quiet))
	}
	for _, l := range e.plan.Levels {
		e.sustainedTimers(l.WhenAny, consider)
	}
	for _, w := range e.plan.Watches {
		e.sustainedTimers(w.WhenAny, consider)
	}
	return next, ok
}

func (e *Engine) sustainedTimers(conditions []plan.Condition, each func(time.Time)) {
	for i := range conditions {
		c := &conditions[i]
		e.sustainedTimers(c.All, each)
		if c.Sustained == "" {
			continue
		}
		if reached, ok := e.state.Reached[c.Sustained]; ok {
			each(reached.Add(c.For))
		}
	}
}
