package domain

import (
	"slices"
	"time"
)

// UnitView is a unit now.
type UnitView struct {
	ID        string     `json:"id"`
	Type      UnitType   `json:"type"`
	Station   string     `json:"station"`
	Status    Status     `json:"status"`
	Since     time.Time  `json:"since"`
	Record    string     `json:"record,omitempty"`
	Incident  string     `json:"incident,omitempty"`
	Hospital  string     `json:"hospital,omitempty"`
	Reason    string     `json:"reason,omitempty"`
	ArrivedAt *time.Time `json:"arrived_at,omitempty"`
	Delay     string     `json:"delay,omitempty"`
	// Assignment is the newest of Assignments.
	Assignment  *AssignmentView  `json:"assignment"`
	Assignments []AssignmentView `json:"assignments"`
	Patients    []string         `json:"patients"`
	Crew        []string         `json:"crew"`
	LevelSeen   *LevelAt         `json:"level_seen,omitempty"`
	// AlsoAt is the time given by the other of the CAD and the crew, when both reported the status.
	AlsoAt   *time.Time `json:"also_at,omitempty"`
	Position *Position  `json:"position,omitempty"`
	// CheckedBy is the chief who found that it has to be out of service.
	CheckedBy   string     `json:"checked_by,omitempty"`
	ConfirmedAt *time.Time `json:"confirmed_at,omitempty"`
	// Joined is "surge", "call_back" or "mutual_aid" for a unit brought in, until it goes out of service. Station is
	// then the one that it joined at.
	Joined string `json:"joined,omitempty"`
}

// Position is where a unit last said that it was, to about a kilometre.
type Position struct {
	Point
	At time.Time `json:"at"`
}

// AssignmentView is an open assignment.
type AssignmentView struct {
	ID             string     `json:"id"`
	Incident       string     `json:"incident,omitempty"`
	Post           string     `json:"post,omitempty"`
	Hospital       string     `json:"hospital,omitempty"`
	Triage         bool       `json:"triage,omitempty"`
	Extra          bool       `json:"extra,omitempty"`
	Aid            string     `json:"aid,omitempty"`
	Code           string     `json:"code,omitempty"`
	Due            int        `json:"due,omitempty"`
	Route          string     `json:"route,omitempty"`
	HeadCount      int        `json:"head_count,omitempty"`
	At             time.Time  `json:"at"`
	By             string     `json:"by"`
	AcknowledgedAt *time.Time `json:"acknowledged_at,omitempty"`
}

func (u *unit) items(s *State) []Item {
	item := Item{Section: "units", ID: u.id, Audience: Audience{Roles: fleetViewers, Units: []string{u.id}}}
	if u.roster.ID != "" && !u.roster.Retired {
		item.Value = u.view(s)
	}
	return []Item{item}
}

func (u *unit) view(s *State) *UnitView {
	at := u.current()
	view := &UnitView{
		ID:          u.id,
		Type:        u.roster.Type,
		Station:     u.roster.Station,
		Status:      at.status,
		Since:       at.since,
		Record:      at.setBy.idOrEmpty(),
		Incident:    at.incident,
		Hospital:    at.hospital,
		Reason:      at.reason,
		ArrivedAt:   timeOrNil(at.arrived),
		Delay:       at.delay,
		Assignments: []AssignmentView{},
		Patients:    []string{},
		Crew:        []string{},
	}
	view.addReadiness(u, at)
	for _, a := range at.assignments {
		b := a.terms()
		if b.Extra && b.Incident != "" && s.callAt(b.Incident, a.made.at).over() {
			continue
		}
		view.Assignments = append(view.Assignments, AssignmentView{
			ID:             a.id,
			Incident:       b.Incident,
			Post:           b.Post,
			Hospital:       b.Hospital,
			Triage:         b.Triage,
			Extra:          b.Extra,
			Aid:            b.Aid,
			Code:           b.Code,
			Due:            b.Due,
			At:             a.made.at,
			By:             a.made.author.Name,
			AcknowledgedAt: a.acknowledged.time(),
			Route:          a.answer.Route,
			HeadCount:      a.answer.HeadCount,
		})
		view.Assignment = &view.Assignments[len(view.Assignments)-1]
	}
	for _, st := range u.held {
		view.Patients = append(view.Patients, st.patient.id)
	}
	for member := range u.crew {
		view.Crew = append(view.Crew, member.name)
	}
	slices.Sort(view.Crew)
	return view
}

func (view *UnitView) addReadiness(u *unit, at *situation) {
	view.AlsoAt = at.echo.time()
	view.ConfirmedAt = u.confirmations.events.last().time()
	if e := u.levelsSeen.events.last(); e != nil {
		view.LevelSeen = &LevelAt{e.body.(*levelAcknowledged).Level, e.at}
	}
	if e := u.positions.events.last(); e != nil && e.body.(*unitLocated).Near != nil {
		view.Position = &Position{*e.body.(*unitLocated).Near, e.at}
	}
	if e := at.checked; e != nil && at.status == OutOfService {
		view.CheckedBy = e.author.Name
	}
	if e := at.joined; e != nil {
		b := e.body.(*unitJoined)
		view.Joined = b.Source
		view.Station = b.Station
	}
}
