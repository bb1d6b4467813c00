package domain

import "slices"

// followCustody walks the patient from holder to holder, in the order in which things happened.
func (p *patient) followCustody(s *State) {
	p.begin(&stay{unit: s.unit(p.details().Unit), start: p.added, proven: true})
	moves := map[*event]*move{}
	story := slices.Clone(p.events)
	for _, h := range p.handoffs {
		for _, m := range h.moves {
			if slices.Contains(m.terms.Patients, p.id) {
				moves[m.event] = m
				story.insert(m.event)
			}
		}
	}
	for _, e := range story {
		switch b := e.body.(type) {
		case handoffReport:
			p.hand(s, moves[e])
		case *custodySettled:
			p.settle(s.unit(b.Holder), e)
		case *patientTransferred:
			p.transfer(e, moves)
		case *patientAdded:
			if b.Unit != p.details().Unit && p.holding() != nil {
				p.contest(&stay{unit: s.unit(b.Unit), start: e})
			}
		}
	}
}

// begin makes st the current stay, and ends the one before it.
func (p *patient) begin(st *stay) {
	st.patient, st.began = p, st.start.at
	if len(p.stays) > 0 {
		p.holding().finish(st.start)
	}
	p.stays = append(p.stays, st)
}

func (st *stay) finish(e *event) {
	if st.end == nil {
		st.end, st.ended = e, e.at
	}
}

func (p *patient) hand(s *State, m *move) {
	from, current := m.terms.FromUnit, p.holding()
	giver := p.lastStayOf(from)
	next := &stay{unit: s.unit(m.terms.ToUnit), start: m.event, move: m}
	next.proven = m.confirmed || giver != nil && giver.proven && m.offered(p.id)
	switch {
	case current == nil:
		p.fault(m.event, problem(NotHolder, "The hospital had already taken over this patient."))
	case current.unit == next.unit:
		current.proven = current.proven || next.proven
	case current.unit.id == from:
		p.begin(next)
	case giver == nil:
		p.fault(m.event, problem(NotHolder, "%s was not known to hold this patient; %s was.", from, current.unit.id))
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

// contest records a second unit's word that it has the patient, such as an acceptance from a giver who had already given them away.
func (p *patient) contest(claim *stay) {
	claim.patient, claim.began = p, claim.start.at
	p.claims = append(p.claims, claim)
	current := p.holding()
	conflict := problem(CustodyConflict, "%s and %s both say that they took this patient. %s holds them until an officer settles it.",
		current.unit.id, claim.unit.id, current.unit.id)
	p.fault(claim.start, conflict)
	if (current.move == nil) == (claim.move == nil) {
		p.fault(current.start, conflict)
	}
}

func (p *patient) settle(holder *unit, e *event) {
	p.endClaims(e)
	for flagged, fault := range p.faults {
		if fault.Code == CustodyConflict {
			delete(p.faults, flagged)
		}
	}
	switch current := p.holding(); {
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
	unit, current := e.author.Unit, p.holding()
	byCrew := e.author.Role == Crew && !e.vouched
	entitled := !byCrew || p.lastStayOf(unit) != nil
	for _, m := range moves {
		entitled = entitled || m.terms.ToUnit == unit
	}
	switch {
	case !entitled:
		p.fault(e, stranger(e))
	case current != nil:
		if byCrew && current.unit.id != unit {
			p.fault(e, problem(NotHolder, "%s recorded the transfer of care, but %s held the patient.", unit, current.unit.id))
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
		if claim.end == nil && claim.unit != p.holding().unit {
			units = appendNew(units, claim.unit.id)
		}
	}
	return units
}
