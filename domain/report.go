package domain

import (
	"cmp"
	"time"
)

// report is a full report owed. Its id is the patient's, or that of a first responder's departure.
type report struct{ history }

func (*report) phase() phase { return foldPlaces }

// refold ties the report to its incident, since the deadline runs from a dispatch that may arrive later.
func (r *report) refold(s *State, _ time.Time) {
	if owed, _ := r.owed(s); owed != nil && owed.Incident != "" {
		call := lookup(s.incidents, owed.Incident)
		call.reports = appendNew(call.reports, r)
	}
}

type reportFiled struct {
	Report string `json:"report"`
}

func (b *reportFiled) check(*State) *Problem         { return required("report", b.Report) }
func (*reportFiled) permits(_ *State, a Author) bool { return a.is(Crew, Chief, Officer) }

func (b *reportFiled) subjects(s *State, _ *event) []subject {
	return []subject{lookup(s.reports, b.Report)}
}

// ReportView is a full report that is owed, or was lately filed.
type ReportView struct {
	ID          string     `json:"id"`
	Unit        string     `json:"unit"`
	Incident    string     `json:"incident"`
	Patient     string     `json:"patient,omitempty"`
	Due         time.Time  `json:"due"`
	HospitalDue *time.Time `json:"hospital_due,omitempty"`
	Disposition string     `json:"disposition,omitempty"`
	FiledAt     *time.Time `json:"filed_at,omitempty"`
}

// releasedDisposition is the wording that the health record must carry after a departure.
const releasedDisposition = "Patient Treated, Released (per protocol)"

// owed is the report and the record that made it owed, or nil.
func (r *report) owed(s *State) (*ReportView, *event) {
	if e := firstWith[*responderDeparted](r.events); e != nil {
		b := e.body.(*responderDeparted)
		due := s.dispatchedAt(b.Unit, b.Incident, e.at).Add(s.PlanAt(e.at).ShortForm.ReportDue)
		return &ReportView{ID: r.id, Unit: b.Unit, Incident: b.Incident, Due: due, Disposition: releasedDisposition}, e
	}
	p := s.patients[r.id]
	if p == nil || p.form == nil {
		return nil, nil
	}
	b, allowed := p.details(), s.PlanAt(p.added.at).ShortForm.ReportDue
	view := &ReportView{ID: r.id, Unit: b.Unit, Incident: b.Incident, Patient: p.id, Due: s.dispatchedAt(b.Unit, b.Incident, p.added.at).Add(allowed)}
	if p.transferred != nil {
		view.HospitalDue = new(p.transferred.at.Add(allowed))
	}
	return view, cmp.Or(p.firstForm, p.form)
}

// dispatchedAt is when a unit was first sent to an incident, if that is known.
func (s *State) dispatchedAt(unit, incident string, otherwise time.Time) time.Time {
	if call := s.incidents[incident]; call != nil {
		for _, l := range call.links {
			if l.unit.id == unit {
				return l.at
			}
		}
	}
	return otherwise
}

func (r *report) items(s *State) []Item {
	item := Item{Section: "reports", ID: r.id}
	view, cause := r.owed(s)
	if view == nil {
		return []Item{item}
	}
	for _, e := range r.events {
		entitled := e.vouched || e.author.Role != Crew || e.author.Unit == view.Unit || e.author.ID == cause.author.ID
		if _, ok := e.body.(*reportFiled); ok && entitled && view.FiledAt == nil {
			view.FiledAt, item.Expires = e.time(), r.touched.Add(keepFinishedCalls)
		}
	}
	item.Value, item.Audience = view, Audience{Roles: boards, Units: []string{view.Unit}, Person: cause.author.ID}
	return []Item{item}
}
