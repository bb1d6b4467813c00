package domain

import "cmp"

// KindIncidentHeld is a dispatcher's acceptance of advice to hold a call.
const KindIncidentHeld = "incident.held"

type incidentHeld struct{ aboutIncident }

var (
	_ subjectLister     = (*incidentHeld)(nil)
	_ callUpdater       = (*incidentHeld)(nil)
	_ periodContributor = (*incidentHeld)(nil)
)

func (*incidentHeld) noun() string { return "held call" }

func (*incidentHeld) updateCall(c *callDetails, e *event) { c.hold = cmp.Or(c.hold, e) }

func (b *incidentHeld) addToPeriod(p *Period, s *State, e *event) {
	p.addHeld(s, s.callAt(b.Incident, e.at), e)
}

// KindIncidentContacted is a call back to a held call's caller. Its note is patient text.
const KindIncidentContacted = "incident.contacted"

type incidentContacted struct {
	aboutIncident
	Reached bool `json:"reached"`
	// Changed says that the patient's state has changed, which ends the hold.
	Changed bool `json:"changed,omitempty"`
}

var (
	_ subjectLister = (*incidentContacted)(nil)
	_ callUpdater   = (*incidentContacted)(nil)
)

func (*incidentContacted) noun() string { return "call to a caller" }

func (*incidentContacted) updateCall(c *callDetails, e *event) { c.contacts = append(c.contacts, e) }
