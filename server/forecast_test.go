package server_test

import (
	"testing"

	"github.com/surgeline/surgeline/domain/forecast"
)

var forecastRouteRoles = map[string]string{"GET /forecast": "officer chief dispatcher", "GET /whatif": "officer chief", "POST /whatif": "officer chief"}

type forecastReply struct {
	Committed  int
	Estimate   *forecast.Estimate
	LearntFrom int `json:"learnt_from"`
}

func TestTheForecastLearnsFromTheLogsRecentWeeksAndSaysWhenItCannot(t *testing.T) {
	s := newSite(t)
	const now = 101 * 60
	ask := func(who string, at int) forecastReply {
		s.clock.Set(minute(at))
		return decoded[forecastReply](s.get(who, "/forecast"))
	}
	status := func(at int, unit, status string) any {
		record := s.status(unit, status)
		record["at"] = minute(at)
		return record
	}
	// A1 goes straight from each hospital to its next call: 20 minutes on the way, and 40 there.
	var records []any
	for at := 0; at < now; at += 60 {
		records = append(records, status(at, "A1", "dispatched"), status(at+20, "A1", "at_hospital"))
	}
	s.clock.Set(minute(now))
	s.sync("feed", append(records, status(now-15, "A2", "at_hospital"), status(now-2, "A3", "at_hospital"), status(now-15, "E1", "on_scene"))...)
	first := ask("chief", now)
	same(t, "committed, learnt from, estimate", []any{first.Committed, first.LearntFrom, *first.Estimate}, "[3 100 {2 2 2}]")
	s.sync("feed", s.status("A1", "available"))
	second := ask("dispatcher", now+10)
	same(t, "ten minutes on, with the model kept", []any{second.Committed, second.LearntFrom, *second.Estimate}, "[2 100 {2 2 2}]")
	same(t, "a month on", ask("officer", now+30*24*60), forecastReply{Committed: 2})
}

func TestTheForecastLearnsAgainOnceAFastClockIsSetRight(t *testing.T) {
	s := stopwatchSite(t)
	s.finishCall("P1", 0)
	s.beOut(oneYear)
	same(t, "jobs while fast", decoded[forecastReply](s.get("officer", "/forecast")).LearntFrom, 0)
	s.beOut(0)
	s.at(60)
	same(t, "jobs once right", decoded[forecastReply](s.get("officer", "/forecast")).LearntFrom, 1)
}
