package domain

import "cmp"

// followCare folds the patient's short forms and reports of worsening, taking only those whose authors had the patient.
func (p *patient) followCare() {
	var unproven *event
	for _, e := range p.events {
		_, isForm := e.body.(*shortFormCompleted)
		_, isWorse := e.body.(*patientWorsened)
		switch had, proven := p.custodyOf(e); {
		case !isForm && !isWorse:
		case !had:
			p.addBreach(e, notHolder(e))
		case isWorse:
			p.worse = cmp.Or(p.worse, e)
		case !proven && p.lastStayOf(e.author.Unit).move == nil:
			// This unit and another both claim to have brought the patient. Its form is not used, or the other could
			// read it.
		case !proven:
			unproven = e
		default:
			p.form = e
			if e.vouched || e.author.Role != Crew || e.author.Unit == p.stays[0].unit.id {
				p.firstForm = cmp.Or(p.firstForm, e)
			}
		}
	}
	// A crew whose custody is not proven can supply a missing form, but cannot replace one.
	p.form = cmp.Or(p.form, unproven)
}

// custodyOf is whether an event's author has had the patient, and whether that is proven.
func (p *patient) custodyOf(e *event) (had, proven bool) {
	if e.vouched || e.author.Role != Crew {
		return true, true
	}
	for _, st := range p.everyStay() {
		if st.unit.id == e.author.Unit {
			had = true
			proven = proven || st.proven
		}
	}
	return had, proven
}
