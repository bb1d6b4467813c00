// Package desk is the dispatcher's rules: whom to send, where to post, and when to find more units.
// Each is a pure function of the plan and the facts. It advises; people dispatch.
package desk

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
)

// Question is a call and the units that could go.
type Question struct {
	Level       string `json:"level"`
	Pattern     string `json:"pattern"`
	Determinant string `json:"determinant"`
	// Released is a held call whose patient has changed, so that it waits no longer.
	Released       bool        `json:"released"`
	WaitingMinutes float64     `json:"waiting_minutes"`
	Candidates     []Candidate `json:"candidates"`
	// Sent is the types of the units already on the call.
	Sent []string `json:"sent"`
	// Stations is the crews free at each station. One that is absent can staff anything.
	Stations map[string]Crews `json:"stations"`
}

func (q Question) has(kind string) bool {
	return slices.ContainsFunc(q.Sent, func(unitType string) bool { return plan.IsKind(unitType, kind) })
}

// Candidate is an available unit, or one with only a driver.
type Candidate struct {
	Unit     string  `json:"unit"`
	Type     string  `json:"type"`
	Minutes  float64 `json:"minutes"`
	FirstDue bool    `json:"first_due"`
	Nearby   bool    `json:"nearby"`
	Station  string  `json:"station,omitempty"`
	// Opposite is a unit that would come from the wrong direction on a limited-access highway.
	Opposite   bool `json:"opposite_direction,omitempty"`
	DriverOnly bool `json:"driver_only,omitempty"`
	// Basis is where Minutes came from: "cad", or an estimate from its "position", "post", "hospital" or "station". With "none" it is unknown.
	Basis string `json:"basis,omitempty"`
	// Due is its station's place on the run card, from 1; 0 if it has none.
	Due int `json:"due,omitempty"`
}

// UnmarshalJSON takes a candidate with no minutes to be at an unknown distance, never at none.
func (c *Candidate) UnmarshalJSON(text []byte) error {
	type fields Candidate
	given := struct {
		*fields
		Minutes *float64 `json:"minutes"`
	}{fields: (*fields)(c)}
	err := json.Unmarshal(text, &given)
	if given.Minutes == nil {
		c.Basis = unknown
	} else {
		c.Minutes = *given.Minutes
	}
	return err
}

// The actions.
const (
	Dispatch = "dispatch"
	Hold     = "hold"
	Standard = "standard"
	NoUnit   = "no_unit"
)

// Advice is what to do with a call, and why.
type Advice struct {
	Action string   `json:"action"`
	Units  []string `json:"units"`
	Reason string   `json:"reason"`
	// HoldMinutes is how long a held call has left.
	HoldMinutes  float64 `json:"hold_minutes,omitempty"`
	BelowMinimum bool    `json:"below_minimum,omitempty"`
	Code         string  `json:"code,omitempty"`
	// Offers is units that may go as well, though the call stays pending.
	Offers []Offer `json:"offers"`
}

// Offer is a unit that the dispatcher may choose to send.
type Offer struct {
	Unit   string `json:"unit"`
	Reason string `json:"reason"`
	// Triage says that it goes to assess the patient.
	Triage bool `json:"triage,omitempty"`
}

// Advise answers a question whose level is one of the plan's.
func Advise(p *plan.Plan, q Question) Advice {
	pattern := p.PatternOf(strings.TrimSpace(q.Pattern), q.Determinant)
	rule := p.RuleFor(pattern, q.Level)
	pool := newPool(q, rule != nil && p.AtLeast(q.Level, p.Dispatch.OneWayFrom))
	advice := Advice{Action: Standard, Reason: fmt.Sprintf("At %s the plan does not change the response to %s.", p.LevelName(q.Level), cmp.Or(pattern, "this call"))}
	if rule != nil {
		advice = follow(rule, q, pool)
		advice.Reason = fmt.Sprintf("%s at %s: %s", rule.Pattern, p.LevelName(q.Level), advice.Reason)
	}
	advice.Units, advice.Offers = append([]string{}, advice.Units...), offers(p, q, pattern, advice, pool)
	advice.Code = p.Dispatch.Codes[cmp.Or(plan.DeterminantLevel(q.Determinant), "echo")]
	return advice
}

func follow(rule *plan.DispatchRule, q Question, pool pool) Advice {
	var holdFor time.Duration
	for _, response := range rule.Try {
		response.Send = slices.DeleteFunc(slices.Clone(response.Send), func(seat plan.Seat) bool { return seat.Optional && q.has(seat.Unit) })
		if q.WaitingMinutes < response.After.Minutes() && !q.Released {
			holdFor = cmp.Or(holdFor, response.After)
		} else if chosen, ok := pool.fill(response.Send); ok {
			return send(rule, response, chosen, q, pool)
		}
	}
	if holdFor > 0 {
		return Advice{Action: Hold, HoldMinutes: holdFor.Minutes() - q.WaitingMinutes, Reason: fmt.Sprintf(
			"hold for %s, for up to %s in all, and call the caller back.", rule.Try[0].Describe(), plan.Span(holdFor))}
	}
	return Advice{Action: NoUnit, Reason: "no suitable unit is available."}
}

func send(rule *plan.DispatchRule, response plan.Response, chosen []Candidate, q Question, pool pool) Advice {
	advice := Advice{Action: Dispatch}
	var notes []string
	filled := plan.Response{}
	for i, seat := range response.Send {
		if chosen[i].Unit == "" {
			notes = append(notes, "No "+plan.KindWords(seat.Unit)+" is available.")
			continue
		}
		seat.Optional = false
		advice.Units, filled.Send = append(advice.Units, chosen[i].Unit), append(filled.Send, seat)
	}
	if response.After > 0 && q.WaitingMinutes >= response.After.Minutes() {
		notes = append(notes, "It has waited the "+plan.Span(response.After)+" that it may be held.")
	} else if response.After > 0 {
		notes = append(notes, "The patient has changed, so the hold is over.")
	}
	if rule.Minimum != "" && !slices.ContainsFunc(chosen, func(c Candidate) bool { return plan.IsKind(c.Type, rule.Minimum) }) {
		advice.BelowMinimum, notes = true, append(notes, belowMinimum(rule.Minimum, pool))
	}
	advice.Reason = strings.Join(append([]string{"send " + filled.Describe() + "."}, notes...), " ")
	return advice
}

func belowMinimum(kind string, pool pool) string {
	words := "This is below the plan's minimum of one " + plan.KindWords(kind)
	if nearest, ok := pool.closest(plan.Seat{Unit: kind}); ok {
		return fmt.Sprintf("%s. The nearest is %s%s.", words, nearest.Unit, nearest.away())
	}
	return words + ", and none is available."
}

func (c Candidate) away() string {
	switch c.Basis {
	case unknown:
		return ""
	case "", "cad":
		return fmt.Sprintf(", %g min away", c.Minutes)
	}
	return fmt.Sprintf(", an estimated %.0f min away", c.Minutes)
}

func offers(p *plan.Plan, q Question, pattern string, advice Advice, pool pool) []Offer {
	found := []Offer{}
	offer := func(c Candidate, reason string, triage bool) {
		if !slices.Contains(advice.Units, c.Unit) && !slices.ContainsFunc(found, func(o Offer) bool { return o.Unit == c.Unit }) {
			found = append(found, Offer{c.Unit, reason, triage})
		}
	}
	for _, o := range p.Dispatch.Offers {
		if c, ok := pool.closest(plan.Seat{Unit: o.Unit}); ok && strings.EqualFold(o.Pattern, pattern) && p.AtLeast(q.Level, o.FromLevel) && len(q.Sent) == 0 {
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
				offer(c, "No full crew has gone in "+plan.Span(rule.After)+", so it may go as first responder in its own area.", false)
			}
		}
	}
	return found
}
