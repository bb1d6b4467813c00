package desk_test

import (
	"fmt"
	"testing"

	"github.com/surgeline/surgeline/domain"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestTheTrendRunsFromTheLastReviewAndSurvivesARestart(t *testing.T) {
	s := NewSite(t)
	for i, committed := range []int{2, 8, 9, 7} {
		s.Clock.Set(Minute(40 * i))
		s.CommitUnits(committed)
	}
	s.Restart(func() { s.Clock.Set(Minute(130)) })
	var got []string
	for _, sample := range Decoded[struct{ Samples []domain.Sample }](s.Get("officer", "/trend")).Samples {
		got = append(got, fmt.Sprint(sample.At.Sub(Start).Minutes(), ":", sample.Committed))
	}
	Same(t, "samples", got, "[40:8 80:9 120:7 130:7]")
}

func TestTheForecastLearnsFromTheLogsRecentWeeksAndSaysWhenItCannot(t *testing.T) {
	s := NewSite(t)
	const now = 101 * 60
	ask := func(who string, at int) ForecastReply {
		s.Clock.Set(Minute(at))
		return Decoded[ForecastReply](s.Get(who, "/forecast"))
	}
	status := func(at int, unit, status string) any {
		record := s.Status(unit, status)
		record["at"] = Minute(at)
		return record
	}
	// A1 goes straight from each hospital to its next call: 20 minutes on the way, and 40 there.
	var records []any
	for at := 0; at < now; at += 60 {
		records = append(records, status(at, "A1", "dispatched"), status(at+20, "A1", "at_hospital"))
	}
	s.Clock.Set(Minute(now))
	s.Sync("feed", append(records, status(now-15, "A2", "at_hospital"), status(now-2, "A3", "at_hospital"),
		status(now-15, "E1", "on_scene"))...)
	first := ask("chief", now)
	Same(t, "committed, learnt from, estimate", []any{first.Committed, first.LearntFrom, *first.Estimate},
		"[3 100 {2 2 2}]")
	s.Sync("feed", s.Status("A1", "available"))
	second := ask("dispatcher", now+10)
	Same(t, "ten minutes on, with the model kept", []any{second.Committed, second.LearntFrom, *second.Estimate},
		"[2 100 {2 2 2}]")
	Same(t, "a month on", ask("officer", now+30*24*60), ForecastReply{Committed: 2})
}
