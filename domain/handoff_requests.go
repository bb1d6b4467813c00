package domain

import "slices"

type handoffRequested struct{ handoffTerms }

func (b *handoffRequested) permits(_ *State, a Author) bool {
	return a.crews(b.FromUnit) || a.is(Chief, Officer)
}

func (b *handoffRequested) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.handoffs, b.Handoff)}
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

// ender is a body that can close a request. ends gives the resulting state, or "".
type ender interface {
	ends() string
}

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

type handoffDecided struct {
	aboutHandoff
	Approved *bool `json:"approved"`
}

func (b *handoffDecided) check(s *State) *Problem {
	return firstOf(b.aboutHandoff.check(s), stated("approved", b.Approved))
}

func (*handoffDecided) permits(_ *State, a Author) bool { return a.is(Officer) }

// refusal lets a decision on an accepted handoff through: it confirms or disowns what was agreed by radio.
func (b *handoffDecided) refusal(s *State, _ *event) *Problem {
	h := s.handoffs[b.Handoff]
	if h != nil && h.state == acceptedState {
		approvedInApp := h.moves[0].approval != nil && h.moves[0].radio == ""
		return unless(*b.Approved || !approvedInApp, Invalid, "That handoff was approved, and has already been accepted.")
	}
	if p := b.stillOpen(s); p != nil || !*b.Approved || h.state == approvedState {
		return p
	}
	return h.terms.refusal(s)
}

func (b *handoffDecided) ends() string {
	if *b.Approved {
		return ""
	}
	return deniedState
}

type handoffDeclined struct{ aboutHandoff }

func (b *handoffDeclined) permits(s *State, a Author) bool {
	if terms := b.known(s); terms != nil {
		return a.crews(terms.ToUnit)
	}
	return a.crews(a.Unit)
}

func (b *handoffDeclined) refusal(s *State, _ *event) *Problem { return b.stillOpen(s) }
func (*handoffDeclined) ends() string                          { return declinedState }

type handoffCancelled struct{ aboutHandoff }

func (b *handoffCancelled) permits(s *State, a Author) bool {
	giver := a.Unit
	if terms := b.known(s); terms != nil {
		giver = terms.FromUnit
	}
	return a.crews(giver) || a.is(Chief, Officer)
}

func (b *handoffCancelled) refusal(s *State, _ *event) *Problem { return b.stillOpen(s) }
func (*handoffCancelled) ends() string                          { return cancelledState }

type handoffExpired struct{ aboutHandoff }

func (*handoffExpired) permits(_ *State, a Author) bool { return a.Role == System }
func (*handoffExpired) ends() string                    { return cancelledState }

func (h *handoff) expired() bool {
	return h.state == cancelledState && h.turn.kind == "handoff.expired"
}
