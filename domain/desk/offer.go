package desk

import (
	"slices"
	"strings"

	"github.com/surgeline/surgeline/domain/plan"
)

// Offer is a unit that the dispatcher may choose to send.
type Offer struct {
	Unit   string `json:"unit"`
	Reason string `json:"reason"`
	// Triage says that it goes to assess the patient.
	Triage bool `json:"triage,omitempty"`
}

func offers(p *plan.Plan, q Question, pattern string, advice Advice, pool pool) []Offer {
	found := []Offer{}
	offer := func(c Candidate, reason string, triage bool) {
		offered := slices.ContainsFunc(found, func(o Offer) bool { return o.Unit == c.Unit })
		if !offered && !slices.Contains(advice.Units, c.Unit) {
			found = append(found, Offer{c.Unit, reason, triage})
		}
	}
	for _, o := range p.Dispatch.Offers {
		applies := strings.EqualFold(o.Pattern, pattern) && p.AtLeast(q.Level, o.FromLevel) && len(q.Sent) == 0
		if c, ok := pool.closest(plan.Seat{Unit: o.Unit}); ok && applies {
			offer(c, "It can assess whether an ambulance is needed.", true)
		}
	}
	if _, some := pool.closest(plan.Seat{Unit: "transport"}); !some && advice.Action != Hold && len(q.Sent) == 0 {
		if c, ok := pool.closest(plan.Seat{Unit: "suppression"}); ok {
			offer(c, "It can go first while an ambulance is found.", false)
		}
	}
	if rule := p.Dispatch.DriverOnly; rule != nil && rule.After > 0 && q.WaitingMinutes >= rule.After.Minutes() {
		for _, c := range q.Candidates {
			if c.DriverOnly && c.FirstDue {
				offer(c, "No full crew has gone in "+plan.Span(rule.After)+
					", so it may go as first responder in its own area.", false)
			}
		}
	}
	return found
}
