package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain/replay"
)

const oneTransport = "Unit,Hospital,Dispatched,At Hospital,Clear\nM1,<script>x</script>,2026-01-05 08:00,2026-01-05 09:00,2026-01-05 10:00\n"

func TestReplayWritesAPageThatStandsAloneAndKeepsNamesAsText(t *testing.T) {
	path := filepath.Join(t.TempDir(), "page.html")
	out, _, err := runReplay("--plan", "prince-georges", "--fleet", "1", "--html", path, writeFile(t, "input", oneTransport))
	must(t, err)
	page, err := os.ReadFile(path)
	must(t, err)
	for text, want := range map[string]bool{
		"&lt;script&gt;x": true, "Turnaround capped at 20 min": true, "offload cannot be given": true,
		"<script": false, "http:": false, "https:": false, "Offload:": false, "ZgotmplZ": false,
	} {
		if strings.Contains(string(page), text) != want {
			t.Errorf("the page has %q: want %t", text, want)
		}
	}
	if !strings.Contains(out, "1 more unit and turnaround capped at 20 min") || !strings.Contains(out, "Assumptions") {
		t.Errorf("the summary has no comparison:\n%s", out)
	}
}

func TestReplayNamesABadWhatIfFlagAndNeverWritesOverItsInput(t *testing.T) {
	file := writeFile(t, "input", oneTransport)
	for _, flag := range []string{
		"--more-units=0", "--more-units=1,2,3,4,5,6,7,8,9,10,11,12,13", "--cap-turnaround=soon", "--cap-turnaround=20s", "--other-plan=nowhere", "--html=" + file,
	} {
		name, _, _ := strings.Cut(flag, "=")
		if out, _, err := runReplay("--plan", "merced", "--fleet", "1", flag, file); out != "" || err == nil || !strings.Contains(err.Error(), name) {
			t.Errorf("%s: printed %q, failed with %v", flag, out, err)
		}
	}
}

func TestMoreUnitsInSanFranciscoAreTheSameAsALargerFleet(t *testing.T) {
	args := []string{"--plan", "prince-georges", replayReference(t, "data", "san-francisco-2016-12.csv.gz")}
	out, _, err := runReplay(append(args, "--fleet=34", "--more-units=3", "--cap-turnaround=20", "--format=json")...)
	must(t, err)
	var c replay.Comparison
	must(t, json.Unmarshal([]byte(out), &c))
	larger := replayResult(t, append(args, "--fleet=37")...)
	for _, l := range c.Scenarios[1].Hours {
		if off := l.Hours - float64(larger.SecondsAtLevel[l.Level])/3600; max(off, -off) > 0.006 {
			t.Errorf("%s is %.2f hours off", l.Level, off)
		}
	}
	if c.PeakCommitted != 38 || c.Turnaround.Count != 2185 || c.Offload != nil || c.Scenarios[2].HoursRaisedSaved <= 0 {
		t.Errorf("peak %d, turnaround %v, offload %v, capped %+v", c.PeakCommitted, c.Turnaround, c.Offload, c.Scenarios[2])
	}
}

func TestAServersLogBringsItsOwnRosterAndHospitalNames(t *testing.T) {
	log := `{"kind":"roster.changed","result":"stored","data":{"units":[{"id":"M1","type":"als"},{"id":"E1","type":"engine"}],"hospitals":[{"id":"H1","name":"Riverside"}]}}`
	for i, said := range []string{`"E1","status":"on_scene"`, `"M1","status":"at_hospital","hospital":"H1"`, `"M1","status":"available"`} {
		log += fmt.Sprintf("\n"+`{"id":"01930000-0000-7000-8000-00000000000%d","kind":"unit.status","at":"2026-01-05T0%[1]d:00:00Z","data":{"unit":%s}}`, i, said)
	}
	out, _, err := runReplay("--plan=merced", "--format=json", "--more-units=1", writeFile(t, "input", log))
	must(t, err)
	var c replay.Comparison
	must(t, json.Unmarshal([]byte(out), &c))
	if c.PeakCommitted != 1 || c.Scenarios[1].Fleet != 2 || c.Hospitals[0].Hospital != "Riverside" {
		t.Error(out)
	}
}
