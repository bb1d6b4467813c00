package report_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/domain/report"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// county is a state with so many transports, one every ten minutes.
func county(t testing.TB, transports int) (*domain.State, report.Dates) {
	p, err := plan.Builtin("prince-georges")
	must(t, err)
	s, at := domain.NewState(), time.Date(2026, 1, 5, 14, 0, 0, 0, time.UTC)
	s.Activate(p, domain.Server, at)
	s.AssumeFleet(40)
	for n := range transports {
		for _, line := range []string{
			`incident.opened {}`, `unit.status {"status":"dispatched"}`, `unit.status {"status":"on_scene"}`, `patient.added {"care":"bls"}`,
			`unit.status {"status":"transporting"}`, `unit.status {"status":"at_hospital"}`, `shortform.completed {"form":{"chief_complaint":"Fall"}}`,
			`patient.transferred {}`, `unit.status {"status":"available","hospital":""}`, `incident.closed {}`,
		} {
			kind, fields, _ := strings.Cut(line, " {")
			data := fmt.Sprintf(`{"unit":"A%d","incident":"C%d","patient":"P%d","hospital":"H",%s`, n%40, n, n, fields)
			at = at.Add(time.Minute)
			s.Admit(domain.Prepare(domain.Record{ID: uuid.NewString(), Kind: kind, At: at, Data: []byte(strings.Replace(data, ",}", "}", 1))}), domain.Server, at)
		}
		s.TakeEntries()
	}
	dates, err := report.ParseDates("", "", p.Zone, at)
	must(t, err)
	return s, dates
}

// gather does something else after each time that the state is lent, and is told for how long that was.
func gather(t testing.TB, s *domain.State, dates report.Dates, between func(lent time.Duration)) *domain.Period {
	from, to := dates.Bounds()
	period, err := domain.GatherPeriod(func(look func(*domain.State) error) error {
		defer func(began time.Time) { between(time.Since(began)) }(time.Now())
		return look(s)
	}, from, to, s.Now())
	must(t, err)
	return period
}

func TestADrillsReportSaysSo(t *testing.T) {
	s, dates := county(t, 3)
	for _, drill := range []bool{true, false} {
		if r := report.Build(gather(t, s, dates, func(time.Duration) {}), dates, "", drill); strings.HasPrefix(r.Title, "DRILL") != drill {
			t.Errorf("drill is %v, and the title %q", drill, r.Title)
		}
	}
}

func TestCommitsGoOnWhileALongLogIsSearchedAndEachFactIsFoundOnce(t *testing.T) {
	s, dates := county(t, 1000)
	commits := 0
	period := gather(t, s, dates, func(time.Duration) {
		for commits++; s.Seq() < int64(10_000+commits*100); {
			s.Admit(domain.Prepare(domain.Record{ID: uuid.NewString(), Kind: "feed.noted", At: s.Now(), Data: []byte(`{"expected":false}`)}), domain.Server, s.Now())
		}
	})
	if commits < 4 || len(period.Offloads) != 1000 || len(period.Visits) != 1000 || len(period.Reports) != 1000 {
		t.Errorf("%d commits, %d offloads, %d visits, %d reports", commits, len(period.Offloads), len(period.Visits), len(period.Reports))
	}
}

// BenchmarkPeriod gathers from a year of 500,000 records, and gives the longest that a commit would wait.
func BenchmarkPeriod(b *testing.B) {
	s, fortnight := county(b, 50_000)
	year, err := report.ParseDates("2026-01-01", "", s.Plan().Zone, s.Now())
	must(b, err)
	for name, dates := range map[string]report.Dates{"fortnight": fortnight, "year": year} {
		b.Run(name, func(b *testing.B) {
			var longest time.Duration
			for b.Loop() {
				gather(b, s, dates, func(lent time.Duration) { longest = max(longest, lent) })
			}
			b.ReportMetric(longest.Seconds()*1000, "ms-wait")
		})
	}
}
