package main

import (
	"bytes"
	"strings"
	"testing"
)

func TestExportWritesAServedLogOfSeveralPagesThatReplayReads(t *testing.T) {
	dir := initialised(t, "charles")
	server, officer := serve(t, dir), surgeline(t, "token", "--data", dir, "--user", "Duty officer", "--role", "officer")
	must(t, server.sync(officer,
		record("patient.added", data{"patient": "P", "unit": "A1", "incident": "C", "care": "bls"}),
		record("shortform.completed", data{"patient": "P", "form": data{"chief_complaint": "Sprained ankle"}}),
		record("unit.status", data{"unit": "A1", "status": "at_hospital", "hospital": "H"}),
		record("unit.status", data{"unit": "A1", "status": "available"}),
		data{"kind": "unheard.of"}))
	for range 3 {
		var batch []data
		for range 400 {
			batch = append(batch, record("unit.confirmed", data{"unit": "A2"}))
		}
		must(t, server.sync(officer, batch...))
	}
	var out bytes.Buffer
	must(t, (&exportCmd{dataFlag{Data: dir}}).Run(t.Context(), &console{Out: &out}))
	if lines, want := strings.Count(out.String(), "\n"), len(server.records(officer)); lines != want || strings.Contains(out.String(), "ankle") {
		t.Fatalf("got %d lines, want %d, and none with patient text", lines, want)
	}
	result := replayResult(t, "--plan", "charles", "--fleet", "2", writeFile(t, "log.jsonl", out.String()))
	if len(result.Warnings) > 0 || result.Turnaround.Count != 1 || result.PeakCommitted != 1 {
		t.Errorf("%+v", result)
	}
}
