package domain

// KindRecordResolved is an officer's decision on an inbox item.
const KindRecordResolved = "record.resolved"

type recordResolved struct {
	Record  string `json:"record"`
	Outcome string `json:"outcome"`
}

var _ follower = (*recordResolved)(nil)

func (*recordResolved) noun() string { return "inbox decision" }

func (b *recordResolved) check(*State) *Problem {
	return firstOf(
		unless(standardID(b.Record) != "", Invalid, "record should be the id of an inbox item."),
		oneOf("outcome", b.Outcome, "confirmed", "corrected", "dismissed"),
	)
}

func (*recordResolved) permits(_ *State, a Author) bool { return a.is(Officer) }
func (b *recordResolved) targetID() string              { return standardID(b.Record) }
