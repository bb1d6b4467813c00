package desk

import (
	"cmp"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

// urgency puts a call whose priority cannot be read with the most urgent, and routine transfers last.
func (w world) urgency(call *domain.IncidentView) int {
	switch {
	case call.Transfer != nil && call.Transfer.Code == 2:
		return 4
	case call.Transfer == nil && w.Plan.IsLowPriority(call.Pattern) && released(call):
		return 2
	case call.Transfer == nil && w.Plan.IsLowPriority(call.Pattern):
		return 3
	case call.Pattern == "ALS1":
		return 1
	}
	return 0
}

func released(call *domain.IncidentView) bool {
	return slices.ContainsFunc(call.Contacts, func(c domain.CallerContact) bool { return c.Changed })
}

func (w world) queue() []Call {
	calls, spoken, crews := []Call{}, map[string]bool{}, freeCrews(w.Picture)
	for _, pending := range slices.SortedStableFunc(slices.Values(w.Calls), func(a, b *domain.IncidentView) int { return w.urgency(a) - w.urgency(b) }) {
		call := w.advise(pending, spoken, crews)
		for _, c := range call.Candidates {
			if slices.Contains(call.Advice.Units, c.Unit) {
				spoken[c.Unit], crews = true, pool{crews: crews}.without(c).crews
			} else if !c.transports() && slices.ContainsFunc(call.Advice.Offers, func(o Offer) bool { return o.Unit == c.Unit }) {
				spoken[c.Unit] = true // It may not be sent, so it takes no crew from a later call's ambulance.
			}
		}
		calls = append(calls, call)
	}
	return calls
}

// advise answers one call with the units that are not spoken for by the calls ahead of it.
func (w world) advise(pending *domain.IncidentView, spoken map[string]bool, crews map[string]Crews) Call {
	call, q := w.question(pending, crews)
	q.Candidates = slices.DeleteFunc(slices.Clone(call.Candidates), func(c Candidate) bool {
		return spoken[c.Unit] || slices.ContainsFunc(pending.Units, func(on domain.IncidentUnit) bool { return on.ID == c.Unit })
	})
	if pending.Transfer != nil {
		call.Advice, call.Transfer = w.adviseTransfer(pending, newPool(q, false))
	} else {
		call.Advice = w.adviseCall(q)
	}
	allTaken := slices.ContainsFunc(call.Candidates, Candidate.transports) && !slices.ContainsFunc(call.Candidates, func(c Candidate) bool { return c.transports() && !spoken[c.Unit] })
	switch {
	case call.Advice.Action == Hold:
		call.HoldUntil = new(w.Now.Add(time.Duration(call.Advice.HoldMinutes * float64(time.Minute))).Round(time.Millisecond))
	case call.Advice.Action == NoUnit && allTaken && (call.Transfer == nil || call.Transfer.Blocked == ""):
		call.Advice.Reason = "Every available ambulance is advised for a call ahead of this one."
	}
	return call
}

func (w world) question(pending *domain.IncidentView, crews map[string]Crews) (Call, Question) {
	place, due, card := w.place(pending), w.dueOrder(pending), w.runCard(pending)
	if pending.Transfer != nil {
		place = cmp.Or(place, w.hospitals[pending.Transfer.From])
	}
	call := Call{Incident: pending.ID, FirstDue: w.firstDue(due), Candidates: closestFirst(w.candidates(place, pending.Travel, due))}
	for i := range call.Candidates {
		c := &call.Candidates[i]
		// A driver-only unit is out of service, so its own area has passed to the next station.
		c.FirstDue = !c.DriverOnly && c.Station == call.FirstDue && c.Station != "" || c.DriverOnly && c.Due == 1
		// With no idea where the call is, nobody can be waited for.
		c.Nearby = c.Nearby || call.FirstDue == "" && c.Basis == unknown
		c.Opposite = pending.Highway != "" && card != nil && !slices.Contains(card, c.Station)
	}
	call.Candidates = append([]Candidate{}, call.Candidates...)
	var sent []string
	for _, u := range w.Units {
		if slices.ContainsFunc(pending.Units, func(on domain.IncidentUnit) bool { return on.ID == u.ID }) {
			sent = append(sent, string(u.Type))
		}
	}
	return call, Question{
		Sent:  sent,
		Level: w.Level, Pattern: pending.Pattern, Determinant: pending.Determinant, Released: released(pending),
		WaitingMinutes: w.Now.Sub(*pending.OpenedAt).Minutes(), Stations: crews,
	}
}

func (w world) adviseCall(q Question) Advice {
	advice := Advise(w.Plan, q)
	if advice.Action != Standard {
		return advice
	}
	switch closest, ok := newPool(q, false).closest(plan.Seat{Unit: "transport"}); {
	case !ok:
		advice.Action, advice.Reason = NoUnit, "No transport unit is available."
	case closest.Basis == unknown:
		advice.Units, advice.Reason = []string{closest.Unit}, advice.Reason+" "+closest.Unit+" is available; no unit's distance is known."
	default:
		advice.Units, advice.Reason = []string{closest.Unit}, advice.Reason+" The closest transport unit is "+closest.Unit+closest.away()+"."
	}
	return advice
}
