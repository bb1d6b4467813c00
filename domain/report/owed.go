package report

import (
	"cmp"
	"fmt"
	"time"

	"github.com/surgeline/surgeline/domain"
)

func writeOwed(f *periodData, s *Section) {
	s.Title = "Reports owed"
	s.Method = "A short form or a departure in the period makes a full report owed, " +
		"due the plan's time after dispatch. " +
		"Each is shown as it stands now. Those filed on time are counted and not listed."
	t := newTable("Reports owed or late", text("Due"), text("Unit"), text("Call"), text("After"),
		text("State"), text("Filed"), tenths("Hours past due"))
	states := map[string]int{}
	for _, r := range inOrder(f.Reports, func(r domain.ReportView) (time.Time, string) { return r.Due, r.ID }) {
		var filed time.Time
		if r.FiledAt != nil {
			filed = *r.FiledAt
		}
		past, after := cmp.Or(filed, f.Now).Sub(r.Due), "Short form"
		state := owedState(!filed.IsZero(), past > 0)
		states[state]++
		if r.Patient == "" {
			after = "Departure"
		}
		if filed.IsZero() || past > 0 {
			t.add(f.stamp(r.Due), r.Unit, r.Incident, after, state, f.stamp(filed), past.Hours())
		}
	}
	s.Tables = []*Table{t}
	s.Summary = fmt.Sprintf("%s became owed%s.", count(len(f.Reports), "full report"), breakdown(states))
	s.figure("Reports overdue now", "%d", states[owedState(false, true)])
}

func owedState(filed, late bool) string {
	switch {
	case filed && late:
		return "filed late"
	case filed:
		return "filed on time"
	case late:
		return "overdue"
	}
	return "not yet due"
}
