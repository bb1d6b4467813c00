package domain

import (
	"slices"
	"time"
)

type patient struct {
	history
	// handoffs is every handoff that has named the patient.
	handoffs []*handoff
	custody
	ageTimer
	// loose is whether the patient is a loose end.
	loose bool
	// place is its whereabouts, or nil until they are next needed.
	place *place
}

var (
	_ ending = (*patient)(nil)
	_ ageing = (*patient)(nil)
)

// custody is the fold of a patient's records and of the handoffs that moved them.
type custody struct {
	added *event
	// stays is the chain of holders. Only the last can be open, and it is until transfer of care.
	stays []*stay
	// claims is the stays that lost to an earlier acceptance. They count toward no unit's load.
	claims      []*stay
	transferred *event
	// form is the short form in force, and firstForm the first by the crew that transported the patient.
	form, firstForm  *event
	worse, dismissed *event
	faults           map[*event]*Problem
}

func (p *patient) details() *patientAdded { return p.added.body.(*patientAdded) }

func (p *patient) holding() *stay {
	if p.added == nil || p.transferred != nil {
		return nil
	}
	return p.stays[len(p.stays)-1]
}

// everyStay is the chain, and the claims that lost to it.
func (p *patient) everyStay() []*stay { return slices.Concat(p.stays, p.claims) }

func (p *patient) careAt(at time.Time) Care {
	if p.worse != nil && !p.worse.at.After(at) {
		return CareALS
	}
	return p.details().Care
}

func (*patient) phase() phase { return foldPatients }

func (p *patient) refold(s *State, _ change) {
	for _, st := range p.stays {
		st.unit.removeStay(st)
		st.disturbUnit(s)
	}
	p.custody = custody{added: firstWith[*patientAdded](p.events), dismissed: firstWith[*patientDismissed](p.events)}
	s.recheck(p.events...)
	for _, h := range p.handoffs {
		s.recheck(h.events...)
	}
	if p.added != nil {
		p.followCustody(s)
		p.followCare()
	}
	for _, st := range p.stays {
		st.unit.addStay(st)
		st.disturbUnit(s)
	}
	p.journeyChanged(s)
	if p.form != nil || s.reports[p.id] != nil {
		s.disturb(lookup(s.reports, p.id), change{})
	}
}

// disturbUnit has the unit refolded wherever the stay bears on it. An end can precede its start when clocks differ.
func (st *stay) disturbUnit(s *State) {
	s.disturb(st.unit, changeOf(st.start))
	if st.end == nil {
		return
	}
	if _, handedOver := st.end.body.(handoffReport); handedOver {
		s.disturb(st.unit, changeOf(st.end))
	} else if !st.ended.After(st.began) {
		s.disturb(st.unit, change{from: startOf(st.ended), until: st.start.key()})
	}
}

// journeyChanged has the patient's whereabouts, and whether they are a loose end, worked out again.
func (p *patient) journeyChanged(s *State) {
	p.place = nil
	s.show(p)
	s.reconsider(p)
}

func (p *patient) fault(e *event, found *Problem) {
	if p.faults == nil {
		p.faults = map[*event]*Problem{}
	}
	p.faults[e] = found
}

func stranger(e *event) *Problem {
	return problem(NotHolder, "%s is not known to have had this patient, so this has not taken effect.", e.author.Unit)
}
