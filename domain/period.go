package domain

import (
	"time"

	"github.com/surgeline/surgeline/domain/plan"
)

// Period is the plain facts of a stretch of time, as corrected and in no order. It shares nothing
// that the state will change, so the sums can be done while commits go on.
type Period struct {
	// From is in the period, and To is not. Began is when the log began.
	From, To, Began, Now time.Time
	PlanAt               func(time.Time) *plan.Plan
	// Hospitals is the roster's names, by id.
	Hospitals map[string]string
	// Unused counts the period's records that have no effect.
	Unused map[Unused]int

	// Turns has every turn in the period, and in any surge that runs past either end of it. It may have others.
	Turns    []Turn
	closings map[string][]Closing

	Visits     []HeldVisit
	Offloads   []Offload
	Handoffs   []HandoffMade
	Unmade     map[string]int // requests that moved nobody, by their state
	Held       []HeldCall
	Departures []Departure
	Declined   []DeclinedTransfer
	Reports    []ReportView
	Exceptions []Exception
}

// Unused is a kind of record and its result at receipt. The result Stored means that it has since been voided.
type Unused struct {
	Kind   string
	Result Result
}

// Holds reports whether an instant is in the period.
func (p *Period) Holds(at time.Time) bool { return !at.Before(p.From) && at.Before(p.To) }

func (p *Period) add(s *State, e *event) {
	if e.body == nil || e.verdict.Result == Refused {
		p.Unused[Unused{e.kind, e.verdict.Result}]++
		return
	}
	if b, ok := e.body.(periodContributor); ok {
		b.addToPeriod(p, s, e)
	}
}
