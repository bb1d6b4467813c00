package domain

import (
	"cmp"
	"strings"
	"time"
)

// Aid is a mutual aid request as it last stood. "out" lends our unit, and "in" borrows theirs.
type Aid struct {
	ID          string `json:"aid"`
	Direction   string `json:"direction"`
	Agency      string `json:"agency"`
	State       string `json:"state"`
	Determinant string `json:"determinant,omitempty"`
	Unit        string `json:"unit,omitempty"`
	DeclinedFor string `json:"declined_for,omitempty"`
}

// KindAidRecorded is a mutual aid request, or a change to one.
const KindAidRecorded = "aid.recorded"

type aidRecorded struct{ Aid }

var (
	_ limitChecker   = (*aidRecorded)(nil)
	_ subjectLister  = (*aidRecorded)(nil)
	_ flagger        = (*aidRecorded)(nil)
	_ memoryResident = (*aidRecorded)(nil)
)

func (*aidRecorded) noun() string { return "mutual aid" }

func (b *aidRecorded) check(*State) *Problem {
	return firstOf(
		required("aid", b.ID),
		oneOf("direction", b.Direction, "in", "out"),
		required("agency", b.Agency),
		oneOf("state", b.State, "requested", "granted", "declined", "ended"),
		optional("determinant", b.Determinant),
		optional("unit", b.Unit),
		oneOf("declined_for", cmp.Or(b.DeclinedFor, "other"), "no_unit", "plan", "too_far", "other"),
	)
}

func (*aidRecorded) permits(_ *State, a Author) bool { return a.atDesk() }

func (*aidRecorded) checkLimit(s *State, e *event, at time.Time) *Problem {
	return s.aid.overDailyLimit(e, at)
}

func (*aidRecorded) subjects(s *State, _ *event) []subject { return []subject{&s.aid} }

func (b *aidRecorded) breaches(s *State, e *event) []*Problem {
	p := s.PlanAt(e.at)
	limit := p.AidLimitAt(s.levelDuring(e), b.Determinant)
	if limit == nil || b.Direction != "out" || b.State != "granted" {
		return nil
	}
	return allOf(problem(ConditionsUnmet,
		"From %s a unit is lent only for: %s.", p.LevelName(limit.FromLevel), strings.Join(limit.Only, ", ")))
}

func (*aidRecorded) staysInMemory(age time.Duration) bool { return age <= recentReviews }
