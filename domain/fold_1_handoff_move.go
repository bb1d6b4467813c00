package domain

import "slices"

// move is a handoff that has happened, by the receiver's word or, until that arrives, the giver's.
type move struct {
	event *event
	terms handoffTerms
	// unnamed counts the patients accepted by typed code, until the giver's side names them.
	unnamed int
	radio   string
	// offers is what the giver's side said that it was giving.
	offers []*handoffTerms
	// approval is the officer's decision that the move rests on.
	approval *event
	// confirmed is whether an officer stands behind the move, before or after it; disowned, whether one denied it afterwards.
	confirmed, disowned bool
}

func (m *move) offered(patient string) bool {
	return slices.ContainsFunc(m.offers, func(t *handoffTerms) bool { return slices.Contains(t.Patients, patient) })
}

func (h *handoff) findMoves() {
	for _, e := range h.events {
		if b, ok := e.body.(*handoffAccepted); ok {
			h.addMove(&move{event: e, terms: b.handoffTerms, unnamed: b.Unnamed, radio: b.ApprovedByRadio})
		}
	}
	for _, e := range h.events {
		if b, ok := e.body.(*handoffGiven); ok && !slices.ContainsFunc(h.moves, func(m *move) bool { return m.terms.sameCrews(&b.handoffTerms) }) {
			h.addMove(&move{event: e, terms: b.handoffTerms, radio: b.ApprovedByRadio})
		}
	}
}

func (h *handoff) addMove(m *move) {
	for _, e := range h.events {
		if offer := giversTerms(e); offer != nil && offer.sameCrews(&m.terms) {
			m.offers = append(m.offers, offer)
		}
	}
	if m.unnamed > 0 && len(m.offers) > 0 {
		m.terms.Patients, m.unnamed = m.offers[len(m.offers)-1].Patients, 0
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

// findApproval takes a decision made in time on these very terms, or one made in answer to the move itself.
func (h *handoff) findApproval(m *move) {
	requested := h.request != nil && giversTerms(h.request).covers(&m.terms)
	withdrawn := h.ending != nil && h.ending.at.Before(m.event.at)
	heard := m.event.seq
	for _, e := range h.events {
		if side, ok := e.body.(handoffReport); ok && side.terms().sameCrews(&m.terms) {
			heard, m.confirmed = min(heard, e.seq), m.confirmed || e.vouched
		}
	}
	for _, e := range h.events {
		b, ok := e.body.(*handoffDecided)
		switch {
		case !ok:
		case e.seq > heard && !e.at.Before(m.event.at) && len(h.moves) == 0 && (requested || h.request == nil || !*b.Approved):
			m.approval, m.confirmed, m.disowned = nil, *b.Approved, !*b.Approved
			if *b.Approved {
				m.approval = e
			}
		case *b.Approved && requested && !withdrawn && m.approval == nil && e.at.Before(m.event.at.Add(clockTolerance)):
			m.approval, m.confirmed = e, true
		}
	}
}

func (h *handoff) moveBy(e *event) *move {
	if i := slices.IndexFunc(h.moves, func(m *move) bool { return m.event == e }); i >= 0 {
		return h.moves[i]
	}
	return nil
}
