package reports_test

import (
	"bytes"
	"encoding/json"
	"maps"
	"slices"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/history"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestAnExportedLogReplaysToTheSameFiguresWithNoWarning(t *testing.T) {
	s := reportSite(t)
	for _, unit := range []string{"A1", "A2", "A3", "A4", "A5"} {
		arriveAt(s, 0, unit)
	}
	// A handoff by typed code.
	terms := Data{"handoff": "H", "from_unit": "A1", "to_unit": "A2", "hospital": "H1"}
	request := maps.Clone(terms)
	request["patients"] = []string{"PA1"}
	terms["unnamed"] = 1
	sendAt(s, 5, "A1", "handoff.requested", request)
	s.Send("officer", "handoff.decided", Data{"handoff": "H", "approved": true})
	sendAt(s, 10, "A2", "handoff.accepted", terms)
	clearAt(s, 15, "A1")
	// A corrected time, and a voided clear.
	s.Send("A2", "record.amended", Data{"record": clearAt(s, 25, "A2"), "reason": "Zebedee", "at": Minute(20)})
	s.Send("A3", "record.amended", Data{"record": clearAt(s, 26, "A3"), "reason": "Zebedee", "void": true})
	// The CAD's lagging word of an arrival that the crew has cleared.
	sendAt(s, 27, "A6", "unit.status", Data{"unit": "A6", "status": "at_hospital", "hospital": "H1", "incident": "C6"})
	clearAt(s, 30, "A6")
	sendAt(s, 31, "feed", "unit.status",
		Data{"unit": "A6", "status": "at_hospital", "hospital": "H1", "incident": "C6"})
	// An id used twice, whose second record an officer then brings into effect.
	first := clearAt(s, 40, "A3")
	again := s.Status("A4", "available")
	again["id"] = first
	Same(t, "reused", s.Sync("dispatcher", again, "not a record").Receipts[0].Code, domain.IDReused)
	inbox := s.State("officer").Inbox
	reused := inbox[slices.IndexFunc(inbox, func(item domain.InboxItem) bool {
		return item.Result == domain.Review && item.Kind == "unit.status"
	})]
	sendAt(s, 45, "officer", "record.amended", Data{"record": reused.ID, "reason": "Zebedee", "data": again["data"]})
	// A fast clock, whose ids are not in the order of its times.
	arrival, cleared := s.Status("A7", "at_hospital"), s.Status("A7", "available")
	arrival["at"] = Minute(500)
	cleared["at"] = Minute(510)
	arrival["id"], cleared["id"] = cleared["id"], arrival["id"]
	s.Sync("A7", arrival, cleared)
	s.Clock.Set(Minute(60))
	s.CommitUnits(7)
	s.Clock.Set(Minute(130))
	s.CommitUnits(0)
	sendAt(s, 150, "officer", "level.reviewed", Data{"level": "green"})
	sendAt(s, 180, "officer", "level.set", Data{"level": "amber", "reason": "Storm"})
	clearAt(s, 300, "A1")

	file := s.Get("officer", "/log.jsonl")
	lines, ids := bytes.Split(bytes.TrimSpace(file.Body), []byte("\n")), map[string]bool{}
	for n, line := range lines {
		var r Row
		Must(t, json.Unmarshal(line, &r))
		Same(t, "position, and whether the id is taken", []any{r.Seq, ids[r.ID]}, []any{n + 1, false})
		ids[r.ID] = true
	}
	Same(t, "patient text", file.Mentions("Zebedee"), false)
	p, err := plan.Reopen(reportPlan)
	Must(t, err)
	read, err := history.Read("log.jsonl", bytes.NewReader(file.Body), history.Options{Zone: p.Zone})
	Must(t, err)
	result, err := read.Replay(replay.Scenario{Plan: p, Roster: read.Roster})
	Must(t, err)
	Same(t, "warnings", result.Warnings, "[]")
	// 0, 3, 15, 20, 40, 40 and 60 minutes.
	Same(t, "turnaround", result.Turnaround, replay.Spread{Count: 7, MedianMinutes: 20, P90Minutes: 60})
	tableIs(t, s.ReportSection("hospitals", ""), "Turnaround",
		"Riverside|6|20.0|60.0|0.8", "Hospital not named|1|0.0|0.0|0.0", "All hospitals|7|20.0|60.0|0.8")
	Same(t, "levels", result.SecondsAtLevel, map[string]int{"green": 9000, "amber": 7200, "red": 1800})
	tableIs(t, s.ReportSection("levels", ""), "Time at each level", "Normal|2.5|50.0|3", "Stretched|2.0|40.0|2",
		"Critical|0.5|10.0|1")
}
