package history

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/domain/replay"
)

type failer interface{ Fatalf(string, ...any) }

// playAgainstRows feeds a playback to the live rules, and holds them to the export's figures at every instant of either.
func playAgainstRows(t failer, p Playback, e *replay.Export, s replay.Scenario, seen func(time.Time, level.Measures)) {
	state, sweep, records := domain.NewState(), s.Sweep(e), p.Records
	state.Activate(s.Plan, domain.Server, records[0].At)
	must(0, state.ChangeRoster(domain.Roster{Units: p.Units, Hospitals: p.Hospitals}, domain.Server, records[0].At))
	for previousID := ""; len(records) > 0; {
		now := records[0].At
		if next, ok := sweep.Next(); ok && next.Before(now) {
			now = next
		}
		for ; len(records) > 0 && records[0].At.Equal(now); records = records[1:] {
			entry := state.Admit(domain.Prepare(records[0]), domain.Author{ID: "cad", Role: domain.Feed}, now)
			if entry.Result != domain.Stored || len(entry.Flags) > 0 || entry.ID <= previousID {
				t.Fatalf("%s %s after %s: %+v", entry.ID, records[0].Data, previousID, entry.Verdict)
			}
			previousID = entry.ID
		}
		live, rows := state.Measures(now), sweep.At(now)
		live.MostAtOneHospital, rows.MostAtOneHospital = 0, 0 // rows that name no hospital share a stand-in
		if live != rows {
			t.Fatalf("at %v the live rules give %+v and the rows %+v", now, live, rows)
		}
		seen(now, live)
	}
}

// Times fall within a few minutes, so that ties, overlaps, gaps and disorder are all common.
func untidyExport(t *rapid.T) string {
	content := "call,unit,determinant,stations,received,dispatched,en route,on scene,at hospital,cleared\n" +
		"first,M1,,,,2026-01-25 10:01,,,,2026-01-25 10:02\n"
	for range rapid.IntRange(0, 12).Draw(t, "rows") {
		content += rapid.StringMatching(`[1-4]?,(M[1-4]|M1;M2)?,(26A1|9E1)?,(2|15)?`).Draw(t, "names")
		for range 6 {
			content += "," + rapid.StringMatching(`(2026-01-25 10:0[0-7]|2026-01-25 10:0[1-8]|)`).Draw(t, "time")
		}
		content += "\n"
	}
	return content
}

func TestTheLiveRulesCountAPlaybackAsItsRowsDo(t *testing.T) {
	s := scenario("merced", 0)
	rapid.Check(t, func(t *rapid.T) {
		s.Fleet = rapid.IntRange(1, 6).Draw(t, "fleet")
		h := must(read(untidyExport(t), ""))
		playAgainstRows(t, must(h.Playback(s.Fleet)), h.Export, s, func(time.Time, level.Measures) {})
	})
}

func TestARealNightPlaysAsItsRowsDo(t *testing.T) {
	folder := os.Getenv("SURGELINE_REFERENCE")
	if folder == "" {
		t.Skip("SURGELINE_REFERENCE does not name the folder of real exports")
	}
	path, zone := filepath.Join(folder, "data", "san-francisco-2016-12.csv.gz"), must(time.LoadLocation("America/Los_Angeles"))
	p, s := must(Night(path, zone, 40, "")), scenario("prince-georges", 40)
	h := must(Read(path, strings.NewReader(string(must(os.ReadFile(path)))), Options{Zone: zone}))
	committed := 0
	playAgainstRows(t, p, h.Export, s, func(now time.Time, m level.Measures) {
		if !now.After(time.Date(2017, 1, 1, 1, 30, 0, 0, zone)) {
			committed = m.Committed
		}
	})
	if committed != 33 || !reflect.DeepEqual(p.Hospitals, []domain.RosterHospital{unnamedHospital}) {
		t.Errorf("%d committed at 01:30, with hospitals %v", committed, p.Hospitals)
	}
	var log []replay.Entry
	for _, r := range p.Records {
		log = append(log, replay.Entry{Record: r})
	}
	fromRows := must(s.Export(h.Export))
	s.Roster = p.Units
	if fromRecords := must(s.Log(log)); !reflect.DeepEqual(fromRecords.Levels, fromRows.Levels) {
		t.Errorf("records give %s; rows give %s", levels(fromRecords), levels(fromRows))
	}
}

func TestALogPlaysWithARosterOfWhatItNames(t *testing.T) {
	h := must(read(status(1, "08:00", "A1", "dispatched")+record(2, "08:30", "unit.status", `"unit":"A2","status":"at_hospital","hospital":"260"`), ""))
	p := must(h.Playback(3))
	if got := fmt.Sprint([]string{p.Units[0].ID, p.Units[1].ID, p.Units[2].ID, p.Hospitals[0].ID}); got != "[A1 A2 Ambulance 3 260]" || len(p.Records) != 2 {
		t.Errorf("got %+v", p)
	}
	if _, err := h.Playback(1); err == nil || !strings.Contains(err.Error(), "names 2 units, so --fleet") {
		t.Errorf("got %v", err)
	}
}
