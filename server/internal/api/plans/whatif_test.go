package plans_test

import (
	"compress/gzip"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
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

func whatIf(s *Site, choices Data, file string) Reply {
	line, err := json.Marshal(choices)
	Must(s.T, err)
	return s.Post("chief", "/whatif", string(line)+"\n"+file)
}

func TestAnUploadIsAskedWhatItLeavesInDoubtAndLeavesNothingInTheLog(t *testing.T) {
	s := NewSite(t)
	before := s.Get("officer", "/records").Body
	for file, want := range map[string]string{
		pastCalls: "date_order [month-first day-first]",
		"Unit,Unit Type,Dispatched,Clear\nR1,Rescue,2026-02-01 08:00,2026-02-01 09:00\n": "transport_types [Rescue]",
	} {
		q := Decoded[whatIfReply](whatIf(s, Data{}, file)).Question
		Same(t, "question", []any{q.Setting, q.Options, strings.Contains(q.Problem, "--")}, "["+want+" false]")
	}
	r := Decoded[whatIfReply](whatIf(s, Data{"map": "date_order: day-first", "zone": "UTC", "other_plan": "merced"},
		pastCalls)).Report
	Same(t, "period", r.Period, "1 Feb 2026 08:00 to 1 Feb 2026 10:00 (UTC)")
	Same(t, "the roster's fleet", strings.HasSuffix(r.Subject, "with 10 transport units"), true)
	Same(t, "scenarios", []string{r.Scenarios[1].Name, r.Scenarios[2].Saving, r.Scenarios[4].Name},
		"[1 more unit no change; frees 0.7 unit-hours Plan: Merced County]")
	Same(t, "log", string(s.Get("officer", "/records").Body), string(before))
}

func TestABadChoiceOrAnOversizeUploadIsRefusedByName(t *testing.T) {
	s := NewSite(t)
	for want, choices := range map[string]Data{
		"transport units": {"fleet": 0}, "added units": {"more_units": -1}, "cap on turnaround": {"cap_minutes": 9999},
		"not a time zone": {"zone": "Eastern"}, "The map": {"map": "wheels: 4"},
		"The other plan": {"other_plan": "name: [x"},
	} {
		Same(t, want, strings.Contains(whatIf(s, choices, pastCalls).Fails(http.StatusBadRequest, "invalid"), want),
			true)
	}
	var megabyte strings.Builder
	packer := gzip.NewWriter(&megabyte)
	_, err := packer.Write(make([]byte, 1<<20))
	Must(t, err)
	Must(t, packer.Close())
	refusal := whatIf(s, Data{}, strings.Repeat(megabyte.String(),
		whatif.MaxUnpackedBytes>>20+1)).Fails(http.StatusRequestEntityTooLarge, "too_large")
	Same(t, refusal, strings.Contains(refusal, "256 MiB"), true)
}

func TestOneFileIsReplayedAtATimeWhileRecordsStillCommit(t *testing.T) {
	s := NewSite(t)
	body, upload := io.Pipe()
	request := httptest.NewRequestWithContext(t.Context(), http.MethodPost, "/api/v1/whatif", body)
	request.Header.Set("Authorization", "Bearer "+s.Token("officer"))
	first, done := httptest.NewRecorder(), make(chan struct{})
	go func() {
		defer close(done)
		s.Server.ServeHTTP(first, request)
	}()
	// It returns once the handler has read it.
	_, err := io.WriteString(upload, `{"map": "date_order: day-first"}`+"\n"+pastCalls)
	Must(t, err)
	whatIf(s, Data{}, pastCalls).Fails(http.StatusTooManyRequests, "busy")
	Same(t, "a record meanwhile", s.Sync("A1", s.Status("A1", "dispatched")).Receipts[0].Result, "stored")
	Must(t, upload.Close())
	<-done
	Same(t, "the first, and the next", []int{first.Code, whatIf(s, Data{}, pastCalls).Status}, "[200 200]")
}

func TestAReplayIsOfferedTheRostersFleetAndEveryPlanButTheOneInForce(t *testing.T) {
	s := NewSite(t)
	offered := s.Get("chief", "/whatif")
	Same(t, "fleet", Decoded[Data](offered)["fleet"], 10)
	Same(t, "plans", []bool{offered.Mentions(`"merced"`), offered.Mentions(`"prince-georges"`)}, "[true false]")
}
