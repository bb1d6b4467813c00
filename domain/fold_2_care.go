package domain

import "cmp"

// followCare takes the short forms and the news that the patient is worse, from those entitled to give them.
func (p *patient) followCare() {
	var unproven *event
	for _, e := range p.events {
		_, isForm := e.body.(*shortFormCompleted)
		_, isWorse := e.body.(*patientWorsened)
		switch had, proven := p.standingOf(e); {
		case !isForm && !isWorse:
		case !had:
			p.fault(e, stranger(e))
		case isWorse:
			p.worse = cmp.Or(p.worse, e)
		case !proven && p.lastStayOf(e.author.Unit).move == nil:
			// It claims to have brought the patient itself, so its form is not for its rival to read.
		case !proven:
			unproven = e
		default:
			p.form = e
			if e.vouched || e.author.Role != Crew || e.author.Unit == p.stays[0].unit.id {
				p.firstForm = cmp.Or(p.firstForm, e)
			}
		}
	}
	// A crew whose custody rests on its own word can supply a form, but cannot replace one.
	p.form = cmp.Or(p.form, unproven)
}

// standingOf is whether an event's author has had the patient, and whether that is proven.
func (p *patient) standingOf(e *event) (had, proven bool) {
	if e.vouched || e.author.Role != Crew {
		return true, true
	}
	for _, st := range p.everyStay() {
		if st.unit.id == e.author.Unit {
			had, proven = true, proven || st.proven
		}
	}
	return had, proven
}
