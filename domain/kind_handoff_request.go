package domain

import "slices"

// KindHandoffRequested is a request to hand patients to another crew.
const KindHandoffRequested = "handoff.requested"

type handoffRequested struct{ handoffTerms }

var (
	_ request           = (*handoffRequested)(nil)
	_ subjectLister     = (*handoffRequested)(nil)
	_ periodContributor = (*handoffRequested)(nil)
	_ replayClassifier  = (*handoffRequested)(nil)
)

func (*handoffRequested) noun() string { return "handoff request" }

func (b *handoffRequested) permits(_ *State, a Author) bool {
	return a.crews(b.FromUnit) || a.is(Chief, Officer)
}

func (b *handoffRequested) refusal(s *State, _ *event) *Problem {
	if h := s.handoffs[b.Handoff]; h != nil {
		if slices.ContainsFunc(h.moves, func(m *move) bool { return b.covers(&m.terms) }) {
			return nil
		}
		if h.terms != nil {
			return unless(h.open() && b.covers(h.terms) && h.terms.covers(&b.handoffTerms), Invalid,
				"That handoff has already been requested. Start a new one.")
		}
	}
	return b.handoffTerms.refusal(s)
}

func (b *handoffRequested) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.handoffs, b.Handoff)}
}

func (b *handoffRequested) addToPeriod(p *Period, s *State, e *event) {
	if h := s.handoffs[b.Handoff]; h.request == e && len(h.moves) == 0 {
		p.Unmade[h.state]++
	}
}

func (*handoffRequested) replayResult(*State, *event) Result { return Answered }

// aboutHandoff is embedded by the kinds that name only a handoff.
type aboutHandoff struct {
	Handoff string `json:"handoff"`
}

func (b *aboutHandoff) check(*State) *Problem { return required("handoff", b.Handoff) }

func (b *aboutHandoff) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.handoffs, b.Handoff)}
}

// known is the handoff's terms, or nil.
func (b *aboutHandoff) known(s *State) *handoffTerms {
	if h := s.handoffs[b.Handoff]; h != nil {
		return h.terms
	}
	return nil
}

func (b *aboutHandoff) stillOpen(s *State) *Problem {
	if b.known(s) == nil {
		return problem(Invalid, "No such handoff has been requested.")
	}
	h := s.handoffs[b.Handoff]
	if h.expired() {
		return problem(Invalid, "That request has expired. Start a new one.")
	}
	return unless(h.open(), Invalid, "That handoff has already been %s.", h.state)
}

// KindHandoffDecided is an officer's approval or denial of a handoff.
const KindHandoffDecided = "handoff.decided"

type handoffDecided struct {
	aboutHandoff
	Approved *bool `json:"approved"`
}

var (
	_ request          = (*handoffDecided)(nil)
	_ subjectLister    = (*handoffDecided)(nil)
	_ handoffEnder     = (*handoffDecided)(nil)
	_ replayClassifier = (*handoffDecided)(nil)
)

func (*handoffDecided) noun() string { return "handoff decision" }

func (b *handoffDecided) check(s *State) *Problem {
	return firstOf(b.aboutHandoff.check(s), stated("approved", b.Approved))
}

func (*handoffDecided) permits(_ *State, a Author) bool { return a.is(Officer) }

// refusal allows a decision on a handoff that has already been accepted, to confirm or deny what was agreed by radio.
func (b *handoffDecided) refusal(s *State, _ *event) *Problem {
	h := s.handoffs[b.Handoff]
	if h != nil && h.state == acceptedState {
		approvedInApp := h.moves[0].approval != nil && h.moves[0].radio == ""
		return unless(*b.Approved || !approvedInApp, Invalid,
			"That handoff was approved, and has already been accepted.")
	}
	if p := b.stillOpen(s); p != nil || !*b.Approved || h.state == approvedState {
		return p
	}
	return h.terms.refusal(s)
}

func (b *handoffDecided) endState() string {
	if *b.Approved {
		return ""
	}
	return deniedState
}

func (*handoffDecided) replayResult(*State, *event) Result { return Answered }

// KindHandoffDeclined is the receiving crew's refusal of a handoff request.
const KindHandoffDeclined = "handoff.declined"

type handoffDeclined struct{ aboutHandoff }

var (
	_ request          = (*handoffDeclined)(nil)
	_ subjectLister    = (*handoffDeclined)(nil)
	_ handoffEnder     = (*handoffDeclined)(nil)
	_ replayClassifier = (*handoffDeclined)(nil)
)

func (*handoffDeclined) noun() string { return "declined handoff" }

func (b *handoffDeclined) permits(s *State, a Author) bool {
	if terms := b.known(s); terms != nil {
		return a.crews(terms.ToUnit)
	}
	return a.crews(a.Unit)
}

func (b *handoffDeclined) refusal(s *State, _ *event) *Problem { return b.stillOpen(s) }

func (*handoffDeclined) endState() string { return declinedState }

func (*handoffDeclined) replayResult(*State, *event) Result { return Answered }

// KindHandoffCancelled is the withdrawal of a handoff request.
const KindHandoffCancelled = "handoff.cancelled"

type handoffCancelled struct{ aboutHandoff }

var (
	_ request          = (*handoffCancelled)(nil)
	_ subjectLister    = (*handoffCancelled)(nil)
	_ handoffEnder     = (*handoffCancelled)(nil)
	_ replayClassifier = (*handoffCancelled)(nil)
)

func (*handoffCancelled) noun() string { return "cancelled handoff" }

func (b *handoffCancelled) permits(s *State, a Author) bool {
	giver := a.Unit
	if terms := b.known(s); terms != nil {
		giver = terms.FromUnit
	}
	return a.crews(giver) || a.is(Chief, Officer)
}

func (b *handoffCancelled) refusal(s *State, _ *event) *Problem { return b.stillOpen(s) }

func (*handoffCancelled) endState() string { return cancelledState }

func (*handoffCancelled) replayResult(*State, *event) Result { return Answered }

// KindHandoffExpired is the server's cancelling of a handoff request that has waited too long.
const KindHandoffExpired = "handoff.expired"

type handoffExpired struct{ aboutHandoff }

var (
	_ uncorrectable = (*handoffExpired)(nil)
	_ subjectLister = (*handoffExpired)(nil)
	_ handoffEnder  = (*handoffExpired)(nil)
)

func (*handoffExpired) noun() string                    { return "expired handoff" }
func (*handoffExpired) permits(_ *State, a Author) bool { return a.Role == System }
func (*handoffExpired) endState() string                { return cancelledState }
func (*handoffExpired) cannotBeCorrected()              {}
