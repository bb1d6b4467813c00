package domain

import (
	"slices"
	"time"
)

// patient is the fold of the records about one patient. It holds no patient text.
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
	_ archivable = (*patient)(nil)
	_ ageing     = (*patient)(nil)
)

// custody is the fold of a patient's records and of the handoffs that moved them.
type custody struct {
	added *event
	// stays is the chain of holders. Only the last can be open, and it stays open until transfer of care.
	stays []*stay
	// claims is the stays that lost to an earlier acceptance. They count toward no unit's load.
	claims      []*stay
	transferred *event
	// form is the short form in force, and firstForm the first by the crew that transported the patient.
	form, firstForm  *event
	worse, dismissed *event
	breaches         map[*event]*Problem
}

func (p *patient) details() *patientAdded { return p.added.body.(*patientAdded) }

// currentStay is the stay of the unit that holds the patient now, or nil.
func (p *patient) currentStay() *stay {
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
		st.markUnitDirty(s)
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
		st.markUnitDirty(s)
	}
	p.journeyChanged(s)
	if p.form != nil || s.reports[p.id] != nil {
		s.markDirty(lookup(s.reports, p.id), change{})
	}
}

// markUnitDirty marks the parts of the unit's timeline that the stay affects. When clocks differ, a stay's end can come
// before its start.
func (st *stay) markUnitDirty(s *State) {
	s.markDirty(st.unit, changeOf(st.start))
	if st.end == nil {
		return
	}
	if _, handedOver := st.end.body.(handoffReport); handedOver {
		s.markDirty(st.unit, changeOf(st.end))
	} else if !st.ended.After(st.began) {
		s.markDirty(st.unit, change{from: startOf(st.ended), until: st.start.key()})
	}
}

// journeyChanged drops the patient's cached whereabouts, and queues the check of whether they are a loose end.
func (p *patient) journeyChanged(s *State) {
	p.place = nil
	s.show(p)
	s.queueAgeing(p)
}

func (p *patient) addBreach(e *event, found *Problem) {
	if p.breaches == nil {
		p.breaches = map[*event]*Problem{}
	}
	p.breaches[e] = found
}

func notHolder(e *event) *Problem {
	return problem(NotHolder, "%s is not known to have had this patient, so this has not taken effect.", e.author.Unit)
}
