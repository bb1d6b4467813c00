package server_test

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
)

var cadRouteRoles = map[string]string{
	"POST /cad/messages": "feed", "GET /cad": "admin officer dispatcher",
	"GET /cad/mapping": "admin", "POST /cad/mapping": "admin", "POST /cad/try": "admin",
}

func (s *site) deliver(body any) cad.Outcome {
	s.t.Helper()
	return decoded[cad.Outcome](s.post("feed", "/cad/messages", body))
}

func (s *site) mapCAD(source string) {
	s.t.Helper()
	decoded[data](s.post("admin", "/cad/mapping", source))
}

func (s *site) linkStatus() cad.Status { return decoded[cad.Status](s.get("dispatcher", "/cad")) }

// tried gives each record that a message would make, and then each problem, one to a line.
func (s *site) tried(mapping, message string) string {
	s.t.Helper()
	trial := decoded[struct {
		Records  []domain.Record
		Problems []cad.Problem
	}](s.post("admin", "/cad/try", data{"mapping": mapping, "message": message}))
	var lines []string
	for _, r := range trial.Records {
		var body strings.Builder
		must(s.t, json.NewEncoder(&body).Encode(r.Data))
		lines = append(lines, fmt.Sprint(r.At.Format(time.TimeOnly), " ", r.Kind, " ", strings.ReplaceAll(strings.TrimSpace(body.String()), `\u0026`, "&")))
	}
	for _, p := range trial.Problems {
		lines = append(lines, fmt.Sprint("line ", p.Line, " ", p.Code))
	}
	return strings.Join(lines, "\n")
}

func cadStatus(unit, status, incident string, at any) data {
	return data{"unit": unit, "status": status, "incident": incident, "at": at}
}

func TestTheCADManualsExamplesGiveWhatItSays(t *testing.T) {
	s := newSite(t)
	manual, err := os.ReadFile("../docs/cad.md")
	must(t, err)
	mapping, message, checked := "", "", 0
	for _, block := range regexp.MustCompile("(?s)```(\\w+)\n(.*?)\n```").FindAllStringSubmatch(string(manual), -1) {
		switch block[1] {
		case "yaml":
			mapping = block[2]
		case "json", "xml":
			message = block[2]
		case "text":
			same(t, message, s.tried(mapping, message), block[2])
			checked++
		}
	}
	same(t, "examples checked, and records stored by trying", []int{checked, len(s.log("unit.status"))}, []int{2, 0})
}

func TestTheSameMessageHasOneEffectHoweverItComes(t *testing.T) {
	s := newSite(t)
	const asJSON = `{"incident": "C1", "received": "2026-01-05T13:00:00Z", "location": "9 Quince Lane", "unit": "A1", "dispatched": "2026-01-05T13:01:00Z"}`
	same(t, "first", s.deliver(asJSON).Counts, cad.Counts{Messages: 1, Stored: 3})
	s.restart(func() {})
	again := decoded[cad.Outcome](s.post("feed two", "/cad/messages",
		`<m unit="a 1" dispatched="2026-01-05 08:01" received="2026-01-05 08:00" incident="C1"><location>9 Quince  Lane</location></m>`))
	same(t, "as XML, under another token", again.Counts, cad.Counts{Messages: 1, Repeats: 3})
	folder := s.dropFolder()
	folder.leave("any name.dat", asJSON)
	folder.scanFor(3 * time.Second)
	same(t, "by file", []any{folder.files(), s.linkStatus().Repeats}, []any{[]string{}, 6})
	same(t, "statuses and inbox", []int{len(s.log("unit.status")), len(s.state("officer").Inbox)}, []int{1, 0})
	same(t, "the address reaches the desk", s.get("dispatcher", "/incidents/C1").mentions("9 Quince Lane"), true)
}

func TestStatusesOfOneSecondEndInTheirNaturalOrder(t *testing.T) {
	s := newSite(t)
	for _, story := range []string{
		"dispatched:X en_route:X on_scene:X", "at_hospital:X available:X dispatched:Y", "available:Y dispatched:X en_route:X",
		"available: dispatched:Y", "dispatched:X available:X", "on_scene:X available:", "on_scene:X transporting:X at_hospital:X",
		"dispatched:Y available:Y dispatched:X", "on_scene:Y dispatched:X", "available:X out_of_service:", "at_hospital: available: dispatched:Y",
	} {
		steps := strings.Fields(story)
		want, wantCall, _ := strings.Cut(steps[len(steps)-1], ":")
		if !domain.Status(want).Committed() {
			wantCall = ""
		}
		for turn := range 2 * len(steps) {
			s.clock.Set(s.clock.Now().Add(time.Second))
			order := slices.Concat(steps[turn/2:], steps[:turn/2])
			if turn%2 == 1 {
				slices.Reverse(order)
			}
			for _, step := range order {
				status, call, _ := strings.Cut(step, ":")
				s.deliver(cadStatus("A1", status, call, s.clock.Now()))
			}
			u := s.state("officer").unit("A1")
			same(t, fmt.Sprint(order), []any{u.Status, u.Incident}, []any{want, wantCall})
		}
	}
	s.deliver(cadStatus("A2", "available", "Z", start))
	s.restart(func() {})
	s.deliver(cadStatus("A2", "dispatched", "Z", start))
	same(t, "across a restart", s.state("officer").unit("A2").Status, domain.Available)
}

func TestTheNewestAccountOfACallStandsInAnyOrder(t *testing.T) {
	s := newSite(t)
	s.deliver(data{"incident": "C", "received": minute(-9), "at": minute(-2), "pattern": "ALS1", "location": "2 Right Road", "lat": "38,914", "lon": -76.8})
	s.deliver(data{"incident": "C", "received": minute(-9), "at": minute(-9), "pattern": "BLS1", "location": "1 Wrong Road", "stations": 2, "area": "7"})
	call := decoded[struct{ Incidents []domain.IncidentView }](s.get("officer", "/state")).Incidents[0]
	same(t, "call", []any{call.OpenedAt, call.Pattern, *call.Stations, call.Area, *call.Near, call.Pending}, []any{minute(-9), "ALS1", 2, "7", "{38.91 -76.8}", true})
	same(t, "address", s.get("officer", "/incidents/C").mentions("2 Right Road"), true)
}

func TestLocalTimesAcrossAClockChangeAreReadOnce(t *testing.T) {
	s := newSite(t)
	times := func() (all []string) {
		for _, r := range s.log("unit.status") {
			all = append(all, r.At.Format("15:04"))
		}
		return all
	}
	// New York's clocks go back at 06:00 UTC, so 01:00 to 02:00 comes twice.
	s.clock.Set(time.Date(2026, 11, 1, 5, 21, 0, 0, time.UTC))
	first, second := cadStatus("A1", "dispatched", "C", "2026-11-01 01:20"), cadStatus("A1", "on_scene", "C", "2026-11-01 01:05")
	s.deliver(first)
	s.clock.Set(s.clock.Now().Add(time.Hour))
	s.deliver([]data{second, first})
	s.clock.Set(s.clock.Now().Add(3 * time.Hour))
	s.restart(func() {})
	s.deliver([]data{second, first, {"unit": "A2", "incident": "D", "dispatched": "2026-11-01 01:50", "cleared": "2026-11-01 01:10"}})
	s.deliver(cadStatus("A3", "available", "", "2026-03-08 02:30"))
	same(t, "times in UTC", times(), "[05:20 06:05 05:50 06:10 07:30]")
}

func TestBadMessagesAreNamedAndStopNothing(t *testing.T) {
	s := newSite(t)
	batch := []any{
		cadStatus("A1", "on_scene", "C", start), cadStatus("T9", "on_scene", "C", start), cadStatus("T9", "available", "", start),
		cadStatus("A2", "10-42", "", start), cadStatus("A3", "available", "", "01/05/2026 08:00"), cadStatus("A3", "available", "", minute(60)),
		data{"unit": "A3", "status": "available"}, data{"colour": "red"}, 7, data{"incident": "C", "status": "on_scene", "at": start},
		data{"unit": "A4", "status": "at_hospital", "hospital": "Mercy", "at": start},
	}
	var named []string
	for _, p := range s.deliver(batch).Problems {
		named = append(named, fmt.Sprint(p.Message, ":", p.Code))
	}
	same(t, "problems", named, "[2:unknown_unit 3:unknown_unit 4:unknown_status 5:bad_time 6:bad_time 7:bad_time 8:invalid 9:invalid 10:invalid 11:unknown_hospital]")
	st, troubles := s.state("officer"), s.linkStatus().Problems
	same(t, "the good ones, and the inbox", []any{st.unit("A1").Status, st.unit("A4").Status, len(st.Inbox)}, "[on_scene at_hospital 0]")
	oldest := troubles[len(troubles)-1]
	same(t, oldest.Detail, []any{oldest.Count, strings.Contains(oldest.Detail, `"T9"`)}, "[2 true]")

	s.mapCAD("units: {T*: ignore}\nstatuses: {10-42: out_of_service staffing}\nhospitals: {Mercy: H2}")
	same(t, "once mended", s.deliver(slices.Delete(batch, 4, 10)).Counts, cad.Counts{Messages: 5, Stored: 2, Repeats: 1, Ignored: 2})
	st = s.state("officer")
	same(t, "mended", []any{st.unit("A2").Reason, st.unit("A4").Hospital, len(s.linkStatus().Problems)}, "[staffing H2 0]")
}

func TestAnAddressReachesNoProblemAndNoClearColumn(t *testing.T) {
	s := newSite(t)
	const address = "77 Zebulon Street"
	said := s.post("feed", "/cad/messages", []data{
		{"incident": "C", "received": start, "location": address, "phone": "Zebulon 555", "area": address, "lat": address, "stations": address},
		{"unit": address, "status": "available", "at": start}, {"unit": "A1", "status": address, "at": start}, {"event": address},
		{"unit": "A1", "status": "transporting", "hospital": "Home, Zebulon St", "at": start}, {"unit": "A2", "status": "available", "at": address},
		{"unit": "A2", "status": "out_of_service", "reason": address, "at": start},
	}).body
	for _, broken := range []string{`{"location": ` + address + `}`, `<a><Zebulon></a>`, address} {
		said = append(said, s.post("feed", "/cad/messages", broken).fails(http.StatusBadRequest, "invalid")...)
	}
	said = append(said, s.get("admin", "/cad").body...)
	same(t, "stored", s.linkStatus().Stored, 3)
	for _, name := range []string{"surgeline.db", "surgeline.db-wal"} {
		content, err := os.ReadFile(filepath.Join(s.dir, name))
		must(t, err)
		said = append(said, content...)
	}
	same(t, "the address is told or kept in the clear", strings.Contains(string(said), "Zebulon"), false)
}

func TestTheCADAndACrewReportOneEventOnceWithBothTimes(t *testing.T) {
	s := newSite(t)
	s.send("A1", "unit.status", data{"unit": "A1", "status": "at_hospital", "hospital": "H1", "incident": "C"})
	s.clock.Set(minute(3))
	s.deliver(data{"unit": "A1", "incident": "C", "at_hospital": minute(2), "hospital": "riverside"})
	u := s.state("officer").unit("A1")
	same(t, "arrival, the CAD's time, and records", []any{u.ArrivedAt, u.AlsoAt, len(s.log("unit.status"))}, []any{start, minute(2), 2})
}

func TestAQuietLinkWarnsEveryBoardUntilItIsHeardOrSilenced(t *testing.T) {
	s := newSite(t)
	quietAt := func(n int) (quiet []bool) {
		s.clock.Set(minute(n))
		s.send("officer", "hospital.contacted", data{"hospital": "H1"}) // A commit, so that the views are of this instant.
		for _, role := range []string{"officer", "chief", "dispatcher"} {
			quiet = append(quiet, s.state(role).Level.FeedQuiet)
		}
		return slices.Compact(quiet)
	}
	same(t, "never heard", quietAt(20), "[false]")
	status := cadStatus("A1", "available", "", start)
	s.deliver(status)
	s.mapCAD("units: {T9: ignore}")
	for i, sign := range []any{status, "<Heartbeat/>", "[]", `{"messages": []}`, cadStatus("T9", "available", "", start)} {
		same(t, fmt.Sprint("before ", sign), quietAt(34+14*i), "[false]")
		s.deliver(sign)
		s.clock.Set(s.clock.Now().Add(59 * time.Second))
		s.deliver(sign)
		same(t, "keep-alives", len(s.log("feed.noted")), i+1)
	}
	s.clock.Set(minute(100))
	s.deliver(cadStatus("A1", "unheard of", "", start))
	same(t, "after nothing of use", quietAt(105), "[true]")
	s.send("dispatcher", "feed.noted", data{"expected": false})
	same(t, "silenced", quietAt(200), "[false]")
	s.deliver(`{"event": "heartbeat"}`)
	same(t, "heard, then quiet again", quietAt(215), "[true]")
}

func TestDeliveriesOverALimitAreRefusedWhole(t *testing.T) {
	s := newSite(t)
	const one = `{"unit": "A1", "status": "available", "at": "2026-01-05T13:00:00Z"}` + "\n"
	for limit, body := range map[string]string{
		"4096 KiB": one + strings.Repeat(" ", cad.MaxBytes), "2000 messages": strings.Repeat(one, cad.MaxMessages+1),
		"32 levels": strings.Repeat("[", 5000), "of nesting": strings.Repeat("<a>", 5000),
		"10000 records": `{"status": "available", "at": "2026-01-05T13:00:00Z", "unit": [` + strings.Repeat(`"A1",`, cad.MaxRecords) + `"A2"]}`,
	} {
		detail := s.post("feed", "/cad/messages", body).fails(http.StatusRequestEntityTooLarge, "too_large")
		same(t, detail, strings.Contains(detail, limit), true)
	}
	s.post("feed", "/cad/messages", `<!DOCTYPE m [<!ENTITY u "A1">]><m unit="&u;" status="available" at="2026-01-05T13:00:00Z"/>`).fails(http.StatusBadRequest, "invalid")
	same(t, "stored", len(s.log("unit.status")), 0)
	same(t, "one long line", s.deliver(strings.Replace(one, " ", strings.Repeat(" ", 1<<20), 1)).Stored, 1)
}
