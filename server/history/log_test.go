package history

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/replay"
)

func recordID(n int) string { return fmt.Sprintf("00000000-0000-4000-8000-%012d", n) }

func record(id int, clock, kind, data string) string {
	return fmt.Sprintf(`{"id":%q,"kind":%q,"at":"2026-01-05T%s:00Z","data":{%s}}`+"\n", recordID(id), kind, clock, data)
}

func status(id int, clock, unit, status string) string {
	return record(id, clock, "unit.status", fmt.Sprintf(`"unit":%q,"status":%q`, unit, status))
}

func withResult(result, line string) string { return `{"result":"` + result + `",` + line[1:] }

func levels(r replay.Result) string {
	var all []string
	for _, l := range r.Levels {
		all = append(all, l.At.Format("15:04 ")+l.Level)
	}
	return strings.Join(all, ", ")
}

func TestABadLineIsAWarningAndChangesNothing(t *testing.T) {
	content := "\ufeff{\"id\": cut off\r\n\r\n" +
		status(2, "09:00", "A1", "available") +
		status(1, "08:00", "A1", "dispatched") +
		status(1, "08:00", "A1", "dispatched") +
		status(1, "08:00", "A2", "dispatched") +
		status(3, "07:00", "A2", "asleep") +
		record(4, "23:00", "unit.danced", "") +
		status(5, "25:00", "A2", "dispatched") +
		withResult("refused", status(6, "08:10", "A2", "dispatched")) +
		record(7, "06:00", "level.changed", `"level":"0"`) +
		withResult("stored", record(8, "10:00", "watch.changed", `"watch":"upstaffing","on":false`))
	h := must(read(content, ""))
	result := must(h.Replay(scenario("el-dorado", 3)))
	var rows []int
	for _, warning := range result.Warnings {
		rows = append(rows, warning.Row)
	}
	if levels(result) != "08:00 2, 09:00 3" || result.To.Hour() != 9 || !slices.Equal(rows, []int{1, 6, 7, 8, 9}) {
		t.Errorf("got %s until %v, with %v", levels(result), result.To, result.Warnings)
	}
	if want := "Passed over: 2 written by a server, 1 not stored, 1 repeated."; !slices.Contains(h.Notes, want) {
		t.Errorf("notes: %q", h.Notes)
	}
}

func TestAnExportedLogReplaysWithoutItsPatientText(t *testing.T) {
	content := withResult("stored", status(1, "08:00", "A1", "dispatched")) +
		withResult("stored", record(2, "08:05", "shortform.completed", `"patient":"P1"`)) +
		withResult("stored", record(3, "08:10", "record.amended", `"void":true,"record":"`+recordID(1)+`"`))
	result := must(must(read(content, "")).Replay(scenario("el-dorado", 3)))
	if levels(result) != "08:00 2, 08:10 3" || len(result.Warnings) > 0 {
		t.Errorf("got %s, with %v", levels(result), result.Warnings)
	}
}

func TestALogFollowsItsRosterAndGivesTurnaround(t *testing.T) {
	content := status(1, "08:00", "A1", "at_hospital") + status(2, "08:00", "E1", "dispatched") + status(3, "08:10", "X9", "dispatched") +
		strings.Replace(status(4, "03:42", "A1", "available"), "Z", "", 1)
	s := scenario("el-dorado", 0)
	s.Roster = []domain.RosterUnit{{ID: "A1", Type: domain.ALS}, {ID: "A2", Type: domain.BLS}, {ID: "E1", Type: domain.Engine}}
	result := must(must(read(content, "")).Replay(s))
	if levels(result) != "08:00 1, 08:42 2" || result.Turnaround != (replay.Spread{Count: 1, MedianMinutes: 42, P90Minutes: 42}) ||
		!slices.Equal(result.Warnings, []replay.Warning{{Row: 3, Problem: "X9 is not on the roster."}}) {
		t.Errorf("got %+v", result)
	}
}

func TestALogWithNothingUsableIsAnErrorThatSaysWhy(t *testing.T) {
	_, err := must(read("[\n"+strings.TrimSpace(status(1, "08:00", "A1", "dispatched"))+",\n]", "")).Replay(scenario("charles", 3))
	if err == nil || !strings.Contains(err.Error(), "line 1: the line is not one JSON object") {
		t.Errorf("got %v", err)
	}
}
