package domain

// KindAlertDeclared is the start, renewal or end of the plan's county-wide hospital alert.
const KindAlertDeclared = "alert.declared"

type alertDeclared struct {
	On *bool `json:"on"`
}

var (
	_ request          = (*alertDeclared)(nil)
	_ command          = (*alertDeclared)(nil)
	_ replayClassifier = (*alertDeclared)(nil)
)

func (*alertDeclared) noun() string                    { return "hospital alert" }
func (b *alertDeclared) check(*State) *Problem         { return stated("on", b.On) }
func (*alertDeclared) permits(_ *State, a Author) bool { return a.is(Officer) }

func (b *alertDeclared) refusal(s *State, e *event) *Problem {
	alert := s.plan.Hospitals.Alert
	if alert == nil {
		return problem(NotPermitted, "The plan has no county-wide hospital alert.")
	}
	return unless(!*b.On || s.reached(alert.FromLevel, e.received), LevelTooLow,
		"%s can be declared from %s.", alert.Name, s.plan.LevelName(alert.FromLevel))
}

func (*alertDeclared) perform(s *State, e *event) {
	if s.alert == nil || !e.received.Before(s.alert.received) {
		s.alert = e
		s.show(alertSection{})
	}
}

func (*alertDeclared) replayResult(*State, *event) Result { return Answered }
