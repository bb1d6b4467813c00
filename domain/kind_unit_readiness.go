package domain

import (
	"cmp"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
)

// aboutUnit is embedded by the kinds that name only a unit, and that those who report for it may write.
type aboutUnit struct {
	Unit string `json:"unit"`
}

func (b *aboutUnit) check(s *State) *Problem { return s.onRoster("unit", b.Unit) }

func (b *aboutUnit) permits(_ *State, a Author) bool { return a.reportsFor(b.Unit) }

func (b *aboutUnit) subjects(s *State, _ *event) []subject { return []subject{s.unit(b.Unit)} }

// KindUnitLocated is a unit's position. One with no position withdraws the last.
const KindUnitLocated = "unit.located"

type unitLocated struct {
	aboutUnit
	Near *Point `json:"near,omitempty"`
}

var (
	_ textChecker   = (*unitLocated)(nil)
	_ subjectLister = (*unitLocated)(nil)
	_ seriesMember  = (*unitLocated)(nil)
)

func (*unitLocated) noun() string { return "position" }

func (b *unitLocated) checkText(data []byte) (p *Problem) {
	b.Near, p = coarsePosition(data)
	return p
}

func (b *unitLocated) subjects(s *State, _ *event) []subject {
	u := s.unit(b.Unit)
	return u.positions.of(u)
}

func (b *unitLocated) series(*event) string { return "position " + b.Unit }

// KindUnitChecked is a chief's confirmation that a unit has to be out of service.
const KindUnitChecked = "unit.checked"

type unitChecked struct{ aboutUnit }

var (
	_ subjectLister = (*unitChecked)(nil)
	_ unitUpdater   = (*unitChecked)(nil)
)

func (*unitChecked) noun() string                    { return "out-of-service check" }
func (*unitChecked) permits(_ *State, a Author) bool { return a.is(Chief, Officer) }
func (*unitChecked) updateUnit(t *transition)        { t.checked = t.event }

// KindUnitConfirmed is a unit's daily status check, which may list the crew on board.
const KindUnitConfirmed = "unit.confirmed"

type unitConfirmed struct {
	aboutUnit
	Crew         *plan.CrewMix `json:"crew,omitempty"`
	CriticalCare bool          `json:"critical_care,omitempty"`
}

var (
	_ subjectLister = (*unitConfirmed)(nil)
	_ flagger       = (*unitConfirmed)(nil)
	_ seriesMember  = (*unitConfirmed)(nil)
)

func (*unitConfirmed) noun() string { return "daily status check" }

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

func (b *unitConfirmed) series(*event) string { return "confirmed " + b.Unit }

// KindUnitJoined is the entry into service of a surge, called-back or borrowed unit. A unit that is not on the roster
// is added to it, and counts as in reserve before this record.
const KindUnitJoined = "unit.joined"

type unitJoined struct {
	Unit       string   `json:"unit"`
	Type       UnitType `json:"type"`
	Station    string   `json:"station"`
	Source     string   `json:"source"`
	ApprovedBy string   `json:"approved_by,omitempty"`
}

var (
	_ limitChecker   = (*unitJoined)(nil)
	_ subjectLister  = (*unitJoined)(nil)
	_ unitUpdater    = (*unitJoined)(nil)
	_ flagger        = (*unitJoined)(nil)
	_ memoryResident = (*unitJoined)(nil)
)

func (*unitJoined) noun() string { return "added unit" }

func (b *unitJoined) check(s *State) *Problem {
	known := s.units[b.Unit]
	return firstOf(
		required("unit", b.Unit),
		oneOf("type", string(b.Type), plan.UnitTypes...),
		required("station", b.Station),
		oneOf("source", b.Source, "surge", "call_back", "mutual_aid"),
		optional("approved_by", b.ApprovedBy),
		unless(known == nil || !known.roster.Retired, Invalid,
			"%s has been retired. Use another name, or have an admin bring it back.", b.Unit),
	)
}

func (*unitJoined) permits(_ *State, a Author) bool { return a.atDesk() || a.is(Chief) }

func (b *unitJoined) subjects(s *State, e *event) []subject {
	u := lookup(s.units, b.Unit)
	if u.roster.ID == "" || u.addedByRecord {
		u.roster = RosterUnit{ID: b.Unit, Type: b.Type, Station: b.Station}
		u.rostered = cmp.Or(u.rostered, e)
		u.addedByRecord = true
		s.show(rosterSection{})
	}
	return []subject{u}
}

func (*unitJoined) updateUnit(t *transition) {
	if !t.status.Committed() {
		t.setStatus(unitStatus{Status: Available})
	}
	t.joined = t.event
}

func (b *unitJoined) breaches(s *State, e *event) []*Problem {
	surge := s.PlanAt(e.at).SurgeUnits
	if b.Source != "surge" || surge == nil || surge.Approver == "" || b.ApprovedBy != "" {
		return nil
	}
	listed := slices.ContainsFunc(surge.Stations, func(at plan.SurgeStation) bool { return at.Station == b.Station })
	return allOf(unless(listed, NotApproved,
		"Station %s is not one of the plan's surge stations, so it needs the approval of %s.",
		b.Station, surge.Approver))
}

func (b *unitJoined) checkLimit(s *State, _ *event, _ time.Time) *Problem {
	return s.overJoined(b.Unit)
}

func (*unitJoined) staysInMemory(time.Duration) bool { return true }

// KindUnitPaired is the crewing of a driver-only ambulance by a chase unit's medic.
const KindUnitPaired = "unit.paired"

type unitPaired struct {
	aboutUnit
	With string `json:"with"`
}

var (
	_ subjectLister = (*unitPaired)(nil)
	_ unitUpdater   = (*unitPaired)(nil)
	_ seriesMember  = (*unitPaired)(nil)
)

func (*unitPaired) noun() string { return "pairing" }

func (b *unitPaired) check(s *State) *Problem {
	return firstOf(
		b.aboutUnit.check(s),
		s.onRoster("with", b.With),
		unless(b.Unit != b.With, Invalid, "A unit cannot pair with itself."),
	)
}

func (b *unitPaired) subjects(s *State, _ *event) []subject {
	return []subject{s.unit(b.Unit), s.unit(b.With)}
}

func (b *unitPaired) updateUnit(t *transition) {
	switch {
	case t.status.Committed():
	case t.unit.id == b.Unit:
		t.setStatus(unitStatus{Status: Available})
	default:
		t.setStatus(unitStatus{Status: OutOfService, Reason: "detail"})
	}
}

func (b *unitPaired) series(*event) string { return "paired " + b.With }

func (s *State) overJoined(id string) *Problem {
	if s.units[id] != nil {
		return nil
	}
	joined := 0
	for _, u := range s.units {
		joined += oneIf(u.addedByRecord)
	}
	return unless(joined < maxJoined, Invalid,
		"%d units have been added by records, which is the limit. Have an admin put this one on the roster.", maxJoined)
}
