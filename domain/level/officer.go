package level

import "time"

// DefaultHold is how long an officer's level holds when no end is given.
const DefaultHold = time.Hour

// Hold is an officer's choice of level, which suspends the plan's rules.
type Hold struct {
	By     string    `json:"by"`
	Reason string    `json:"reason"`
	Until  time.Time `json:"until"`
	// Target is what the figures supported when the level was set. Set fills it in.
	Target string `json:"target"`
}

// Set puts one of the plan's levels in force and holds it.
func (e *Engine) Set(now time.Time, id string, hold Hold, m Measures) *Change {
	hold.Target = e.Target(now, m)
	e.state.Hold = &hold
	return e.move(now, e.plan.Rank(id), ByOfficer, m)
}

// held reports whether a hold is in force, and drops one that has ended.
func (e *Engine) held(now time.Time, target int) bool {
	hold := e.state.Hold
	if hold != nil && (!now.Before(hold.Until) || target > max(e.rank, e.plan.Rank(hold.Target))) {
		e.state.Hold = nil
	}
	return e.state.Hold != nil
}

// Review records an officer's review, which keeps the level in force or steps down to id. Stepping down ends a hold.
func (e *Engine) Review(now time.Time, id string, m Measures) *Change {
	e.state.Reviewed = now
	change := e.move(now, e.plan.Rank(id), ByReview, m)
	if change != nil {
		e.state.Hold = nil
	}
	return change
}

// ReviewDue is when the level in force is next to be reviewed. A review waits for a hold to end.
func (e *Engine) ReviewDue() (time.Time, bool) {
	every := e.plan.Levels[e.rank].Leave.ReviewEvery
	due := e.state.Reviewed.Add(every)
	if hold := e.state.Hold; hold != nil && hold.Until.After(due) {
		due = hold.Until
	}
	return due, every > 0 && e.rank > 0
}

// unlessUnconfirmed returns the rank to move to for a target. On the way up, that is the most severe triggered level
// that needs no confirmation, and a higher target becomes the proposal.
func (e *Engine) unlessUnconfirmed(target int, now time.Time, m Measures) int {
	rank := target
	for rank > e.rank && (e.plan.Levels[rank].Confirm || !e.triggered(rank, now, m)) {
		rank--
	}
	if rank != target {
		e.state.Proposed = e.plan.Levels[target].ID
	}
	return rank
}

// Confirm takes the rise that was proposed.
func (e *Engine) Confirm(now time.Time, m Measures) *Change {
	return e.move(now, max(e.rank, e.target(now, m)), ByConfirmation, m)
}

// Proposed is the level whose rise waits for an officer, or "".
func (e *Engine) Proposed() string { return e.state.Proposed }
