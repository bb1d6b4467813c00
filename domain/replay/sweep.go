package replay

import (
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/domain/plan"
)

// Sweep gives an export's row-by-row measures as time moves forward.
type Sweep struct {
	fleet                                          int
	committed, pending, held, stations, atHospital *tally
	all                                            []*tally
	figures                                        level.Measures
	// Span is from the first instant at which anything is counted to the last.
	Span Span
}

// Sweep prepares the measures of an export.
func (s Scenario) Sweep(e *Export) *Sweep {
	w := &Sweep{
		fleet: s.Transports(), committed: newTally(len(e.Responses)), pending: newTally(len(e.Calls)),
		held: newTally(0), stations: newTally(0), atHospital: newTally(0),
	}
	if len(e.Hospitals) > 1 {
		w.atHospital = newTally(len(e.Responses))
	}
	if len(e.Priorities) > 1 && len(s.Plan.LowPriority.Patterns) > 0 {
		w.held = newTally(len(e.Calls))
	}
	w.all = []*tally{w.committed, w.pending, w.held, w.stations, w.atHospital}
	w.addResponses(e, s.turnaroundCap)
	w.addCalls(e, s.Plan)
	for _, t := range w.all {
		t.sort()
		if last := len(t.edges) - 1; last > 0 {
			w.Span = Span{Earliest(w.Span.From, t.edges[0].at()), max(w.Span.To, t.edges[last].at())}
		}
	}
	return w
}

func (w *Sweep) addResponses(e *Export, turnaroundCap time.Duration) {
	for _, r := range e.Responses {
		r = r.capped(turnaroundCap)
		w.committed.add(r.Committed(), r.Unit)
		if r.Hospital != 0 && r.Committed().Valid() && r.AtHospital >= r.Dispatched {
			w.atHospital.add(r.Turnaround(), r.Hospital)
		}
	}
}

func (w *Sweep) addCalls(e *Export, p *plan.Plan) {
	low := make([]bool, len(e.Priorities))
	for i, priority := range e.Priorities {
		low[i] = p.IsLowPriority(p.PatternOf(priority.Pattern, priority.Determinant))
	}
	for i, wait := range e.Waits() {
		call := e.Calls[i]
		w.pending.add(wait, 0)
		if low[call.Priority] && wait.Valid() {
			w.held.add(Span{wait.From + Instant(p.LowPriority.Grace.Milliseconds()), wait.To}, 0)
		}
		if call.Stations > 0 {
			w.stations.add(call.Open(wait), call.Stations)
		}
	}
}

// At returns the measures once everything up to and including now has happened. Time may not go back.
func (w *Sweep) At(now time.Time) level.Measures {
	at, m := Instant(now.UnixMilli()), &w.figures
	w.committed.advance(at)
	w.pending.advance(at)
	w.held.advance(at)
	m.Committed, m.Pending, m.LowPriorityHeld = w.committed.members(), w.pending.members(), w.held.members()
	m.InService = max(w.fleet, m.Committed)
	m.Available = m.InService - m.Committed
	if w.stations.advance(at) {
		m.LargestIncidentStations, _ = w.stations.largest()
	}
	if w.atHospital.advance(at) {
		_, m.MostAtOneHospital = w.atHospital.largest()
	}
	return *m
}

// Next is the next instant at which a measure may change.
func (w *Sweep) Next() (time.Time, bool) {
	var next Instant
	for _, t := range w.all {
		next = Earliest(next, t.upcoming())
	}
	return next.Time(), next != 0
}

// unmeasured lists the measures that the plan uses and the export has no column for.
func unmeasured(p *plan.Plan, e *Export) (measures []plan.Measure) {
	absent := map[plan.Measure]bool{
		plan.Pending:                 !slices.ContainsFunc(e.Calls, func(c Call) bool { return c.Received != 0 }),
		plan.LargestIncidentStations: !slices.ContainsFunc(e.Calls, func(c Call) bool { return c.Stations != 0 }),
		plan.LowPriorityHeld:         len(e.Priorities) <= 1,
		plan.MostAtOneHospital:       len(e.Hospitals) <= 1,
	}
	for _, l := range p.Levels {
		for _, c := range (plan.Condition{All: l.WhenAny}).Leaves() {
			if absent[c.Measure] && !slices.Contains(measures, c.Measure) {
				measures = append(measures, c.Measure)
			}
		}
	}
	return measures
}
