package desk

import (
	"fmt"
	"slices"
	"strings"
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
			ask.State = map[bool]string{true: "yes", false: "no"}[answer.Can]
			until = slices.MaxFunc([]time.Time{turn, slices.MinFunc([]time.Time{until, answer.At}, time.Time.Compare)}, time.Time.Compare)
		case staffed || found.Outcome == "":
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

// Surge is the surge units wanted at the level, and where the next ones go.
type Surge struct {
	Wanted    int      `json:"wanted"`
	InService []string `json:"in_service"`
	Note      string   `json:"note,omitempty"`
	// Stations is those with no surge unit yet, in order.
	Stations []SurgeStation `json:"stations"`
	Approver string         `json:"approver,omitempty"`
}

// SurgeStation is a place for a surge unit. Due says that the level calls for it now.
type SurgeStation struct {
	Station string `json:"station"`
	Note    string `json:"note,omitempty"`
	Due     bool   `json:"due"`
}

func surge(pic *domain.Picture) *Surge {
	rules := pic.Plan.SurgeUnits
	if rules == nil {
		return nil
	}
	s := &Surge{InService: []string{}, Stations: []SurgeStation{}, Approver: rules.Approver}
	for _, step := range rules.Steps {
		if pic.Plan.AtLeast(pic.Level, step.FromLevel) && step.Units >= s.Wanted {
			s.Wanted, s.Note = step.Units, step.Note
		}
	}
	staffed := map[string]bool{}
	for _, u := range pic.Units {
		if u.Joined == "surge" {
			s.InService, staffed[u.Station] = append(s.InService, u.ID), true
		}
	}
	for _, at := range rules.Stations {
		if !staffed[at.Station] {
			s.Stations = append(s.Stations, SurgeStation{at.Station, at.Note, len(s.InService)+len(s.Stations) < s.Wanted})
		}
	}
	return s
}

// AidAdvice is a mutual aid request. One for our unit has the plan's answer: "grant", "decline" or "officer".
type AidAdvice struct {
	domain.AidAt
	Advice string `json:"advice,omitempty"`
	Reason string `json:"reason,omitempty"`
}

func aidAdvice(pic *domain.Picture) []AidAdvice {
	all := []AidAdvice{}
	for _, aid := range pic.Aid {
		a := AidAdvice{AidAt: aid}
		if aid.Direction == "out" && aid.State == "requested" {
			a.Advice, a.Reason = lend(pic, aid.Determinant)
		}
		all = append(all, a)
	}
	return all
}

func lend(pic *domain.Picture, determinant string) (advice, reason string) {
	p := pic.Plan
	limited := slices.ContainsFunc(p.MutualAid.Limits, func(l plan.AidLimit) bool { return p.AtLeast(pic.Level, l.FromLevel) })
	switch limit := p.AidLimitAt(pic.Level, determinant); {
	case !slices.ContainsFunc(transports(pic), free):
		return "decline", "No transport unit is available."
	case limit != nil:
		return "decline", fmt.Sprintf("From %s a unit is lent only for: %s.", p.LevelName(limit.FromLevel), strings.Join(limit.Only, ", "))
	case len(p.MutualAid.Limits) == 0:
		return "officer", "The duty officer decides. If a unit goes, look at the posts again."
	case limited && plan.DeterminantLevel(determinant) == "":
		return "officer", "The determinant cannot be read, so it is not taken for a low one. Ask for it, or have an officer decide."
	}
	return "grant", "The plan allows it at " + p.LevelName(pic.Level) + "."
}
