package replay

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

func planOf(t *testing.T, levels string) *plan.Plan {
	t.Helper()
	p, err := plan.Parse("plan", []byte("{name: Example, time_zone: UTC, levels: [{id: green}, "+levels+"]}"))
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// twoCalls has M1 out from 08:00 to 10:00, at the hospital from 09:00; and M2 from 08:30 to 12:00, there from 11:30.
func twoCalls() (*Export, []Entry) {
	e := export([]Call{{}},
		Response{Unit: 1, Hospital: 1, Dispatched: at(0), AtHospital: at(60), Cleared: at(120)},
		Response{Unit: 2, Hospital: 1, Dispatched: at(30), AtHospital: at(210), Cleared: at(240)})
	e.Hospitals, e.Transfers = []string{"", "H1"}, []Instant{at(105), 0}
	var log []Entry
	add := func(minute int, kind, data string) {
		log = append(log, Entry{Row: len(log) + 1, Record: domain.Record{ID: uuid.NewString(), Kind: kind, At: at(minute).Time(), Data: []byte(data)}})
	}
	status := func(minute int, unit, rest string) {
		add(minute, domain.KindUnitStatus, fmt.Sprintf(`{"unit":%q,"status":%s}`, unit, rest))
	}
	const there = `"at_hospital","hospital":"H1"`
	status(0, "M1", `"dispatched"`)
	add(20, "patient.added", `{"patient":"P","unit":"M1","incident":"C","care":"bls"}`)
	status(30, "M2", `"dispatched"`)
	status(60, "M1", there)
	status(90, "M1", there)
	add(105, "patient.transferred", `{"patient":"P","hospital":"H1"}`)
	status(120, "M1", `"available"`)
	status(210, "M2", there)
	status(240, "M2", `"available"`)
	return e, log
}

func TestAnExportAndALogSaveTheSameHoursOverTheSamePeriod(t *testing.T) {
	e, log := twoCalls()
	p := planOf(t, "{id: red, when_any: [{measure: available, at_most: 0}]}")
	other := planOf(t, "{id: busy, when_any: [{measure: committed, at_least: 1}]}")
	changes := Changes([]*plan.Plan{other}, []int{1}, []time.Duration{15 * time.Minute})
	const want = `As it was: 1.5 raised, 0 saved, 0 freed; green 2.5 0; red 1.5 0
1 more unit: 0 raised, 1.5 saved, 0 freed; green 4 -1.5; red 0 1.5
Turnaround capped at 15 min: 0.75 raised, 0.75 saved, 1 freed; green 3.25 -0.75; red 0.75 0.75
1 more unit and turnaround capped at 15 min: 0 raised, 1.5 saved, 1 freed; green 4 -1.5; red 0 1.5
Plan: Example: 4 raised, -2.5 saved, 0 freed; green 0; busy 4
H1 {2 30 60} {1 45 45} 0.83`
	roster := []domain.RosterUnit{{ID: "M1", Type: domain.ALS}, {ID: "M2", Type: domain.BLS}}
	for _, s := range []Scenario{{Plan: p, Fleet: 2}, {Plan: p, Roster: roster}} {
		for _, source := range []*Export{e, nil} {
			base, err := s.Log(log)
			if source != nil {
				base, err = s.Export(source)
			}
			c, failure := s.Compare(base, source, log, changes)
			if got := describe(c); err != nil || failure != nil || got != want {
				t.Errorf("export %t, roster %v: %v, %v\n%s", source != nil, s.Roster, err, failure, got)
			}
		}
	}
}

func describe(c Comparison) string {
	var text strings.Builder
	for _, o := range c.Scenarios {
		fmt.Fprintf(&text, "%s: %v raised, %v saved, %v freed", o.Name, o.HoursRaised, o.HoursRaisedSaved, o.UnitHoursFreed)
		for _, l := range o.Hours {
			fmt.Fprintf(&text, "; %s %v", l.Level, l.Hours)
			if l.Saved != nil {
				fmt.Fprint(&text, " ", *l.Saved)
			}
		}
		text.WriteByte('\n')
	}
	for _, h := range c.Hospitals {
		fmt.Fprint(&text, h.Hospital, " ", h.Turnaround, " ", strings.TrimPrefix(fmt.Sprint(h.Offload), "&"), " ", h.HoursLost)
	}
	return text.String()
}
