package domain

import (
	"cmp"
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

// incidentHeld is the dispatcher's acceptance of advice to hold a call.
type incidentHeld struct{ aboutIncident }

// incidentContacted is a call back to a held call's caller. Its note is patient text.
type incidentContacted struct {
	aboutIncident
	Reached bool `json:"reached"`
	// Changed says that the patient's state has changed, which ends the hold.
	Changed bool `json:"changed,omitempty"`
}

type transferWaived struct{ aboutIncident }

func (*transferWaived) permits(_ *State, a Author) bool { return a.is(Officer) }

var declineReasons = []string{"distance", "peak_hours", "no_unit", "other"}

type transferDeclined struct {
	aboutIncident
	Reason string `json:"reason"`
}

func (b *transferDeclined) check(s *State) *Problem {
	return firstOf(b.aboutIncident.check(s), oneOf("reason", b.Reason, declineReasons...))
}

// responseReported is a crew's mileage for a call, and why it was late if it was.
type responseReported struct {
	atIncident
	Exception string   `json:"exception,omitempty"`
	Miles     *float64 `json:"miles,omitempty"`
}

func (b *responseReported) check(s *State) *Problem {
	return firstOf(
		b.atIncident.check(s), unless(b.Miles != nil || b.Exception != "", Invalid, "Give the miles, an exception, or both."),
		unless(b.Miles == nil || *b.Miles >= 0 && *b.Miles <= 5000, Invalid, "miles should be from 0 to 5000."),
		oneOf("exception", cmp.Or(b.Exception, "other"), "disaster", "communications", "traffic", "weather", "other"),
	)
}

func (*responseReported) subjects(s *State, _ *event) []subject { return []subject{&s.responses} }
