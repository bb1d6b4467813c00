package server_test

import (
	"compress/gzip"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/server/whatif"
)

const pastCalls = "Unit,Dispatched,At Hospital,Clear\nM1,01/02/2026 08:00,01/02/2026 09:00,01/02/2026 10:00\n"

type whatIfReply struct {
	Report   whatif.Report
	Question struct {
		Setting, Problem string
		Options          []string
	}
}

func (s *site) whatIf(choices data, file string) reply {
	line, err := json.Marshal(choices)
	must(s.t, err)
	return s.post("chief", "/whatif", string(line)+"\n"+file)
}

func TestAnUploadIsAskedWhatItLeavesInDoubtAndLeavesNothingInTheLog(t *testing.T) {
	s := newSite(t)
	before := s.get("officer", "/records").body
	for file, want := range map[string]string{
		pastCalls: "date_order [month-first day-first]",
		"Unit,Unit Type,Dispatched,Clear\nR1,Rescue,2026-02-01 08:00,2026-02-01 09:00\n": "transport_types [Rescue]",
	} {
		q := decoded[whatIfReply](s.whatIf(data{}, file)).Question
		same(t, "question", []any{q.Setting, q.Options, strings.Contains(q.Problem, "--")}, "["+want+" false]")
	}
	r := decoded[whatIfReply](s.whatIf(data{"map": "date_order: day-first", "zone": "UTC", "other_plan": "merced"}, pastCalls)).Report
	same(t, "period", r.Period, "1 Feb 2026 08:00 to 1 Feb 2026 10:00 (UTC)")
	same(t, "the roster's fleet", strings.HasSuffix(r.Subject, "with 10 transport units"), true)
	same(t, "scenarios", []string{r.Scenarios[1].Name, r.Scenarios[2].Saving, r.Scenarios[4].Name}, "[1 more unit no change; frees 0.7 unit-hours Plan: Merced County]")
	same(t, "log", string(s.get("officer", "/records").body), string(before))
}

func TestABadChoiceOrAnOversizeUploadIsRefusedByName(t *testing.T) {
	s := newSite(t)
	for want, choices := range map[string]data{
		"transport units": {"fleet": 0}, "added units": {"more_units": -1}, "cap on turnaround": {"cap_minutes": 9999},
		"not a time zone": {"zone": "Eastern"}, "The map": {"map": "wheels: 4"}, "The other plan": {"other_plan": "name: [x"},
	} {
		same(t, want, strings.Contains(s.whatIf(choices, pastCalls).fails(http.StatusBadRequest, "invalid"), want), true)
	}
	var megabyte strings.Builder
	packer := gzip.NewWriter(&megabyte)
	_, err := packer.Write(make([]byte, 1<<20))
	must(t, err)
	must(t, packer.Close())
	refusal := s.whatIf(data{}, strings.Repeat(megabyte.String(), whatif.MaxUnpackedBytes>>20+1)).fails(http.StatusRequestEntityTooLarge, "too_large")
	same(t, refusal, strings.Contains(refusal, "256 MiB"), true)
}

func TestOneFileIsReplayedAtATimeWhileRecordsStillCommit(t *testing.T) {
	s := newSite(t)
	body, upload := io.Pipe()
	request := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "/api/v1/whatif", body)
	request.Header.Set("Authorization", "Bearer "+s.token("officer"))
	first, done := httptest.NewRecorder(), make(chan struct{})
	go func() { defer close(done); s.server.ServeHTTP(first, request) }()
	_, err := io.WriteString(upload, `{"map": "date_order: day-first"}`+"\n"+pastCalls) // It returns once the handler has read it.
	must(t, err)
	s.whatIf(data{}, pastCalls).fails(http.StatusTooManyRequests, "busy")
	same(t, "a record meanwhile", s.sync("A1", s.status("A1", "dispatched")).Receipts[0].Result, "stored")
	must(t, upload.Close())
	<-done
	same(t, "the first, and the next", []int{first.Code, s.whatIf(data{}, pastCalls).status}, "[200 200]")
}
