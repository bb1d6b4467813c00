package domain

import (
	"slices"
	"time"
)

// IncidentView is a call and who is on it. It has no address.
type IncidentView struct {
	ID              string         `json:"id"`
	OpenedAt        *time.Time     `json:"opened_at,omitempty"`
	ClosedAt        *time.Time     `json:"closed_at,omitempty"`
	Determinant     string         `json:"determinant,omitempty"`
	Pattern         string         `json:"pattern,omitempty"`
	Stations        *int           `json:"stations,omitempty"`
	Pending         bool           `json:"pending"`
	LocationRev     string         `json:"location_rev,omitempty"`
	Units           []IncidentUnit `json:"units"`
	Reassigned      *IncidentNews  `json:"reassigned,omitempty"`
	Alone           *IncidentNews  `json:"alone,omitempty"`
	PriorityRequest *IncidentNews  `json:"priority_request,omitempty"`
	Suggestion      *IncidentNews  `json:"suggestion,omitempty"`
	CallFacts
	HeldAt   *time.Time      `json:"held_at,omitempty"`
	Contacts []CallerContact `json:"contacts,omitempty"`
	WaivedBy string          `json:"waived_by,omitempty"`
}

// CallerContact is one call back to a held call's caller.
type CallerContact struct {
	Record  string    `json:"record"`
	At      time.Time `json:"at"`
	By      string    `json:"by"`
	Reached bool      `json:"reached"`
	Changed bool      `json:"changed,omitempty"`
}

// IncidentUnit is a unit that is on a call now.
type IncidentUnit struct {
	ID        string     `json:"id"`
	Transport bool       `json:"transport"`
	Arrived   bool       `json:"arrived"`
	ETA       *time.Time `json:"eta,omitempty"`
}

// IncidentNews is something that a unit did or asked, which stands until help arrives.
type IncidentNews struct {
	Unit     string     `json:"unit"`
	At       *time.Time `json:"at,omitempty"`
	Since    *time.Time `json:"since,omitempty"`
	Acuity   int        `json:"acuity,omitempty"`
	Resource string     `json:"resource,omitempty"`
}

func (n *callNumber) visibility(*State) (shown bool, until time.Time) {
	c := n.latest()
	if c == nil || c.loose {
		return false, until
	}
	large := c.open() && c.details.Stations != nil && *c.details.Stations > 1
	switch alone := c.leftAlone() != nil; {
	case large || c.pending() || slices.ContainsFunc(c.unitParts, unitPart.engaged) || alone && c.open():
	case alone:
		until = n.touched.Add(keepAlone)
	default:
		until = n.touched.Add(keepFinishedCalls)
	}
	return len(c.events) > 0 || len(c.links) > 0, until
}

// keepAlone is how long a call that is not open shows a patient who was left alone.
const keepAlone = 24 * time.Hour

func (n *callNumber) items(s *State) []Item {
	shown, until := n.visibility(s)
	item := Item{Section: n.section(), ID: n.id, Audience: Audience{Roles: callViewers}, Expires: until}
	if !shown {
		return []Item{item}
	}
	c := n.latest()
	for _, part := range c.unitParts {
		item.Audience.Units = append(item.Audience.Units, part.unit.id)
	}
	item.Value = c.view(s)
	item.Audience.Units = append(item.Audience.Units, c.extras...)
	return []Item{item}
}

func (c *incident) view(s *State) *IncidentView {
	view := &IncidentView{
		ID:          c.id,
		OpenedAt:    c.opened.time(),
		ClosedAt:    c.closed.time(),
		Determinant: c.details.Determinant,
		Pattern:     s.plan.PatternOf(c.details.Pattern, c.details.Determinant),
		Stations:    c.details.Stations,
		Pending:     c.pending(),
		LocationRev: c.locationRev(),
		Units:       []IncidentUnit{},
		CallFacts:   c.details.CallFacts,
		HeldAt:      c.hold.time(),
	}
	for _, part := range c.unitParts {
		if part.engaged() {
			view.Units = append(view.Units, IncidentUnit{part.unit.id, part.transports(), part.arrived, c.eta(part)})
		}
	}
	if e := c.leftAlone(); e != nil {
		b := e.body.(*responderDeparted)
		view.Alone = &IncidentNews{Unit: b.Unit, Since: e.time(), Acuity: b.Acuity}
	}
	ambulanceArrived := slices.ContainsFunc(c.unitParts, func(p unitPart) bool { return p.arrived && p.transports() })
	if c.closed == nil && !ambulanceArrived {
		c.addNews(view)
	}
	for _, e := range c.contacts {
		b := e.body.(*incidentContacted)
		view.Contacts = append(view.Contacts, CallerContact{e.id, e.at, e.author.Name, b.Reached, b.Changed})
	}
	if c.waiver != nil {
		view.WaivedBy = c.waiver.author.Name
	}
	return view
}

// addNews adds what matters only until an ambulance arrives.
func (c *incident) addNews(view *IncidentView) {
	for _, part := range c.unitParts {
		lost := part.last.how >= diverted && part.transports()
		if lost && (view.Reassigned == nil || part.last.at.After(*view.Reassigned.At)) {
			view.Reassigned = &IncidentNews{Unit: part.unit.id, At: &part.last.at}
		}
	}
	if e := c.priority; e != nil {
		b := e.body.(*priorityRequested)
		view.PriorityRequest = &IncidentNews{Unit: b.Unit, At: e.time(), Acuity: b.Acuity}
	}
	if e := c.suggestion; e != nil {
		b := e.body.(*resourceSuggested)
		view.Suggestion = &IncidentNews{Unit: b.Unit, At: e.time(), Resource: b.Resource}
	}
}

func (c *incident) eta(p unitPart) *time.Time {
	for _, a := range p.unit.current().assignments {
		if b := a.terms(); b.Incident == c.id && b.ETAMinutes != nil && !p.arrived {
			return new(a.made.at.Add(time.Duration(*b.ETAMinutes * float64(time.Minute))))
		}
	}
	return nil
}

func (c *incident) locationRev() string {
	rev := ""
	if len(c.located) > 0 {
		rev = c.located[len(c.located)-1].textRev()
	}
	if c.departure != nil {
		rev += "+" + c.departure.textRev()
	}
	if n := len(c.contacts); n > 0 {
		rev += "+" + c.contacts[n-1].textRev()
	}
	return rev
}
