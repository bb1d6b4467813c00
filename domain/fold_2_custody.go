package domain

import "slices"

// followCustody folds the chain of units that held the patient, in the order in which things happened.
func (p *patient) followCustody(s *State) {
	p.begin(&stay{unit: s.unit(p.details().Unit), start: p.added, proven: true})
	moves := map[*event]*move{}
	events := slices.Clone(p.events)
	for _, h := range p.handoffs {
		for _, m := range h.moves {
			if slices.Contains(m.terms.Patients, p.id) {
				moves[m.event] = m
				events.insert(m.event)
			}
		}
	}
	for _, e := range events {
		switch b := e.body.(type) {
		case handoffReport:
			p.applyMove(s, moves[e])
		case *custodySettled:
			p.applySettlement(s.unit(b.Holder), e)
		case *patientTransferred:
			p.transfer(e, moves)
		case *patientAdded:
			if b.Unit != p.details().Unit && p.currentStay() != nil {
				p.contest(&stay{unit: s.unit(b.Unit), start: e})
			}
		}
	}
}

// begin makes st the current stay, and ends the one before it.
func (p *patient) begin(st *stay) {
	st.patient = p
	st.began = st.start.at
	if len(p.stays) > 0 {
		p.currentStay().finish(st.start)
	}
	p.stays = append(p.stays, st)
}

func (st *stay) finish(e *event) {
	if st.end == nil {
		st.end = e
		st.ended = e.at
	}
}

// applyMove passes the patient to a handoff's receiver, or records why that is in doubt.
func (p *patient) applyMove(s *State, m *move) {
	from, current := m.terms.FromUnit, p.currentStay()
	giver := p.lastStayOf(from)
	next := &stay{unit: s.unit(m.terms.ToUnit), start: m.event, move: m}
	next.proven = m.confirmed || giver != nil && giver.proven && m.giverNamed(p.id)
	switch {
	case current == nil:
		p.addBreach(m.event, problem(NotHolder, "The hospital had already taken over this patient."))
	case current.unit == next.unit:
		current.proven = current.proven || next.proven
	case current.unit.id == from:
		p.begin(next)
	case giver == nil:
		p.addBreach(m.event, problem(NotHolder,
			"%s was not known to hold this patient; %s was.", from, current.unit.id))
		p.begin(next)
	default:
		p.contest(next)
	}
}

func (p *patient) lastStayOf(unit string) *stay {
	for _, st := range slices.Backward(slices.Concat(p.claims, p.stays)) {
		if st.unit.id == unit {
			return st
		}
	}
	return nil
}

// contest records a second unit's claim to hold the patient, such as an acceptance from a giver who had already handed
// the patient to another crew.
func (p *patient) contest(claim *stay) {
	claim.patient = p
	claim.began = claim.start.at
	p.claims = append(p.claims, claim)
	current := p.currentStay()
	conflict := problem(CustodyConflict,
		"%s and %s both say that they took this patient. %s holds them until an officer settles it.",
		current.unit.id, claim.unit.id, current.unit.id)
	p.addBreach(claim.start, conflict)
	if (current.move == nil) == (claim.move == nil) {
		p.addBreach(current.start, conflict)
	}
}

// applySettlement ends any custody conflict, and gives the patient to the unit that an officer chose.
func (p *patient) applySettlement(holder *unit, e *event) {
	p.endClaims(e)
	for flagged, breach := range p.breaches {
		if breach.Code == CustodyConflict {
			delete(p.breaches, flagged)
		}
	}
	switch current := p.currentStay(); {
	case current == nil:
	case current.unit == holder:
		current.proven = true
	default:
		p.begin(&stay{unit: holder, start: e, proven: true})
	}
}

func (p *patient) endClaims(e *event) {
	for _, claim := range p.claims {
		claim.finish(e)
	}
}

// transfer takes the first transfer of care by anyone entitled to record it. A crew is entitled by
// any acceptance of its own, even one timed after the transfer.
func (p *patient) transfer(e *event, moves map[*event]*move) {
	unit, current := e.author.Unit, p.currentStay()
	byCrew := e.author.Role == Crew && !e.vouched
	entitled := !byCrew || p.lastStayOf(unit) != nil
	for _, m := range moves {
		entitled = entitled || m.terms.ToUnit == unit
	}
	switch {
	case !entitled:
		p.addBreach(e, notHolder(e))
	case current != nil:
		if byCrew && current.unit.id != unit {
			p.addBreach(e, problem(NotHolder,
				"%s recorded the transfer of care, but %s held the patient.", unit, current.unit.id))
		}
		current.finish(e)
		p.endClaims(e)
		p.transferred = e
	}
}

// contestedBy is the units, besides the holder, that still say that they have the patient.
func (p *patient) contestedBy() []string {
	units := []string{}
	for _, claim := range p.claims {
		if claim.end == nil && claim.unit != p.currentStay().unit {
			units = appendNew(units, claim.unit.id)
		}
	}
	return units
}
