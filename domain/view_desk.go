package domain

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
)

// How far back the desk's lists go.
const recentDays, recentReviews = 24 * time.Hour, 31 * 24 * time.Hour

// Picture is what the dispatcher's rules work from. It shares nothing that the state will change.
type Picture struct {
	Now    time.Time
	Plan   *plan.Plan
	Level  string
	Roster Roster
	Units  []*UnitView
	// Calls is those pending, longest waiting first.
	Calls    []*IncidentView
	Stations map[string]*StationView
	// Diverting is the hospitals on diversion.
	Diverting []string
	// LastNightTransfer is when each unit last finished a Code 2 transfer that it began at night, in the last month.
	LastNightTransfer map[string]time.Time
	Declined          []DeclinedTransfer
	CallBacks         []*CallBack
	Aid               []AidAt
	Responses         []ResponseReport
}

// DeclinedTransfer is a transfer between facilities that the desk declined, as it is listed for review.
type DeclinedTransfer struct {
	Incident string `json:"incident"`
	TransferDetails
	Requested time.Time `json:"requested_at"`
	At        time.Time `json:"at"`
	By        string    `json:"by"`
	Reason    string    `json:"reason"`
}

// AidAt is a mutual aid request, and when it last changed.
type AidAt struct {
	Aid
	At time.Time `json:"at"`
}

// ResponseReport is a crew's mileage or response-time exception.
type ResponseReport struct {
	Record    string    `json:"record"`
	Unit      string    `json:"unit"`
	Incident  string    `json:"incident"`
	At        time.Time `json:"at"`
	Exception string    `json:"exception,omitempty"`
	Miles     *float64  `json:"miles,omitempty"`
}

// Picture gathers the facts at now.
func (s *State) Picture(now time.Time) Picture {
	p := Picture{
		Now: now, Plan: s.plan, Level: s.Level(), Roster: s.Roster(), Stations: map[string]*StationView{},
		LastNightTransfer: map[string]time.Time{}, Declined: []DeclinedTransfer{}, Responses: []ResponseReport{},
		CallBacks: s.openCallBacks(now.Add(-recentDays)), Aid: s.recentAid(now),
	}
	for _, listed := range p.Roster.Units {
		p.Units = append(p.Units, s.Unit(listed.ID))
	}
	for _, id := range s.PendingIncidents() {
		p.Calls = append(p.Calls, s.incidents[id].latest().view(s))
	}
	for id, st := range s.staffing {
		p.Stations[id] = st.view()
	}
	for id, h := range s.hospitals {
		if h.divertedUntil(s).After(now) {
			p.Diverting = append(p.Diverting, id)
		}
	}
	for _, e := range s.responses.since(now.Add(-recentDays)) {
		b := e.body.(*responseReported)
		p.Responses = append(p.Responses, ResponseReport{e.id, b.Unit, b.Incident, e.at, b.Exception, b.Miles})
	}
	for call := range s.transfers {
		p.addTransfer(call)
	}
	slices.SortFunc(p.Declined, func(a, b DeclinedTransfer) int {
		return cmp.Or(b.At.Compare(a.At), cmp.Compare(a.Incident, b.Incident))
	})
	return p
}

func (p *Picture) addTransfer(call *incident) {
	if declined := call.declined(); declined != nil && p.Now.Sub(declined.At) < recentReviews {
		p.Declined = append(p.Declined, *declined)
	}
	for _, part := range call.unitParts {
		counts := call.details.Transfer.Code == 2 && part.arrived && p.Plan.IsNight(part.first.at) &&
			p.Now.Sub(part.last.at) < recentReviews
		if counts && part.last.how == finished && part.last.at.After(p.LastNightTransfer[part.unit.id]) {
			p.LastNightTransfer[part.unit.id] = part.last.at
		}
	}
}

func (c *incident) declined() *DeclinedTransfer {
	if c.closed == nil || c.opened == nil || c.details.Transfer == nil {
		return nil
	}
	b, ok := c.closed.body.(*transferDeclined)
	if !ok {
		return nil
	}
	return &DeclinedTransfer{c.id, *c.details.Transfer, c.opened.at, c.closed.at, c.closed.author.Name, b.Reason}
}

// DeclinedTransfer is a call that was a transfer and was declined, or nil.
func (s *State) DeclinedTransfer(id string) *DeclinedTransfer {
	if call := s.knownCall(id); call != nil {
		return call.declined()
	}
	return nil
}

// recentAid is the requests still open, and those closed in the last day, newest first.
func (s *State) recentAid(now time.Time) []AidAt {
	latest := map[string]AidAt{}
	for _, e := range s.aid.since(now.Add(-recentReviews)) {
		b := e.body.(*aidRecorded)
		latest[b.ID] = AidAt{b.Aid, e.at}
	}
	maps.DeleteFunc(latest, func(_ string, a AidAt) bool {
		return (a.State == "declined" || a.State == "ended") && now.Sub(a.At) > recentDays
	})
	newestFirst := func(a, b AidAt) int { return cmp.Or(b.At.Compare(a.At), cmp.Compare(a.ID, b.ID)) }
	return orEmpty(slices.SortedFunc(maps.Values(latest), newestFirst))
}
