package desk

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
)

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

// Advise answers a question whose level is one of the plan's.
func Advise(p *plan.Plan, q Question) Advice {
	pattern := p.PatternOf(strings.TrimSpace(q.Pattern), q.Determinant)
	rule := p.RuleFor(pattern, q.Level)
	pool := newPool(q, rule != nil && p.AtLeast(q.Level, p.Dispatch.OneWayFrom))
	advice := Advice{
		Action: Standard,
		Reason: fmt.Sprintf("At %s the plan does not change the response to %s.",
			p.LevelName(q.Level), cmp.Or(pattern, "this call")),
	}
	if rule != nil {
		advice = applyRule(rule, q, pool)
		advice.Reason = fmt.Sprintf("%s at %s: %s", rule.Pattern, p.LevelName(q.Level), advice.Reason)
	}
	advice.Offers = offers(p, q, pattern, advice, pool)
	advice.Units = append([]string{}, advice.Units...)
	advice.Code = p.Dispatch.Codes[cmp.Or(plan.DeterminantLevel(q.Determinant), "echo")]
	return advice
}

func applyRule(rule *plan.DispatchRule, q Question, pool pool) Advice {
	var holdFor time.Duration
	for _, response := range rule.Try {
		response.Send = q.stillNeeded(response.Send)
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
		advice.Units = append(advice.Units, chosen[i].Unit)
		filled.Send = append(filled.Send, seat)
	}
	if response.After > 0 && q.WaitingMinutes >= response.After.Minutes() {
		notes = append(notes, "It has waited the "+plan.Span(response.After)+" that it may be held.")
	} else if response.After > 0 {
		notes = append(notes, "The patient has changed, so the hold is over.")
	}
	meetsMinimum := func(c Candidate) bool { return plan.IsKind(c.Type, rule.Minimum) }
	if rule.Minimum != "" && !slices.ContainsFunc(chosen, meetsMinimum) {
		advice.BelowMinimum = true
		notes = append(notes, belowMinimum(rule.Minimum, pool))
	}
	advice.Reason = strings.Join(append([]string{"send " + filled.Describe() + "."}, notes...), " ")
	return advice
}

func belowMinimum(kind string, pool pool) string {
	words := "This is below the plan's minimum of one " + plan.KindWords(kind)
	if nearest, ok := pool.closest(plan.Seat{Unit: kind}); ok {
		return fmt.Sprintf("%s. The nearest is %s%s.", words, nearest.Unit, nearest.distanceWords())
	}
	return words + ", and none is available."
}
