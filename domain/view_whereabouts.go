package domain

import "time"

// place is a patient's hospital, and their first arrival at one. A handoff does not restart that clock.
type place struct {
	hospital string
	arrived  time.Time
}

// whereabouts returns the patient's place. It is cached, since every view of the hospital asks for it.
func (p *patient) whereabouts() (hospital string, arrived time.Time) {
	if p.place == nil {
		p.place = p.findPlace()
	}
	return p.place.hospital, p.place.arrived
}

func (p *patient) findPlace() *place {
	found := &place{}
	for _, st := range p.stays {
		if st.move != nil {
			found.hospital = st.move.terms.Hospital
		}
		for at := range st.journey {
			if at.hospital != "" && (st.move == nil || at.since.After(st.began)) {
				found.hospital = at.hospital
			}
			switch {
			case !found.arrived.IsZero() || at.status != AtHospital:
			case st.move != nil && at.arrived.Before(st.began):
				found.arrived = st.began // The receiver's own arrival was with another patient.
			default:
				found.arrived = at.arrived
			}
		}
	}
	if p.transferred != nil {
		found.hospital = p.transferred.body.(*patientTransferred).Hospital
	}
	return found
}

// journey is the unit's situations during a stay, up to the end of the call that it was on.
func (st *stay) journey(yield func(*situation) bool) {
	u, first := st.unit, st.first()
	start := u.indexOf(first)
	carried := u.after(start).status.carrying()
	if !yield(u.after(start)) {
		return
	}
	for i, at := range u.steps[start:] {
		before := u.after(start + i)
		over := carried && (!at.status.Committed() || at.movedOn[0] == at.event && st.belongsTo(before.incident))
		if over || st.end != nil && at.at.After(st.ended) || before.forgets(first.key()) || !yield(&at.situation) {
			return
		}
		carried = carried || at.status.carrying()
	}
}

// belongsTo reports whether a stay is part of a call. One that was taken over belongs to whichever call the unit is on.
func (st *stay) belongsTo(call string) bool {
	own := st.patient.details().Incident
	return st.move != nil || own == "" || own == call
}

// first is the stay's start, or its end where clocks that differ have put that earlier.
func (st *stay) first() *event {
	if st.end != nil && st.end.precedes(st.start) {
		return st.end
	}
	return st.start
}
