package domain

import (
	"cmp"
	"time"
)

// TransferDetails makes a call a transfer between facilities.
type TransferDetails struct {
	Code int `json:"code"`
	// From is a hospital's id, and To the receiving facility's name.
	From string `json:"from,omitempty"`
	To   string `json:"to,omitempty"`
	// Miles is the destination's distance, and Minutes the whole mission's expected length.
	Miles   float64 `json:"miles"`
	Minutes int     `json:"minutes,omitempty"`
	Local   bool    `json:"local,omitempty"`
	// Distant is beyond the neighbouring county.
	Distant bool `json:"distant,omitempty"`
}

func (t *TransferDetails) check() *Problem {
	if t == nil {
		return nil
	}
	return firstOf(
		between("transfer.code", t.Code, 2, 3), optional("transfer.from", t.From), optional("transfer.to", t.To),
		unless(t.Miles >= 0 && t.Miles <= 5000, Invalid, "transfer.miles should be from 0 to 5000."), between("transfer.minutes", t.Minutes, 0, 4320),
	)
}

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

// KindTransferWaived is an officer's waiver of the distance limit for a transfer between facilities.
const KindTransferWaived = "transfer.waived"

type transferWaived struct{ aboutIncident }

var (
	_ subjectLister = (*transferWaived)(nil)
	_ callUpdater   = (*transferWaived)(nil)
)

func (*transferWaived) noun() string { return "waiver of a transfer's distance" }

func (*transferWaived) permits(_ *State, a Author) bool { return a.is(Officer) }

func (*transferWaived) updateCall(c *callDetails, e *event) { c.waiver = e }

var declineReasons = []string{"distance", "peak_hours", "no_unit", "other"}

// KindTransferDeclined is the refusal of a transfer between facilities. It closes the call.
const KindTransferDeclined = "transfer.declined"

type transferDeclined struct {
	aboutIncident
	Reason string `json:"reason"`
}

var (
	_ subjectLister     = (*transferDeclined)(nil)
	_ callUpdater       = (*transferDeclined)(nil)
	_ periodContributor = (*transferDeclined)(nil)
)

func (*transferDeclined) noun() string { return "declined transfer" }

func (b *transferDeclined) check(s *State) *Problem {
	return firstOf(b.aboutIncident.check(s), oneOf("reason", b.Reason, declineReasons...))
}

func (*transferDeclined) updateCall(c *callDetails, e *event) { c.closed = e }

func (b *transferDeclined) addToPeriod(p *Period, s *State, e *event) {
	p.addDeclined(s.callAt(b.Incident, e.at), e)
}

// KindResponseReported is a crew's mileage for a call, or its reason for being late, or both.
const KindResponseReported = "response.reported"

type responseReported struct {
	atIncident
	Exception string   `json:"exception,omitempty"`
	Miles     *float64 `json:"miles,omitempty"`
}

var (
	_ limitChecker      = (*responseReported)(nil)
	_ subjectLister     = (*responseReported)(nil)
	_ periodContributor = (*responseReported)(nil)
	_ memoryResident    = (*responseReported)(nil)
)

func (*responseReported) noun() string { return "mileage or response-time exception" }

func (b *responseReported) check(s *State) *Problem {
	return firstOf(
		b.atIncident.check(s), unless(b.Miles != nil || b.Exception != "", Invalid, "Give the miles, an exception, or both."),
		unless(b.Miles == nil || *b.Miles >= 0 && *b.Miles <= 5000, Invalid, "miles should be from 0 to 5000."),
		oneOf("exception", cmp.Or(b.Exception, "other"), "disaster", "communications", "traffic", "weather", "other"),
	)
}

func (*responseReported) subjects(s *State, _ *event) []subject { return []subject{&s.responses} }

func (*responseReported) checkLimit(s *State, e *event, at time.Time) *Problem {
	return s.responses.overDailyLimit(e, at)
}

func (*responseReported) staysInMemory(age time.Duration) bool { return age <= recentDays }

func (*responseReported) addToPeriod(p *Period, s *State, e *event) { p.addException(s, e) }
