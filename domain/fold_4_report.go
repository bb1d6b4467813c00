package domain

import "cmp"

// report is a full report owed. Its id is the patient's, or that of a first responder's departure.
type report struct{ history }

var _ archivable = (*report)(nil)

func (*report) phase() phase { return foldCalls }

// refold ties the report to its incident, since the deadline runs from a dispatch that may arrive later.
func (r *report) refold(s *State, _ change) {
	if _, incident, _ := r.cause(s); incident != "" {
		call := lookup(s.incidents, incident)
		call.reports = appendNew(call.reports, r)
	}
}

// cause returns the unit that owes the report, its call, and the record that made it owed. That is nil if none has.
func (r *report) cause(s *State) (unit, incident string, cause *event) {
	if e := firstWith[*responderDeparted](r.events); e != nil {
		b := e.body.(*responderDeparted)
		return b.Unit, b.Incident, e
	}
	if p := s.patients[r.id]; p != nil && p.form != nil {
		return p.details().Unit, p.details().Incident, cmp.Or(p.firstForm, p.form)
	}
	return "", "", nil
}
