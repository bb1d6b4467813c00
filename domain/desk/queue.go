package desk

import (
	"cmp"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

// urgency ranks a call, from 0 for the most urgent. A priority that cannot be read ranks first, and routine transfers
// last.
func (m fleetMap) urgency(call *domain.IncidentView) int {
	switch {
	case call.Transfer != nil && call.Transfer.Code == 2:
		return 4
	case call.Transfer == nil && m.Plan.IsLowPriority(call.Pattern) && released(call):
		return 2
	case call.Transfer == nil && m.Plan.IsLowPriority(call.Pattern):
		return 3
	case call.Pattern == "ALS1":
		return 1
	}
	return 0
}

func released(call *domain.IncidentView) bool {
	return slices.ContainsFunc(call.Contacts, func(c domain.CallerContact) bool { return c.Changed })
}

func (m fleetMap) queue() []Call {
	calls, reserved, crews := []Call{}, map[string]bool{}, freeCrews(m.Picture)
	byUrgency := func(a, b *domain.IncidentView) int { return m.urgency(a) - m.urgency(b) }
	for _, pending := range slices.SortedStableFunc(slices.Values(m.Calls), byUrgency) {
		call := m.advise(pending, reserved, crews)
		for _, c := range call.Candidates {
			offered := slices.ContainsFunc(call.Advice.Offers, func(o Offer) bool { return o.Unit == c.Unit })
			if slices.Contains(call.Advice.Units, c.Unit) {
				reserved[c.Unit] = true
				crews = pool{crews: crews}.without(c).crews
			} else if offered && !c.transports() {
				reserved[c.Unit] = true // It may not be sent, so it takes no crew from a later call's ambulance.
			}
		}
		calls = append(calls, call)
	}
	return calls
}

// advise answers one call, leaving out the units that are reserved for the calls ahead of it.
func (m fleetMap) advise(pending *domain.IncidentView, reserved map[string]bool, crews map[string]Crews) Call {
	call, q := m.question(pending, crews)
	q.Candidates = slices.DeleteFunc(slices.Clone(call.Candidates), func(c Candidate) bool {
		return reserved[c.Unit] || slices.ContainsFunc(pending.Units, func(on domain.IncidentUnit) bool {
			return on.ID == c.Unit
		})
	})
	if pending.Transfer != nil {
		call.Advice, call.Transfer = m.adviseTransfer(pending, newPool(q, false))
	} else {
		call.Advice = m.adviseCall(q)
	}
	allTaken := slices.ContainsFunc(call.Candidates, Candidate.transports) &&
		!slices.ContainsFunc(call.Candidates, func(c Candidate) bool { return c.transports() && !reserved[c.Unit] })
	switch {
	case call.Advice.Action == Hold:
		left := time.Duration(call.Advice.HoldMinutes * float64(time.Minute))
		call.HoldUntil = new(m.Now.Add(left).Round(time.Millisecond))
	case call.Advice.Action == NoUnit && allTaken && (call.Transfer == nil || call.Transfer.Blocked == ""):
		call.Advice.Reason = "Every available ambulance is advised for a call ahead of this one."
	}
	return call
}

func (m fleetMap) question(pending *domain.IncidentView, crews map[string]Crews) (Call, Question) {
	place, due, card := m.place(pending), m.dueOrder(pending), m.runCard(pending)
	if pending.Transfer != nil {
		place = cmp.Or(place, m.hospitals[pending.Transfer.From])
	}
	call := Call{
		Incident: pending.ID, FirstDue: m.firstDue(due),
		Candidates: closestFirst(m.candidates(place, pending.Travel, due)),
	}
	for i := range call.Candidates {
		c := &call.Candidates[i]
		// A driver-only unit is out of service, so its own area has passed to the next station.
		c.FirstDue = !c.DriverOnly && c.Station == call.FirstDue && c.Station != "" || c.DriverOnly && c.Due == 1
		// When the call's place is unknown, every unit counts as nearby, so that none is waited for.
		c.Nearby = c.Nearby || call.FirstDue == "" && c.Basis == unknown
		c.Opposite = pending.Highway != "" && card != nil && !slices.Contains(card, c.Station)
	}
	call.Candidates = append([]Candidate{}, call.Candidates...)
	var sent []string
	for _, u := range m.Units {
		if slices.ContainsFunc(pending.Units, func(on domain.IncidentUnit) bool { return on.ID == u.ID }) {
			sent = append(sent, string(u.Type))
		}
	}
	return call, Question{
		Sent:  sent,
		Level: m.Level, Pattern: pending.Pattern, Determinant: pending.Determinant, Released: released(pending),
		WaitingMinutes: m.Now.Sub(*pending.OpenedAt).Minutes(), Stations: crews,
	}
}

func (m fleetMap) adviseCall(q Question) Advice {
	advice := Advise(m.Plan, q)
	if advice.Action != Standard {
		return advice
	}
	switch closest, ok := newPool(q, false).closest(plan.Seat{Unit: "transport"}); {
	case !ok:
		advice.Action, advice.Reason = NoUnit, "No transport unit is available."
	case closest.Basis == unknown:
		advice.Units = []string{closest.Unit}
		advice.Reason += " " + closest.Unit + " is available; no unit's distance is known."
	default:
		advice.Units = []string{closest.Unit}
		advice.Reason += " The closest transport unit is " + closest.Unit + closest.distanceWords() + "."
	}
	return advice
}
