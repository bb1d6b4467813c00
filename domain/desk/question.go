package desk

import (
	"encoding/json"
	"fmt"
	"slices"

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

// stillNeeded returns a response's seats, less one for each unit already on the call. A required ambulance is never
// removed, since the call is still pending.
func (q Question) stillNeeded(seats []plan.Seat) []plan.Seat {
	open := slices.Clone(seats)
	for _, sent := range q.Sent {
		if i := slices.IndexFunc(open, func(seat plan.Seat) bool {
			return plan.IsKind(sent, seat.Unit) && (seat.Optional || !plan.IsKind(sent, "transport"))
		}); i >= 0 {
			open = slices.Delete(open, i, i+1)
		}
	}
	if !slices.ContainsFunc(open, func(seat plan.Seat) bool { return !seat.Optional }) {
		return seats
	}
	return open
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
	// Basis is where Minutes came from: "cad", or an estimate from the unit's "position", "post", "hospital" or
	// "station". With "none", Minutes is unknown.
	Basis string `json:"basis,omitempty"`
	// Due is its station's place on the run card, from 1; 0 if it has none.
	Due int `json:"due,omitempty"`
}

// UnmarshalJSON reads missing minutes as an unknown distance, and not as zero.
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

func (c Candidate) transports() bool { return plan.IsKind(c.Type, "transport") && !c.DriverOnly }

func (c Candidate) distanceWords() string {
	switch c.Basis {
	case unknown:
		return ""
	case "", "cad":
		return fmt.Sprintf(", %g min away", c.Minutes)
	}
	return fmt.Sprintf(", an estimated %.0f min away", c.Minutes)
}
