package domain

import (
	"cmp"
	"slices"

	"github.com/surgeline/surgeline/domain/plan"
)

// aboutUnit is embedded by the kinds that name only a unit, and that those who report for it may write.
type aboutUnit struct {
	Unit string `json:"unit"`
}

func (b *aboutUnit) check(s *State) *Problem               { return s.onRoster("unit", b.Unit) }
func (b *aboutUnit) permits(_ *State, a Author) bool       { return a.reportsFor(b.Unit) }
func (b *aboutUnit) subjects(s *State, _ *event) []subject { return []subject{s.unit(b.Unit)} }

// unitLocated with no position withdraws the last one.
type unitLocated struct {
	aboutUnit
	Near *Point `json:"near,omitempty"`
}

func (b *unitLocated) checkText(data []byte) (p *Problem) {
	b.Near, p = coarsely(data)
	return p
}

func (b *unitLocated) subjects(s *State, _ *event) []subject {
	u := s.unit(b.Unit)
	return u.positions.of(u)
}

// unitChecked is a chief's word that a unit really has to be out of service.
type unitChecked struct{ aboutUnit }

func (*unitChecked) permits(_ *State, a Author) bool { return a.is(Chief, Officer) }
func (*unitChecked) step(w *walk)                    { w.checked = w.event }

// unitConfirmed is the daily status check, with the crew on board if it is given.
type unitConfirmed struct {
	aboutUnit
	Crew         *plan.CrewMix `json:"crew,omitempty"`
	CriticalCare bool          `json:"critical_care,omitempty"`
}

func (b *unitConfirmed) subjects(s *State, _ *event) []subject {
	u := s.unit(b.Unit)
	return u.confirmations.of(u)
}

func (b *unitConfirmed) breaches(s *State, e *event) []*Problem {
	kind := string(s.unit(b.Unit).typeAt(e.at))
	if b.CriticalCare {
		kind = "critical_care"
	}
	return allOf(unless(b.Crew == nil || b.Crew.Meets(s.PlanAt(e.at).Staffing.Minimums[kind]), ConditionsUnmet,
		"The crew of %s is below the plan's minimum.", b.Unit))
}

// unitJoined puts a surge, called-back or borrowed unit in service. One that the roster lacks is added to it, in reserve until then.
type unitJoined struct {
	Unit       string   `json:"unit"`
	Type       UnitType `json:"type"`
	Station    string   `json:"station"`
	Source     string   `json:"source"`
	ApprovedBy string   `json:"approved_by,omitempty"`
}

func (b *unitJoined) check(s *State) *Problem {
	known := s.units[b.Unit]
	return firstOf(
		required("unit", b.Unit), oneOf("type", string(b.Type), plan.UnitTypes...), required("station", b.Station),
		oneOf("source", b.Source, "surge", "call_back", "mutual_aid"), optional("approved_by", b.ApprovedBy),
		unless(known == nil || !known.listed.Retired, Invalid, "%s has been retired. Use another name, or have an admin bring it back.", b.Unit),
	)
}

func (*unitJoined) permits(_ *State, a Author) bool { return a.atDesk() || a.is(Chief) }

func (b *unitJoined) subjects(s *State, e *event) []subject {
	u := lookup(s.units, b.Unit)
	if u.listed.ID == "" || u.extra {
		u.listed, u.rostered, u.extra = RosterUnit{ID: b.Unit, Type: b.Type, Station: b.Station}, cmp.Or(u.rostered, e), true
		s.show(rosterSection{})
	}
	return []subject{u}
}

func (*unitJoined) step(w *walk) {
	if !w.status.Committed() {
		w.report(unitStatus{Status: Available})
	}
	w.joined = w.event
}

func (b *unitJoined) breaches(s *State, e *event) []*Problem {
	surge := s.PlanAt(e.at).SurgeUnits
	if b.Source != "surge" || surge == nil || surge.Approver == "" || b.ApprovedBy != "" {
		return nil
	}
	return allOf(unless(slices.ContainsFunc(surge.Stations, func(at plan.SurgeStation) bool { return at.Station == b.Station }),
		NotApproved, "Station %s is not one of the plan's surge stations, so it needs the approval of %s.", b.Station, surge.Approver))
}

// unitPaired has a chase unit's medic crew a driver-only ambulance.
type unitPaired struct {
	aboutUnit
	With string `json:"with"`
}

func (b *unitPaired) check(s *State) *Problem {
	return firstOf(b.aboutUnit.check(s), s.onRoster("with", b.With), unless(b.Unit != b.With, Invalid, "A unit cannot pair with itself."))
}

func (b *unitPaired) subjects(s *State, _ *event) []subject {
	return []subject{s.unit(b.Unit), s.unit(b.With)}
}

func (b *unitPaired) step(w *walk) {
	switch {
	case w.status.Committed():
	case w.unit.id == b.Unit:
		w.report(unitStatus{Status: Available})
	default:
		w.report(unitStatus{Status: OutOfService, Reason: "detail"})
	}
}
