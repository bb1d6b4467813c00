package whatif

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/domain/replay"
)

func FuzzAnyUploadGivesAPageOrAnError(f *testing.F) {
	f.Add("Dispatched,Clear\n2026-01-05 08:00,2026-01-05 08:00\n", "", 1)
	f.Add("Dispatched,At Hospital,TOC,Clear,Hospital\n2026-11-01 00:30,2026-11-01 01:30,2026-11-01 01:10,2026-11-01 03:00,A\n", "unit: none", 20)
	f.Add(`{"id":"01930000-0000-7000-8000-000000000001","kind":"unit.status","at":"2026-01-05T08:00:00Z","data":{"unit":"M1","status":"at_hospital"}}`, "", 5)
	p, err := plan.Builtin("prince-georges")
	if err != nil {
		f.Fatal(err)
	}
	f.Fuzz(func(t *testing.T, file, mapping string, minutes int) {
		report, err := Request{Map: mapping, CapMinutes: &minutes}.Run(replay.Scenario{Plan: p, Fleet: 1}, []byte(file))
		if err != nil {
			return
		}
		drawn, unfit := json.Marshal([]any{report.Scenarios, report.Charts, report.Findings})
		if _, err := report.HTML(); err != nil || unfit != nil || strings.Contains(string(drawn), "NaN") || strings.Contains(string(drawn), "Inf") {
			t.Errorf("%v, %v: %s", err, unfit, drawn)
		}
	})
}
