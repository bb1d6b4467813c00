package cad_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/cad"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func deliver(s *Site, body any) cad.Outcome {
	s.T.Helper()
	return Decoded[cad.Outcome](s.Post("feed", "/cad/messages", body))
}

func mapCAD(s *Site, source string) {
	s.T.Helper()
	Decoded[Data](s.Post("admin", "/cad/mapping", source))
}

func linkStatus(s *Site) cad.Status { return Decoded[cad.Status](s.Get("dispatcher", "/cad")) }

// tryCAD gives each record that a message would make, and then each problem, one to a line.
func tryCAD(s *Site, mapping, message string) string {
	s.T.Helper()
	trial := Decoded[struct {
		Records  []domain.Record
		Problems []cad.Problem
	}](s.Post("admin", "/cad/try", Data{"mapping": mapping, "message": message}))
	var lines []string
	for _, r := range trial.Records {
		var body strings.Builder
		Must(s.T, json.NewEncoder(&body).Encode(r.Data))
		lines = append(lines, fmt.Sprint(r.At.Format(time.TimeOnly), " ", r.Kind, " ",
			strings.ReplaceAll(strings.TrimSpace(body.String()), `\u0026`, "&")))
	}
	for _, p := range trial.Problems {
		lines = append(lines, fmt.Sprint("line ", p.Line, " ", p.Code))
	}
	return strings.Join(lines, "\n")
}

func cadStatus(unit, status, incident string, at any) Data {
	return Data{"unit": unit, "status": status, "incident": incident, "at": at}
}

func TestTheCADManualsExamplesGiveWhatItSays(t *testing.T) {
	s := NewSite(t)
	manual, err := os.ReadFile("../../../../docs/cad.md")
	Must(t, err)
	mapping, message, checked := "", "", 0
	for _, block := range regexp.MustCompile("(?s)```(\\w+)\n(.*?)\n```").FindAllStringSubmatch(string(manual), -1) {
		switch block[1] {
		case "yaml":
			mapping = block[2]
		case "json", "xml":
			message = block[2]
		case "text":
			Same(t, message, tryCAD(s, mapping, message), block[2])
			checked++
		}
	}
	Same(t, "examples checked, and records stored by trying", []int{checked, len(s.Logged("unit.status"))}, []int{2, 0})
}

func TestTheSameMessageHasOneEffectHoweverItComes(t *testing.T) {
	s := NewSite(t)
	const asJSON = `{"incident": "C1", "received": "2026-01-05T13:00:00Z", "location": "9 Quince Lane", "unit": "A1", "dispatched": "2026-01-05T13:01:00Z"}`
	Same(t, "first", deliver(s, asJSON).Counts, cad.Counts{Messages: 1, Stored: 3})
	s.Restart(func() {})
	again := Decoded[cad.Outcome](s.Post("feed two", "/cad/messages",
		`<m unit="a 1" dispatched="2026-01-05 08:01" received="2026-01-05 08:00" incident="C1"><location>9 Quince  Lane</location></m>`))
	Same(t, "as XML, under another token", again.Counts, cad.Counts{Messages: 1, Repeats: 3})
	folder := s.NewDropFolder()
	folder.Leave("any name.dat", asJSON)
	folder.ScanFor(3 * time.Second)
	Same(t, "by file", []any{folder.Files(), linkStatus(s).Repeats}, []any{[]string{}, 6})
	Same(t, "statuses and inbox", []int{len(s.Logged("unit.status")), len(s.State("officer").Inbox)}, []int{1, 0})
	Same(t, "the address reaches the desk", s.Get("dispatcher", "/incidents/C1").Mentions("9 Quince Lane"), true)
}

func TestStatusesOfOneSecondEndInTheirNaturalOrder(t *testing.T) {
	s := NewSite(t)
	for _, story := range []string{
		"dispatched:X en_route:X on_scene:X", "at_hospital:X available:X dispatched:Y",
		"available:Y dispatched:X en_route:X",
		"available: dispatched:Y", "dispatched:X available:X", "on_scene:X available:",
		"on_scene:X transporting:X at_hospital:X",
		"dispatched:Y available:Y dispatched:X", "on_scene:Y dispatched:X", "available:X out_of_service:",
		"at_hospital: available: dispatched:Y",
	} {
		steps := strings.Fields(story)
		want, wantCall, _ := strings.Cut(steps[len(steps)-1], ":")
		if !domain.Status(want).Committed() {
			wantCall = ""
		}
		for turn := range 2 * len(steps) {
			s.Clock.Set(s.Clock.Now().Add(time.Second))
			order := slices.Concat(steps[turn/2:], steps[:turn/2])
			if turn%2 == 1 {
				slices.Reverse(order)
			}
			for _, step := range order {
				status, call, _ := strings.Cut(step, ":")
				deliver(s, cadStatus("A1", status, call, s.Clock.Now()))
			}
			u := s.State("officer").Unit("A1")
			Same(t, fmt.Sprint(order), []any{u.Status, u.Incident}, []any{want, wantCall})
		}
	}
	deliver(s, cadStatus("A2", "available", "Z", Start))
	s.Restart(func() {})
	deliver(s, cadStatus("A2", "dispatched", "Z", Start))
	Same(t, "across a restart", s.State("officer").Unit("A2").Status, domain.Available)
}

func TestTheNewestAccountOfACallStandsInAnyOrder(t *testing.T) {
	s := NewSite(t)
	deliver(s, Data{
		"incident": "C", "received": Minute(-9), "at": Minute(-2), "pattern": "ALS1", "location": "2 Right Road",
		"lat": "38,914", "lon": -76.8,
	})
	deliver(s, Data{
		"incident": "C", "received": Minute(-9), "at": Minute(-9), "pattern": "BLS1", "location": "1 Wrong Road",
		"stations": 2, "area": "7",
	})
	call := Decoded[struct{ Incidents []domain.IncidentView }](s.Get("officer", "/state")).Incidents[0]
	Same(t, "call", []any{call.OpenedAt, call.Pattern, *call.Stations, call.Area, *call.Near, call.Pending},
		[]any{Minute(-9), "ALS1", 2, "7", "{38.91 -76.8}", true})
	Same(t, "address", s.Get("officer", "/incidents/C").Mentions("2 Right Road"), true)
}

func TestLocalTimesAcrossAClockChangeAreReadOnce(t *testing.T) {
	s := NewSite(t)
	times := func() (all []string) {
		for _, r := range s.Logged("unit.status") {
			all = append(all, r.At.Format("15:04"))
		}
		return all
	}
	// New York's clocks go back at 06:00 UTC, so 01:00 to 02:00 comes twice.
	s.Clock.Set(time.Date(2026, 11, 1, 5, 21, 0, 0, time.UTC))
	first, second := cadStatus("A1", "dispatched", "C", "2026-11-01 01:20"),
		cadStatus("A1", "on_scene", "C", "2026-11-01 01:05")
	deliver(s, first)
	s.Clock.Set(s.Clock.Now().Add(time.Hour))
	deliver(s, []Data{second, first})
	s.Clock.Set(s.Clock.Now().Add(3 * time.Hour))
	s.Restart(func() {})
	deliver(s, []Data{
		second, first, {"unit": "A2", "incident": "D", "dispatched": "2026-11-01 01:50", "cleared": "2026-11-01 01:10"},
	})
	deliver(s, cadStatus("A3", "available", "", "2026-03-08 02:30"))
	Same(t, "times in UTC", times(), "[05:20 06:05 05:50 06:10 07:30]")
}

func TestBadMessagesAreNamedAndStopNothing(t *testing.T) {
	s := NewSite(t)
	batch := []any{
		cadStatus("A1", "on_scene", "C", Start), cadStatus("T9", "on_scene", "C", Start),
		cadStatus("T9", "available", "", Start),
		cadStatus("A2", "10-42", "", Start), cadStatus("A3", "available", "", "01/05/2026 08:00"),
		cadStatus("A3", "available", "", Minute(60)),
		Data{"unit": "A3", "status": "available"}, Data{"colour": "red"}, 7,
		Data{"incident": "C", "status": "on_scene", "at": Start},
		Data{"unit": "A4", "status": "at_hospital", "hospital": "Mercy", "at": Start},
	}
	var named []string
	for _, p := range deliver(s, batch).Problems {
		named = append(named, fmt.Sprint(p.Message, ":", p.Code))
	}
	Same(t, "problems", named,
		"[2:unknown_unit 3:unknown_unit 4:unknown_status 5:bad_time 6:bad_time 7:bad_time 8:invalid 9:invalid 10:invalid 11:unknown_hospital]")
	st, troubles := s.State("officer"), linkStatus(s).Problems
	Same(t, "the good ones, and the inbox", []any{st.Unit("A1").Status, st.Unit("A4").Status, len(st.Inbox)},
		"[on_scene at_hospital 0]")
	oldest := troubles[len(troubles)-1]
	Same(t, oldest.Detail, []any{oldest.Count, strings.Contains(oldest.Detail, `"T9"`)}, "[2 true]")

	mapCAD(s, "units: {T*: ignore}\nstatuses: {10-42: out_of_service staffing}\nhospitals: {Mercy: H2}")
	Same(t, "once mended", deliver(s, slices.Delete(batch, 4, 10)).Counts,
		cad.Counts{Messages: 5, Stored: 2, Repeats: 1, Ignored: 2})
	st = s.State("officer")
	Same(t, "mended", []any{st.Unit("A2").Reason, st.Unit("A4").Hospital, len(linkStatus(s).Problems)},
		"[staffing H2 0]")
}

func TestAnAddressReachesNoProblemAndNoClearColumn(t *testing.T) {
	s := NewSite(t)
	const address = "77 Zebulon Street"
	said := s.Post("feed", "/cad/messages", []Data{
		{
			"incident": "C", "received": Start, "location": address, "phone": "Zebulon 555", "area": address,
			"lat": address, "stations": address,
		},
		{"unit": address, "status": "available", "at": Start}, {"unit": "A1", "status": address, "at": Start},
		{"event": address},
		{"unit": "A1", "status": "transporting", "hospital": "Home, Zebulon St", "at": Start},
		{"unit": "A2", "status": "available", "at": address},
		{"unit": "A2", "status": "out_of_service", "reason": address, "at": Start},
	}).Body
	for _, broken := range []string{`{"location": ` + address + `}`, `<a><Zebulon></a>`, address} {
		said = append(said, s.Post("feed", "/cad/messages", broken).Fails(http.StatusBadRequest, "invalid")...)
	}
	said = append(said, s.Get("admin", "/cad").Body...)
	Same(t, "stored", linkStatus(s).Stored, 3)
	for _, name := range []string{"surgeline.db", "surgeline.db-wal"} {
		content, err := os.ReadFile(filepath.Join(s.Dir, name))
		Must(t, err)
		said = append(said, content...)
	}
	Same(t, "the address is told or kept in the clear", strings.Contains(string(said), "Zebulon"), false)
}

func TestTheCADAndACrewReportOneEventOnceWithBothTimes(t *testing.T) {
	s := NewSite(t)
	s.Send("A1", "unit.status", Data{"unit": "A1", "status": "at_hospital", "hospital": "H1", "incident": "C"})
	s.Clock.Set(Minute(3))
	deliver(s, Data{"unit": "A1", "incident": "C", "at_hospital": Minute(2), "hospital": "riverside"})
	u := s.State("officer").Unit("A1")
	Same(t, "arrival, the CAD's time, and records", []any{u.ArrivedAt, u.AlsoAt, len(s.Logged("unit.status"))},
		[]any{Start, Minute(2), 2})
}

func TestAQuietLinkWarnsEveryBoardUntilItIsHeardOrSilenced(t *testing.T) {
	s := NewSite(t)
	quietAt := func(n int) (quiet []bool) {
		s.Clock.Set(Minute(n))
		// A commit, so that the views are of this instant.
		s.Send("officer", "hospital.contacted", Data{"hospital": "H1"})
		for _, role := range []string{"officer", "chief", "dispatcher"} {
			quiet = append(quiet, s.State(role).Level.FeedQuiet)
		}
		return slices.Compact(quiet)
	}
	Same(t, "never heard", quietAt(20), "[false]")
	status := cadStatus("A1", "available", "", Start)
	deliver(s, status)
	mapCAD(s, "units: {T9: ignore}")
	for i, sign := range []any{
		status, "<Heartbeat/>", "[]", `{"messages": []}`, cadStatus("T9", "available", "", Start),
	} {
		Same(t, fmt.Sprint("before ", sign), quietAt(34+14*i), "[false]")
		deliver(s, sign)
		s.Clock.Set(s.Clock.Now().Add(59 * time.Second))
		deliver(s, sign)
		Same(t, "keep-alives", len(s.Logged("feed.noted")), i+1)
	}
	s.Clock.Set(Minute(100))
	deliver(s, cadStatus("A1", "unheard of", "", Start))
	Same(t, "after nothing of use", quietAt(105), "[true]")
	s.Send("dispatcher", "feed.noted", Data{"expected": false})
	Same(t, "silenced", quietAt(200), "[false]")
	deliver(s, `{"event": "heartbeat"}`)
	Same(t, "heard, then quiet again", quietAt(215), "[true]")
}

func TestDeliveriesOverALimitAreRefusedWhole(t *testing.T) {
	s := NewSite(t)
	const one = `{"unit": "A1", "status": "available", "at": "2026-01-05T13:00:00Z"}` + "\n"
	for limit, body := range map[string]string{
		"4096 KiB": one + strings.Repeat(" ", cad.MaxBytes), "2000 messages": strings.Repeat(one, cad.MaxMessages+1),
		"32 levels": strings.Repeat("[", 5000), "of nesting": strings.Repeat("<a>", 5000),
		"10000 records": `{"status": "available", "at": "2026-01-05T13:00:00Z", "unit": [` +
			strings.Repeat(`"A1",`, cad.MaxRecords) + `"A2"]}`,
	} {
		detail := s.Post("feed", "/cad/messages", body).Fails(http.StatusRequestEntityTooLarge, "too_large")
		Same(t, detail, strings.Contains(detail, limit), true)
	}
	s.Post("feed", "/cad/messages",
		`<!DOCTYPE m [<!ENTITY u "A1">]><m unit="&u;" status="available" at="2026-01-05T13:00:00Z"/>`).Fails(http.StatusBadRequest, "invalid")
	Same(t, "stored", len(s.Logged("unit.status")), 0)
	Same(t, "one long line", deliver(s, strings.Replace(one, " ", strings.Repeat(" ", 1<<20), 1)).Stored, 1)
}
