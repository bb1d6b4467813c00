package domain

import (
	"cmp"
	"time"
)

// HeldCall is a call that a dispatcher held, or a low-priority one that waited out the plan's grace time.
type HeldCall struct {
	Incident, Pattern string
	// Sent is its first ambulance's dispatch. A time that is not known is zero.
	Opened, Held, Sent, Closed time.Time
	HeldBy                     string
	Contacts                   int
	Changed                    bool
}

// Departure is a first responder's leaving a patient for another call.
type Departure struct {
	At                  time.Time
	Unit, Incident, For string
	Acuity              int
	// Attended is the next arrival of any unit, or At where one was already there; zero if none came.
	Attended time.Time
	Breaches []string
}

// Exception is a crew's reason for a late response.
type Exception struct {
	At                         time.Time
	Unit, Incident, Reason, By string
	Sent, Arrived              time.Time
}

// addHeld adds a held call once: when e is its opening, or its hold if it was never opened.
func (p *Period) addHeld(s *State, c *incident, e *event) {
	if e != cmp.Or(c.opened, c.hold) {
		return
	}
	rules := s.PlanAt(e.at)
	call := HeldCall{
		Incident: c.id,
		Opened:   c.opened.instant(),
		Held:     c.hold.instant(),
		Closed:   c.closed.instant(),
		Contacts: len(c.contacts),
		Sent:     c.firstLink(func(l callLink) bool { return l.unit.typeAt(l.at).Transports() }),
	}
	if c.hold != nil {
		call.HeldBy = c.hold.author.Name
	} else if waited := cmp.Or(call.Sent, call.Closed, p.Now).Sub(call.Opened); waited < rules.LowPriority.Grace ||
		!*cmp.Or(c.details.NeedsTransport, new(true)) || !c.lowPriority(rules) {
		return
	}
	for _, contact := range c.contacts {
		call.Changed = call.Changed || contact.body.(*incidentContacted).Changed
	}
	call.Pattern = rules.PatternOf(c.details.Pattern, c.details.Determinant)
	p.Held = append(p.Held, call)
}

// addDeclined adds a declined transfer, even one whose request was never recorded, so that it is counted.
func (p *Period) addDeclined(c *incident, e *event) {
	if c.closed == e {
		bare := DeclinedTransfer{Incident: c.id, At: e.at, By: e.author.Name, Reason: e.body.(*transferDeclined).Reason}
		p.Declined = append(p.Declined, *cmp.Or(c.declined(), &bare))
	}
}

func (p *Period) addDeparture(c *incident, e *event) {
	b := e.body.(*responderDeparted)
	attended := c.firstLink(func(l callLink) bool { return c.attends(l, e) })
	if !attended.IsZero() && attended.Before(e.at) {
		attended = e.at
	}
	departure := Departure{e.at, b.Unit, b.Incident, b.ForIncident, b.Acuity, attended, e.breachMessages()}
	p.Departures = append(p.Departures, departure)
}

// addReport adds a report once: when e is the record that made it owed.
func (p *Period) addReport(s *State, id string, e *event) {
	if r := s.reports[id]; r != nil {
		if _, cause := r.owed(s); cause == e {
			p.Reports = append(p.Reports, *r.items(s)[0].Value.(*ReportView))
		}
	}
}

func (p *Period) addException(s *State, e *event) {
	b := e.body.(*responseReported)
	if b.Exception == "" {
		return
	}
	found := Exception{At: e.at, Unit: b.Unit, Incident: b.Incident, Reason: b.Exception, By: e.author.Name}
	// A call that only began long afterwards is another with the same number.
	if c := s.callAt(b.Incident, e.at); c != nil && len(c.links) > 0 && c.links[0].at.Sub(e.at) <= numberRests {
		found.Sent = c.firstLink(func(l callLink) bool { return l.unit.id == b.Unit && l.how == sent })
		found.Arrived = c.firstLink(func(l callLink) bool { return l.unit.id == b.Unit && l.how == arrived })
	}
	p.Exceptions = append(p.Exceptions, found)
}
