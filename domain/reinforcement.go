package domain

import (
	"cmp"
	"strings"
	"time"
)

// callBackStep is any record of a call-back: each names it, and they share one journal.
type callBackStep struct {
	CallBack string `json:"call_back"`
}

func (b *callBackStep) check(*State) *Problem { return required("call_back", b.CallBack) }

func (*callBackStep) permits(_ *State, a Author) bool { return a.atDesk() || a.is(Chief) }

func (*callBackStep) subjects(s *State, _ *event) []subject { return []subject{&s.callBacks} }

func (*callBackStep) checkLimit(s *State, e *event, at time.Time) *Problem {
	return s.callBacks.overDailyLimit(e, at)
}

func (*callBackStep) staysInMemory(age time.Duration) bool { return age <= recentDays }

// KindCallBackStarted is the start of a search for off-duty staff.
const KindCallBackStarted = "callback.started"

type callBackStarted struct {
	callBackStep
	// Station is where the cover is needed.
	Station string `json:"station,omitempty"`
}

var (
	_ limitChecker   = (*callBackStarted)(nil)
	_ subjectLister  = (*callBackStarted)(nil)
	_ memoryResident = (*callBackStarted)(nil)
)

func (*callBackStarted) noun() string { return "call-back" }

func (b *callBackStarted) check(s *State) *Problem {
	return firstOf(b.callBackStep.check(s), optional("station", b.Station))
}

// KindCallBackAnswered is an agency's answer to a call-back.
const KindCallBackAnswered = "callback.answered"

type callBackAnswered struct {
	callBackStep
	Agency string `json:"agency"`
	Can    *bool  `json:"can_staff"`
}

var (
	_ limitChecker   = (*callBackAnswered)(nil)
	_ subjectLister  = (*callBackAnswered)(nil)
	_ memoryResident = (*callBackAnswered)(nil)
)

func (*callBackAnswered) noun() string { return "answer to a call-back" }

func (b *callBackAnswered) check(s *State) *Problem {
	return firstOf(b.callBackStep.check(s), required("agency", b.Agency), stated("can_staff", b.Can))
}

// KindCallBackEnded is the end of a call-back.
const KindCallBackEnded = "callback.ended"

type callBackEnded struct{ callBackStep }

var (
	_ limitChecker   = (*callBackEnded)(nil)
	_ subjectLister  = (*callBackEnded)(nil)
	_ memoryResident = (*callBackEnded)(nil)
)

func (*callBackEnded) noun() string { return "end of a call-back" }

// CallBack is a search for staff that has not been ended.
type CallBack struct {
	ID, Station string
	Started     time.Time
	Answers     map[string]Answer
}

// Answer is what an agency said.
type Answer struct {
	Can bool
	At  time.Time
}

func (s *State) openCallBacks(since time.Time) (open []*CallBack) {
	events := s.callBacks.since(since)
	for _, e := range events {
		if b, ok := e.body.(*callBackStarted); ok {
			if c := (&CallBack{b.CallBack, b.Station, e.at, map[string]Answer{}}); c.follow(events) {
				open = append(open, c)
			}
		}
	}
	return open
}

func (c *CallBack) follow(events timeline) (open bool) {
	for _, e := range events {
		if b, ok := e.body.(*callBackEnded); ok && b.CallBack == c.ID {
			return false
		}
		if b, ok := e.body.(*callBackAnswered); ok && b.CallBack == c.ID {
			c.Answers[b.Agency] = Answer{*b.Can, e.at}
		}
	}
	return true
}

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
		required("aid", b.ID), oneOf("direction", b.Direction, "in", "out"), required("agency", b.Agency),
		oneOf("state", b.State, "requested", "granted", "declined", "ended"), optional("determinant", b.Determinant), optional("unit", b.Unit),
		oneOf("declined_for", cmp.Or(b.DeclinedFor, "other"), "no_unit", "plan", "too_far", "other"),
	)
}

func (*aidRecorded) permits(_ *State, a Author) bool { return a.atDesk() }

func (*aidRecorded) subjects(s *State, _ *event) []subject { return []subject{&s.aid} }

func (b *aidRecorded) breaches(s *State, e *event) []*Problem {
	p := s.PlanAt(e.at)
	limit := p.AidLimitAt(s.levelDuring(e), b.Determinant)
	if limit == nil || b.Direction != "out" || b.State != "granted" {
		return nil
	}
	return allOf(problem(ConditionsUnmet, "From %s a unit is lent only for: %s.", p.LevelName(limit.FromLevel), strings.Join(limit.Only, ", ")))
}

func (*aidRecorded) checkLimit(s *State, e *event, at time.Time) *Problem {
	return s.aid.overDailyLimit(e, at)
}

func (*aidRecorded) staysInMemory(age time.Duration) bool { return age <= recentReviews }
