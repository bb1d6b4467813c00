package domain

import (
	"slices"
	"time"
)

// whereabouts is the patient's hospital, and the first arrival at one. A handoff does not restart that clock.
func (p *patient) whereabouts() (hospital string, arrived time.Time) {
	for _, st := range p.stays {
		if st.move != nil {
			hospital = st.move.terms.Hospital
		}
		for _, at := range st.journey() {
			if at.hospital != "" && (st.move == nil || at.since.After(st.began)) {
				hospital = at.hospital
			}
			switch {
			case !arrived.IsZero() || at.status != AtHospital:
			case st.move != nil && at.arrived.Before(st.began):
				arrived = st.began // The receiver's own arrival was with another patient.
			default:
				arrived = at.arrived
			}
		}
	}
	if p.transferred != nil {
		hospital = p.transferred.body.(*patientTransferred).Hospital
	}
	return hospital, arrived
}

// journey is the unit's situations during a stay, up to the end of the call that it was on.
func (st *stay) journey() []*situation {
	u := st.unit
	first := st.start
	if st.end != nil && st.end.precedes(first) {
		first = st.end
	}
	start := u.indexOf(first)
	var journey []*situation
	for i := start; i <= len(u.steps) && !u.forgot(start, i) && (journey == nil || st.end == nil || !u.steps[i-1].at.After(st.ended)); i++ {
		at := u.after(i)
		if !at.status.Committed() && slices.ContainsFunc(journey, func(earlier *situation) bool { return earlier.status.carrying() }) {
			break
		}
		journey = append(journey, at)
	}
	return journey
}
