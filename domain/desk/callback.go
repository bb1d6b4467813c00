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

func (w world) callBacks(posting *Posting) *CallBacks {
	rules := w.Plan.CallBacks
	if rules == nil {
		return nil
	}
	c := &CallBacks{Triggers: w.callBackTriggers(rules), Open: []Cascade{}}
	if posting != nil {
		if i := slices.IndexFunc(posting.Posts, func(p Post) bool { return !p.Covered }); i >= 0 {
			c.Station = posting.Posts[i].Station
		}
	}
	for _, open := range w.CallBacks {
		c.Open = append(c.Open, w.cascade(rules, open))
	}
	return c
}

func (w world) callBackTriggers(rules *plan.CallBacks) []string {
	triggers := []string{}
	if p := w.Plan; p.AtLeast(w.Level, rules.FromLevel) {
		if slices.Contains(w.Diverting, rules.Hospital) {
			triggers = append(triggers, fmt.Sprintf("It is %s, and %s is on diversion. Call staff back.", p.LevelName(w.Level), w.hospitalName(rules.Hospital)))
		}
		triggers = append(triggers, fmt.Sprintf("It is %s. Call staff back if you expect that to last %s.", p.LevelName(w.Level), plan.Span(rules.Lasting)))
	}
	for _, call := range w.Calls {
		if call.Transfer != nil && w.Plan.Transfers != nil && longTransfer(w.Plan.Transfers, call.Transfer) {
			triggers = append(triggers, "Transfer "+call.ID+" is a long one, so a called-back unit may take it or cover for it.")
		}
	}
	return triggers
}

func (w world) hospitalName(id string) string {
	if i := slices.IndexFunc(w.Roster.Hospitals, func(h domain.RosterHospital) bool { return h.ID == id }); i >= 0 {
		return w.Roster.Hospitals[i].Name
	}
	return id
}

// cascade starts each agency's time when the one before it answers or runs out. A late yes still counts.
func (w world) cascade(rules *plan.CallBacks, c *domain.CallBack) Cascade {
	found := Cascade{ID: c.ID, Station: c.Station, Started: c.Started, Outcome: "mutual_aid"}
	staffed := slices.ContainsFunc(rules.Agencies, func(a plan.Agency) bool { return c.Answers[a.Name].Can })
	turn := c.Started
	for _, agency := range w.closestAgencies(rules, c.Station) {
		ask, until := Ask{Agency: agency.Name, State: "next"}, turn.Add(rules.Wait)
		switch answer, answered := c.Answers[agency.Name]; {
		case answered:
			ask.State, until = "no", clamp(answer.At, turn, until)
			if answer.Can {
				ask.State = "yes"
			}
		case staffed || found.Outcome == "": // Its turn has not come.
		case w.Now.Before(until):
			ask.State, ask.Until, found.Outcome = "asking", new(until), ""
		default:
			ask.State = "no_answer"
		}
		found.Asks, turn = append(found.Asks, ask), until
	}
	if staffed {
		found.Outcome = "staffed"
	}
	return found
}

func clamp(at, earliest, latest time.Time) time.Time {
	return earliest.Add(min(max(at.Sub(earliest), 0), latest.Sub(earliest)))
}

func (w world) closestAgencies(rules *plan.CallBacks, station string) []plan.Agency {
	near := append([]string{station}, w.stationsNear(w.stations[station])...)
	rank := func(a plan.Agency) int {
		if i := slices.IndexFunc(near, func(id string) bool { return slices.Contains(a.Stations, id) }); i >= 0 {
			return i
		}
		return len(near)
	}
	return slices.SortedStableFunc(slices.Values(rules.Agencies), func(a, b plan.Agency) int { return rank(a) - rank(b) })
}
