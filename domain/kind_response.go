package domain

import (
	"cmp"
	"time"
)

// KindResponseReported is a crew's mileage for a call, or its reason for being late, or both.
const KindResponseReported = "response.reported"

type responseReported struct {
	atIncident
	Exception string   `json:"exception,omitempty"`
	Miles     *float64 `json:"miles,omitempty"`
}

var (
	_ limitChecker      = (*responseReported)(nil)
	_ subjectLister     = (*responseReported)(nil)
	_ periodContributor = (*responseReported)(nil)
	_ memoryResident    = (*responseReported)(nil)
)

func (*responseReported) noun() string { return "mileage or response-time exception" }

func (b *responseReported) check(s *State) *Problem {
	return firstOf(
		b.atIncident.check(s),
		unless(b.Miles != nil || b.Exception != "", Invalid, "Give the miles, an exception, or both."),
		unless(b.Miles == nil || *b.Miles >= 0 && *b.Miles <= 5000, Invalid, "miles should be from 0 to 5000."),
		oneOf("exception", cmp.Or(b.Exception, "other"), "disaster", "communications", "traffic", "weather", "other"),
	)
}

func (*responseReported) checkLimit(s *State, e *event, at time.Time) *Problem {
	return s.responses.overDailyLimit(e, at)
}

func (*responseReported) subjects(s *State, _ *event) []subject { return []subject{&s.responses} }

func (*responseReported) addToPeriod(p *Period, s *State, e *event) { p.addException(s, e) }

func (*responseReported) staysInMemory(age time.Duration) bool { return age <= recentDays }
