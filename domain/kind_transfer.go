package domain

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
		between("transfer.code", t.Code, 2, 3),
		optional("transfer.from", t.From),
		optional("transfer.to", t.To),
		unless(t.Miles >= 0 && t.Miles <= 5000, Invalid, "transfer.miles should be from 0 to 5000."),
		between("transfer.minutes", t.Minutes, 0, 4320),
	)
}

// KindTransferWaived is an officer's waiver of the distance limit for a transfer between facilities.
const KindTransferWaived = "transfer.waived"

type transferWaived struct{ aboutIncident }

var (
	_ subjectLister = (*transferWaived)(nil)
	_ callUpdater   = (*transferWaived)(nil)
)

func (*transferWaived) noun() string                    { return "waiver of a transfer's distance" }
func (*transferWaived) permits(_ *State, a Author) bool { return a.is(Officer) }

func (*transferWaived) updateCall(c *callDetails, e *event) { c.waiver = e }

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

var declineReasons = []string{"distance", "peak_hours", "no_unit", "other"}
