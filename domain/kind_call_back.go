package domain

import "time"

// callBackStep is any record of a call-back: each names it, and they share one journal.
type callBackStep struct {
	CallBack string `json:"call_back"`
}

func (b *callBackStep) check(*State) *Problem { return required("call_back", b.CallBack) }

func (*callBackStep) permits(_ *State, a Author) bool { return a.atDesk() || a.is(Chief) }

func (*callBackStep) checkLimit(s *State, e *event, at time.Time) *Problem {
	return s.callBacks.overDailyLimit(e, at)
}

func (*callBackStep) subjects(s *State, _ *event) []subject { return []subject{&s.callBacks} }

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
