package domain

import (
	"cmp"
	"time"
)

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

// owed is the report and its cause, or nil.
func (r *report) owed(s *State) (*ReportView, *event) {
	unit, incident, cause := r.cause(s)
	if cause == nil {
		return nil, nil
	}
	view := &ReportView{ID: r.id, Unit: unit, Incident: incident}
	if _, departed := cause.body.(*responderDeparted); departed {
		view.Due = s.dispatchedAt(unit, incident, cause.at).Add(s.PlanAt(cause.at).ShortForm.ReportDue)
		view.Disposition = releasedDisposition
		return view, cause
	}
	p := s.patients[r.id]
	allowed := s.PlanAt(p.added.at).ShortForm.ReportDue
	view.Patient = p.id
	view.Due = s.dispatchedAt(unit, incident, p.added.at).Add(allowed)
	if p.transferred != nil {
		view.HospitalDue = new(p.transferred.at.Add(allowed))
	}
	return view, cause
}

// dispatchedAt is when a unit was first sent to the call that a record names, or else that record's own time.
func (s *State) dispatchedAt(unit, incident string, named time.Time) time.Time {
	return cmp.Or(s.callAt(incident, named).dispatchOf(unit), named)
}

// filing is the first record, by someone entitled to make it, that says that the report has been filed.
func (r *report) filing(unit string, cause *event) *event {
	for _, e := range r.events {
		entitled := e.vouched || e.author.Role != Crew || e.author.Unit == unit || e.author.ID == cause.author.ID
		if _, ok := e.body.(*reportFiled); ok && entitled {
			return e
		}
	}
	return nil
}

// keepOverdue is how long a report that was never marked filed stays in view after its deadline. An agency that
// files its reports elsewhere may never mark one, and its boards and memory would fill with them.
const keepOverdue = 7 * 24 * time.Hour

// visibility counts an overdue report as finished, so that it may be archived to make room for newer things.
func (r *report) visibility(s *State) (shown bool, until time.Time) {
	view, cause := r.owed(s)
	if cause == nil {
		return false, until
	}
	if filed := r.filing(view.Unit, cause) != nil; filed || view.deadline().Before(s.now) {
		until = r.expires(view, filed)
	}
	return true, until
}

func (view *ReportView) deadline() time.Time {
	return later(view.Due, *cmp.Or(view.HospitalDue, &view.Due))
}

func (r *report) expires(view *ReportView, filed bool) time.Time {
	if filed {
		return r.touched.Add(keepFinishedCalls)
	}
	return later(view.deadline(), r.touched).Add(keepOverdue)
}

func (r *report) items(s *State) []Item {
	item := Item{Section: r.section(), ID: r.id}
	view, cause := r.owed(s)
	if view == nil {
		return []Item{item}
	}
	view.FiledAt = r.filing(view.Unit, cause).time()
	item.Value = view
	item.Audience = Audience{Roles: boards, Units: []string{view.Unit}, Person: cause.author.ID}
	item.Expires = r.expires(view, view.FiledAt != nil)
	return []Item{item}
}
