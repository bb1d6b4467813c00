package domain

import "slices"

// move is a handoff that has happened, according to the receiver's record or, until that arrives, the giver's.
type move struct {
	event *event
	terms handoffTerms
	// unnamed counts the patients accepted by typed code, until the giver's record names them.
	unnamed int
	radio   string
	// giverTerms is the terms in each of the giver's records.
	giverTerms []*handoffTerms
	// approval is the officer's decision that the move rests on.
	approval *event
	// confirmed is whether an officer approved the move, before or after it. deniedAfterwards is whether one denied it
	// once it had happened.
	confirmed, deniedAfterwards bool
}

func (m *move) giverNamed(patient string) bool {
	return slices.ContainsFunc(m.giverTerms, func(t *handoffTerms) bool { return slices.Contains(t.Patients, patient) })
}

func (h *handoff) findMoves() {
	for _, e := range h.events {
		if b, ok := e.body.(*handoffAccepted); ok {
			h.addMove(&move{event: e, terms: b.handoffTerms, unnamed: b.Unnamed, radio: b.ApprovedByRadio})
		}
	}
	for _, e := range h.events {
		b, ok := e.body.(*handoffGiven)
		if ok && !slices.ContainsFunc(h.moves, func(m *move) bool { return m.terms.sameCrews(&b.handoffTerms) }) {
			h.addMove(&move{event: e, terms: b.handoffTerms, radio: b.ApprovedByRadio})
		}
	}
}

func (h *handoff) addMove(m *move) {
	for _, e := range h.events {
		if given := giversTerms(e); given != nil && given.sameCrews(&m.terms) {
			m.giverTerms = append(m.giverTerms, given)
		}
	}
	if m.unnamed > 0 && len(m.giverTerms) > 0 {
		m.terms.Patients = m.giverTerms[len(m.giverTerms)-1].Patients
		m.unnamed = 0
	}
	// Two phones of one crew may both accept. The later one adds nothing.
	if slices.ContainsFunc(h.moves, func(other *move) bool { return other.terms.covers(&m.terms) }) {
		return
	}
	h.findApproval(m)
	h.moves = append(h.moves, m)
}

func giversTerms(e *event) *handoffTerms {
	switch b := e.body.(type) {
	case *handoffRequested:
		return &b.handoffTerms
	case *handoffGiven:
		return &b.handoffTerms
	}
	return nil
}

// findApproval finds the officer's decision on a move: one made beforehand on the same terms, or one made afterwards in
// answer to the move.
func (h *handoff) findApproval(m *move) {
	requested := h.request != nil && giversTerms(h.request).covers(&m.terms)
	withdrawn := h.ending != nil && h.ending.at.Before(m.event.at)
	heard := m.event.seq
	for _, e := range h.events {
		if side, ok := e.body.(handoffReport); ok && side.terms().sameCrews(&m.terms) {
			heard = min(heard, e.seq)
			m.confirmed = m.confirmed || e.vouched
		}
	}
	for _, e := range h.events {
		b, ok := e.body.(*handoffDecided)
		switch {
		case !ok:
		case e.seq > heard && !e.at.Before(m.event.at) && len(h.moves) == 0 &&
			(requested || h.request == nil || !*b.Approved):
			m.approval = nil
			m.confirmed = *b.Approved
			m.deniedAfterwards = !*b.Approved
			if *b.Approved {
				m.approval = e
			}
		case *b.Approved && requested && !withdrawn && m.approval == nil && e.at.Before(m.event.at.Add(clockTolerance)):
			m.approval = e
			m.confirmed = true
		}
	}
}

func (h *handoff) moveBy(e *event) *move {
	if i := slices.IndexFunc(h.moves, func(m *move) bool { return m.event == e }); i >= 0 {
		return h.moves[i]
	}
	return nil
}
