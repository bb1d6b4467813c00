package desk

import (
	"fmt"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

// CallBacks is why staff might be called back, and the searches under way.
type CallBacks struct {
	Triggers []string `json:"triggers"`
	// Station is where cover is most needed, if anywhere.
	Station string    `json:"station,omitempty"`
	Open    []Cascade `json:"open"`
}

// Cascade is a call-back's progress through the agencies, closest first.
type Cascade struct {
	ID      string    `json:"id"`
	Station string    `json:"station,omitempty"`
	Started time.Time `json:"started_at"`
	Asks    []Ask     `json:"asks"`
	// Outcome is "staffed", "mutual_aid" once nobody is left to ask, or empty meanwhile.
	Outcome string `json:"outcome,omitempty"`
}

// Ask is one agency's turn. Its state is "yes", "no", "no_answer", "asking" or "next".
type Ask struct {
	Agency string     `json:"agency"`
	State  string     `json:"state"`
	Until  *time.Time `json:"until,omitempty"`
}

func (m fleetMap) callBacks(posting *Posting) *CallBacks {
	rules := m.Plan.CallBacks
	if rules == nil {
		return nil
	}
	c := &CallBacks{Triggers: m.callBackTriggers(rules), Open: []Cascade{}}
	if posting != nil {
		if i := slices.IndexFunc(posting.Posts, func(p Post) bool { return !p.Covered }); i >= 0 {
			c.Station = posting.Posts[i].Station
		}
	}
	for _, open := range m.CallBacks {
		c.Open = append(c.Open, m.cascade(rules, open))
	}
	return c
}

func (m fleetMap) callBackTriggers(rules *plan.CallBacks) []string {
	triggers := []string{}
	if p := m.Plan; p.AtLeast(m.Level, rules.FromLevel) {
		if slices.Contains(m.Diverting, rules.Hospital) {
			triggers = append(triggers, fmt.Sprintf("It is %s, and %s is on diversion. Call staff back.",
				p.LevelName(m.Level), m.hospitalName(rules.Hospital)))
		}
		triggers = append(triggers, fmt.Sprintf("It is %s. Call staff back if you expect that to last %s.",
			p.LevelName(m.Level), plan.Span(rules.Lasting)))
	}
	for _, call := range m.Calls {
		if call.Transfer != nil && m.Plan.Transfers != nil && longTransfer(m.Plan.Transfers, call.Transfer) {
			triggers = append(triggers,
				"Transfer "+call.ID+" is a long one, so a called-back unit may take it or cover for it.")
		}
	}
	return triggers
}

func (m fleetMap) hospitalName(id string) string {
	if i := slices.IndexFunc(m.Roster.Hospitals, func(h domain.RosterHospital) bool { return h.ID == id }); i >= 0 {
		return m.Roster.Hospitals[i].Name
	}
	return id
}

// cascade starts each agency's time when the one before it answers or runs out. A late yes still counts.
func (m fleetMap) cascade(rules *plan.CallBacks, c *domain.CallBack) Cascade {
	found := Cascade{ID: c.ID, Station: c.Station, Started: c.Started, Outcome: "mutual_aid"}
	staffed := slices.ContainsFunc(rules.Agencies, func(a plan.Agency) bool { return c.Answers[a.Name].Can })
	turn := c.Started
	for _, agency := range m.closestAgencies(rules, c.Station) {
		ask, until := Ask{Agency: agency.Name, State: "next"}, turn.Add(rules.Wait)
		switch answer, answered := c.Answers[agency.Name]; {
		case answered:
			ask.State = "no"
			until = clamp(answer.At, turn, until)
			if answer.Can {
				ask.State = "yes"
			}
		case staffed || found.Outcome == "": // Its turn has not come.
		case m.Now.Before(until):
			ask.State = "asking"
			ask.Until = new(until)
			found.Outcome = ""
		default:
			ask.State = "no_answer"
		}
		found.Asks = append(found.Asks, ask)
		turn = until
	}
	if staffed {
		found.Outcome = "staffed"
	}
	return found
}

func clamp(at, earliest, latest time.Time) time.Time {
	return earliest.Add(min(max(at.Sub(earliest), 0), latest.Sub(earliest)))
}

func (m fleetMap) closestAgencies(rules *plan.CallBacks, station string) []plan.Agency {
	near := append([]string{station}, m.stationsNear(m.stations[station])...)
	rank := func(a plan.Agency) int {
		if i := slices.IndexFunc(near, func(id string) bool { return slices.Contains(a.Stations, id) }); i >= 0 {
			return i
		}
		return len(near)
	}
	return slices.SortedStableFunc(slices.Values(rules.Agencies), func(a, b plan.Agency) int {
		return rank(a) - rank(b)
	})
}
