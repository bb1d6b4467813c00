package domain

type recordResolved struct {
	Record  string `json:"record"`
	Outcome string `json:"outcome"`
}

func (b *recordResolved) check(*State) *Problem {
	return firstOf(
		unless(standardID(b.Record) != "", Invalid, "record should be the id of an inbox item."),
		oneOf("outcome", b.Outcome, "confirmed", "corrected", "dismissed"),
	)
}

func (*recordResolved) permits(_ *State, a Author) bool { return a.is(Officer) }

func (b *recordResolved) follows() string { return standardID(b.Record) }
