package history

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/internal/fuzzseed"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var newYork = must(time.LoadLocation("America/New_York"))

func scenario(name string, fleet int) replay.Scenario {
	return replay.Scenario{Plan: must(plan.Builtin(name)), Fleet: fleet}
}

func read(content, mapping string, roster ...domain.RosterUnit) (*History, error) {
	opts := Options{Zone: newYork, Roster: roster}
	if mapping != "" {
		var err error
		opts.Map, err = ParseMap("map.yaml", strings.NewReader(mapping))
		if err != nil {
			return nil, err
		}
	}
	return Read("calls.csv", strings.NewReader(content), opts)
}

// responses gives each as "unit received dispatched hospital cleared", in UTC.
func responses(h *History) (all []string) {
	for _, r := range h.Export.Responses {
		line := h.Export.Units[r.Unit]
		for _, at := range []replay.Instant{h.Export.Calls[r.Call].Received, r.Dispatched, r.AtHospital, r.Cleared} {
			if at != 0 {
				line += at.Time().Format(" 01-02T15:04")
			}
		}
		all = append(all, line)
	}
	return all
}

func expectResponses(t *testing.T, content, mapping string, want ...string) *History {
	t.Helper()
	h, err := read(content, mapping)
	if err != nil {
		t.Fatalf("%v in\n%s", err, content)
	}
	if got := responses(h); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q, from\n%s", got, want, content)
	}
	return h
}

const overnight = "M1 01-26T04:50 01-26T04:55 01-26T05:20 01-26T05:45"

func TestWhatCannotBeSettledStopsAndNamesTheFlag(t *testing.T) {
	const times = "2026-01-25 10:00,2026-01-25 11:00"
	for _, c := range []struct{ content, mapping, want string }{
		{"dispatched,cleared\n02/03/2026 10:00,02/03/2026 11:00", "", `calls.csv, line 2: "02/03/2026 10:00" could have its month or its day first, and nothing in the file says which: give --date-order`},
		{"dispatched,cleared\n02/03/2026 10:00,02/13/2026 11:00\n13/02/2026 10:00,", "", `line 3: "13/02/2026 10:00" has its day first, but`},
		{"dispatched,clear,available\n" + times + ",2026-01-25 11:05", "", `either "clear" or "available" could be the cleared column: say which with --map`},
		{"a,cleared\n" + times, "", `the time of dispatch among "a", "cleared": name it with --map`},
		{"dispatched,cleared\n10:00,11:00", "", "date: COLUMN"},
		{"unit type,dispatched,cleared\nRescue," + times, "", `(1 "RESCUE"): say which units transport with --units`},
		{"dispatched,cleared\n", "", "no rows follow the header"},
		{"dispatched,cleared\n" + times, "unit: Wagen", `--map gives "Wagen" for unit`},
		{"", "colour: red", `map.yaml: "colour" is not a field: use received, dispatched,`},
		{"", "unit:", `"unit" needs a value`},
		{"", "unit: [a, b]", "takes one column"},
		{"", "unit: [a", "map.yaml, line 1: this is not valid YAML"},
		{"", "unit: " + strings.Repeat("[", 60_000), "map.yaml, line 1: this is nested too deeply"},
		{"", "Wagen", "map.yaml names no field"},
	} {
		if _, err := read(c.content, c.mapping); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

func FuzzAnyHistoryAndMapGiveLevelsOrAnError(f *testing.F) {
	add := func(content, mapping string) {
		for _, variant := range fuzzseed.Variants(content, 100) {
			f.Add(variant, mapping)
		}
		for _, variant := range fuzzseed.Variants(mapping, 40) {
			f.Add(content, variant)
		}
	}
	add("date,units,type,received,dispatched,at hospital,cleared\n11/1/2026,M1 M2,medic,0110,01:50,01:05,01:30\n", "date_order: mdy")
	add("a;b\n46047,5;46047,6\n", "dispatched: a\ncleared: [a, b]")
	add(record(1, "08:00", "unit.status", `"unit":"A1","status":"dispatched"`), "")
	s := scenario("charles", 3)
	f.Fuzz(func(t *testing.T, content, mapping string) {
		h, err := read(content, mapping)
		if err != nil {
			return
		}
		if result, err := h.Replay(s); err == nil && len(result.Levels) == 0 {
			t.Error("a replay gave no level")
		}
		if p, err := h.Playback(3); err == nil && len(p.Units) < 3 {
			t.Errorf("a fleet of 3 has %d units", len(p.Units))
		}
	})
}
