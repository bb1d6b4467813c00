package server_test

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
)

func TestAnExportedLogReplaysToTheSameFiguresWithNoWarning(t *testing.T) {
	s := reportSite(t)
	for _, unit := range []string{"A1", "A2", "A3", "A4", "A5"} {
		s.arriveAt(0, unit)
	}
	// A handoff by typed code.
	terms := data{"handoff": "H", "from_unit": "A1", "to_unit": "A2", "hospital": "H1"}
	request := maps.Clone(terms)
	request["patients"], terms["unnamed"] = []string{"PA1"}, 1
	s.sendAt(5, "A1", "handoff.requested", request)
	s.send("officer", "handoff.decided", data{"handoff": "H", "approved": true})
	s.sendAt(10, "A2", "handoff.accepted", terms)
	s.clearAt(15, "A1")
	// A corrected time, and a voided clear.
	s.send("A2", "record.amended", data{"record": s.clearAt(25, "A2"), "reason": "Zebedee", "at": minute(20)})
	s.send("A3", "record.amended", data{"record": s.clearAt(26, "A3"), "reason": "Zebedee", "void": true})
	// The CAD's lagging word of an arrival that the crew has cleared.
	s.sendAt(27, "A6", "unit.status", data{"unit": "A6", "status": "at_hospital", "hospital": "H1", "incident": "C6"})
	s.clearAt(30, "A6")
	s.sendAt(31, "feed", "unit.status", data{"unit": "A6", "status": "at_hospital", "hospital": "H1", "incident": "C6"})
	// An id used twice, whose second record an officer then brings into effect.
	first := s.clearAt(40, "A3")
	again := s.status("A4", "available")
	again["id"] = first
	same(t, "reused", s.sync("dispatcher", again, "not a record").Receipts[0].Code, domain.IDReused)
	inbox := s.state("officer").Inbox
	reused := inbox[slices.IndexFunc(inbox, func(item domain.InboxItem) bool { return item.Result == domain.Review && item.Kind == "unit.status" })]
	s.sendAt(45, "officer", "record.amended", data{"record": reused.ID, "reason": "Zebedee", "data": again["data"]})
	// A fast clock, whose ids are not in the order of its times.
	arrival, cleared := s.status("A7", "at_hospital"), s.status("A7", "available")
	arrival["at"], cleared["at"], arrival["id"], cleared["id"] = minute(500), minute(510), cleared["id"], arrival["id"]
	s.sync("A7", arrival, cleared)
	s.clock.Set(minute(60))
	s.commit(7)
	s.clock.Set(minute(130))
	s.commit(0)
	s.sendAt(150, "officer", "level.reviewed", data{"level": "green"})
	s.sendAt(180, "officer", "level.set", data{"level": "amber", "reason": "Storm"})
	s.clearAt(300, "A1")

	file := s.get("officer", "/log.jsonl")
	lines, ids := bytes.Split(bytes.TrimSpace(file.body), []byte("\n")), map[string]bool{}
	for n, line := range lines {
		var r row
		must(t, json.Unmarshal(line, &r))
		same(t, "position, and whether the id is taken", []any{r.Seq, ids[r.ID]}, []any{n + 1, false})
		ids[r.ID] = true
	}
	same(t, "patient text", file.mentions("Zebedee"), false)
	p, err := plan.Reopen(reportPlan)
	must(t, err)
	read, err := history.Read("log.jsonl", bytes.NewReader(file.body), history.Options{Zone: p.Zone})
	must(t, err)
	result, err := read.Replay(replay.Scenario{Plan: p, Roster: read.Roster})
	must(t, err)
	same(t, "warnings", result.Warnings, "[]")
	// 0, 3, 15, 20, 40, 40 and 60 minutes.
	same(t, "turnaround", result.Turnaround, replay.Spread{Count: 7, MedianMinutes: 20, P90Minutes: 60})
	tableIs(t, s.reportSection("hospitals", ""), "Turnaround",
		"Riverside|6|20.0|60.0|0.8", "Hospital not named|1|0.0|0.0|0.0", "All hospitals|7|20.0|60.0|0.8")
	same(t, "levels", result.SecondsAtLevel, map[string]int{"green": 9000, "amber": 7200, "red": 1800})
	tableIs(t, s.reportSection("levels", ""), "Time at each level", "Normal|2.5|50.0|3", "Stretched|2.0|40.0|2", "Critical|0.5|10.0|1")
}
