package server_test

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"net/http"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/domain/report"
)

var reportRouteRoles = map[string]string{
	"GET /report": "officer chief", "GET /report.csv": "officer chief", "GET /report.xlsx": "officer chief", "GET /report.pdf": "officer chief",
	"GET /log.jsonl": "officer",
}

const reportPlan = `name: Example County
time_zone: America/New_York
handoff: {from_level: green}
levels:
  - {id: green, name: Normal}
  - id: amber
    name: Stretched
    when_any: [{measure: committed, at_least: 6}]
    tasks: [{id: call, role: officer, do: Call the chief}]
    on_leaving: {tasks: [{id: thank, role: dispatcher, do: Stand down}]}
  - id: red
    name: Critical
    when_any: [{sustained: amber, for: 1h}]
    leave: {review_every: 30m}
    tasks: [{id: wake, role: officer, do: Wake the chief, replaces: call}]
`

// reportSite runs reportPlan. Its minute 0 is 09:00 on 5 January, agency time.
func reportSite(t *testing.T) *site {
	s := newSite(t)
	s.reportUnder(reportPlan)
	return s
}

func (s *site) reportUnder(source string) {
	p, err := plan.Reopen(source)
	must(s.t, err)
	must(s.t, s.Log.Administer(s.t.Context(), func(state *domain.State, now time.Time) error {
		state.Activate(p, domain.Server, now)
		return nil
	}))
}

// sendAt stores a record at a minute, and gives its id.
func (s *site) sendAt(n int, who, kind string, body data) string {
	s.t.Helper()
	s.clock.Set(minute(n))
	return s.send(who, kind, body).ID
}

func (s *site) arriveAt(n int, unit string) {
	s.clock.Set(minute(n))
	s.waiting(unit, "Zebedee")
}

func (s *site) transferAt(n int, patient string) string {
	return s.sendAt(n, "officer", "patient.transferred", data{"patient": patient, "hospital": "H1", "received_by": "Nurse Zebedee"})
}

func (s *site) clearAt(n int, unit string) string {
	return s.sendAt(n, unit, "unit.status", data{"unit": unit, "status": "available"})
}

func (s *site) reportSection(id, query string) *report.Section {
	return decoded[report.Report](s.get("chief", "/report?section="+id+"&"+query)).Sections[0]
}

// tableIs compares a table's rows, whose cells are parted by bars.
func tableIs(t *testing.T, section *report.Section, title string, want ...string) {
	t.Helper()
	var got []string
	for _, table := range section.Flat() {
		for _, row := range table.Rows {
			if table.Title == title {
				got = append(got, strings.Join(printedRow(table, row), "|"))
			}
		}
	}
	same(t, title, "\n"+strings.Join(got, "\n"), "\n"+strings.Join(want, "\n"))
}

func printedRow(table *report.Table, row []any) (cells []string) {
	for i, cell := range row {
		cells = append(cells, table.Columns[i].Text(cell))
	}
	return cells
}

func TestOffloadFiguresFollowCorrectionsAndAccountForWhatIsLeftOut(t *testing.T) {
	s := reportSite(t)
	for _, unit := range []string{"A1", "A2", "A3", "A4", "A5"} {
		s.arriveAt(0, unit)
	}
	s.transferAt(20, "PA1")
	s.clearAt(25, "A1")
	mistimed := s.transferAt(45, "PA2")
	s.clearAt(60, "A2")
	s.transferAt(61, "PA3")
	s.clearAt(90, "A3")
	s.transferAt(181, "PA4")
	s.clearAt(210, "A4")
	s.sendAt(211, "officer", "record.amended", data{"record": s.transferAt(211, "PA5"), "reason": "Wrong patient", "void": true})
	s.sendAt(211, "officer", "record.amended", data{"record": mistimed, "reason": "Late tap", "at": minute(30)})

	section := s.reportSection("hospitals", "")
	tableIs(t, section, "Offload", "Riverside|4|30.0|181.0|50.0", "All hospitals|4|30.0|181.0|50.0")
	tableIs(t, section, "Offloads, by length", "Riverside|1|1|1|0|1", "All hospitals|1|1|1|0|1")
	// Beyond 30 minutes: 0, 30, 60 and 180.
	tableIs(t, section, "Turnaround", "Riverside|4|60.0|210.0|4.5", "All hospitals|4|60.0|210.0|4.5")
	same(t, "left out", section.LeftOut, "Records left out: 3 (1 of a unit that has not cleared; 1 voided by a correction; 1 with no transfer of care).")

	s.clock.Set(minute(212))
	s.reportUnder(reportPlan + "hospitals: {offload_standard: 10m}")
	same(t, "under the plan of its day", s.reportSection("hospitals", "").Summary, section.Summary)
}

func TestAWaitAcrossMidnightBelongsToItsArrivalAndWithNoTransferIsNeverCalledOffload(t *testing.T) {
	s := reportSite(t)
	s.arriveAt(890, "A1") // 23:50
	s.clearAt(950, "A1")
	section := s.reportSection("hospitals", "from=2026-01-05&to=2026-01-05")
	tableIs(t, section, "Turnaround", "Riverside|1|60.0|60.0|0.5", "All hospitals|1|60.0|60.0|0.5")
	tableIs(t, s.reportSection("hospitals", "from=2026-01-06&to=2026-01-06"), "Turnaround")
	if file := s.get("chief", "/report.csv"); !file.mentions("turnaround only") || file.mentions("ffload") {
		t.Errorf("%s", file.body)
	}
}

func TestADayOnWhichTheClocksChangeHasItsRealHours(t *testing.T) {
	s := reportSite(t)
	s.clock.Set(time.Date(2026, 11, 1, 5, 30, 0, 0, time.UTC)) // the first 01:30
	s.send("officer", "level.set", data{"level": "amber", "reason": "Storm"})
	s.clock.Set(time.Date(2026, 11, 2, 12, 0, 0, 0, time.UTC))
	s.commit(0)
	tableIs(t, s.reportSection("levels", "from=2026-03-08&to=2026-03-08"), "Hours at each level, by day", "Sun 8 Mar|23.0|0.0|0.0")
	tableIs(t, s.reportSection("levels", "from=2026-11-01&to=2026-11-09"), "Hours at each level, by day", "Sun 1 Nov|24.0|1.0|0.0", "Mon 2 Nov|7.0|0.0|0.0")
	tableIs(t, s.reportSection("levels", "from=2026-08-31&to=2026-11-01"), "Hours at each level, by month",
		"Aug 2026|24.0|0.0|0.0", "Sep 2026|720.0|0.0|0.0", "Oct 2026|744.0|0.0|0.0", "Nov 2026|24.0|1.0|0.0")
	same(t, "episode", s.reportSection("episodes", "").Parts[0].Summary,
		"2026-11-01 01:30 EDT to 2026-11-01 01:30 EST, 1.0 hours. 0 of 2 tasks closed. Cause: Set by officer: Storm")
}

func TestAnEpisodeIsToldWholeUnderThePlanOfItsDay(t *testing.T) {
	s := reportSite(t)
	s.clock.Set(minute(30))
	s.commit(6)
	s.sendAt(35, "officer", "task.closed", data{"task": fmt.Sprint("call@", minute(30).UnixMilli()), "outcome": "done"})
	s.sendAt(120, "officer", "level.reviewed", data{"level": "red"})
	s.commit(2)
	s.sendAt(150, "officer", "level.set", data{"level": "green", "reason": "Quiet again"})
	s.clock.Set(minute(180))
	s.reportUnder(strings.NewReplacer("Call the chief", "Text the chief", "Critical", "Dire").Replace(reportPlan))

	tableIs(t, s.reportSection("levels", ""), "Time at each level", "Normal|1.0|33.3|2", "Stretched|1.0|33.3|1", "Dire|0.0|0.0|0", "Critical|1.0|33.3|1")
	section := s.reportSection("episodes", "")
	tableIs(t, section, "Episodes", "1|2026-01-05 09:30 EST|2.0|Critical|6 of 10 committed (60%)|1|1|3|1")
	tableIs(t, section, "Episode timeline",
		"1|2026-01-05 09:30 EST|Rose to Stretched|6 of 10 committed (60%)|",
		"1|2026-01-05 10:30 EST|Rose to Critical|Stretched or higher for 1 h|",
		"1|2026-01-05 11:00 EST|Review|Kept Critical|officer",
		"1|2026-01-05 11:30 EST|Override to Normal|Quiet again (until 2026-01-05 12:30 EST)|officer",
		"1|2026-01-05 11:30 EST|Fell to Normal|By override; 2 of 10 committed (20%), 0 calls pending|")
	tableIs(t, section, "Episode tasks",
		"1|Stretched: Call the chief|officer|2026-01-05 09:30 EST|Done|officer|2026-01-05 09:35 EST|1",
		"1|Critical: Wake the chief|officer|2026-01-05 10:30 EST|Not closed|||0",
		"1|Leaving Stretched: Stand down|dispatcher|2026-01-05 11:30 EST|Not closed|||0")
}

func (s *site) handAt(n int, from, to string) {
	s.sendAt(n, to, "handoff.accepted", data{
		"handoff": from + to, "from_unit": from, "to_unit": to, "hospital": "H1", "patients": []string{"P" + from}, "approved_by_radio": "Duty officer",
	})
}

func TestHandoffsGiveBackTheGiversWaitLessTheReceiversExtra(t *testing.T) {
	s := reportSite(t)
	for _, unit := range []string{"A1", "A2", "A3", "A4", "A5"} {
		s.arriveAt(0, unit)
	}
	s.handAt(10, "A1", "A3")
	s.handAt(20, "A2", "A3")
	s.handAt(21, "A4", "A5")
	s.clearAt(50, "A1")
	s.transferAt(70, "PA3")
	s.transferAt(80, "PA2")
	s.transferAt(100, "PA1")
	section := s.reportSection("handoffs", "")
	tableIs(t, section, "Handoffs",
		"2026-01-05 09:10 EST|Riverside|A1 to A3|1|Duty officer, by radio|90|30|60|",
		"2026-01-05 09:20 EST|Riverside|A2 to A3|1|Duty officer, by radio|60|0|60|",
		"2026-01-05 09:21 EST|Riverside|A4 to A5|1|Duty officer, by radio||||")
	same(t, "summary", section.Summary, "3 handoffs of 3 patients gave back 2.0 unit-hours: givers were spared 2.5, and receivers waited 0.5 more.")
	hospitals := s.reportSection("hospitals", "")
	tableIs(t, hospitals, "Offload", "Riverside|3|80.0|100.0|0.0", "All hospitals|3|80.0|100.0|0.0")
	tableIs(t, hospitals, "Turnaround", "Riverside|1|50.0|50.0|0.0", "All hospitals|1|50.0|50.0|0.0")
}

// deskDay has one of everything that the desk's sections list.
func (s *site) deskDay(facility string) {
	s.sendAt(0, "dispatcher", "incident.opened", data{"incident": "C1", "pattern": "BLS0", "location": "1 Zebedee Road"})
	s.send("dispatcher", "incident.opened", data{"incident": "C2", "pattern": "ALS1"})
	s.send("dispatcher", "incident.opened", data{"incident": "C3", "pattern": "BLS0"})
	s.send("dispatcher", "incident.opened", data{"incident": "T1", "transfer": data{"code": 2, "miles": 80.5, "from": "H2", "to": facility}})
	s.sendAt(1, "dispatcher", "incident.held", data{"incident": "C1"})
	s.sendAt(5, "dispatcher", "transfer.declined", data{"incident": "T1", "reason": "peak_hours"})
	s.sendAt(10, "E1", "responder.departed", data{"unit": "E1", "incident": "C1", "for_incident": "C2", "acuity": 3, "location": "Zebedee's porch",
		"checks": data{"time_dependent": true, "no_closer_unit": true, "needs_no_treatment": true, "patient_informed": true, "dispatch_notified": true}})
	s.sendAt(15, "dispatcher", "incident.contacted", data{"incident": "C1", "reached": true, "note": "Zebedee is comfortable"})
	s.sendAt(25, "dispatcher", "assignment.made", data{"assignment": "X", "unit": "A1", "incident": "C1"})
	s.sendAt(37, "A1", "unit.status", data{"unit": "A1", "status": "on_scene"})
	s.sendAt(38, "A1", "response.reported", data{"unit": "A1", "incident": "C1", "exception": "traffic"})
	s.sendAt(40, "A1", "response.reported", data{"unit": "A1", "incident": "C1", "exception": "weather"})
	s.arriveAt(40, "A2")
	s.sendAt(70, "A2", "report.filed", data{"report": "PA2"})
}

func TestTheDesksRecordsAreListedWithTheirTimes(t *testing.T) {
	s := reportSite(t)
	s.deskDay("Lakeside")
	tableIs(t, s.reportSection("held", ""), "Held calls",
		"2026-01-05 09:00 EST|C1|BLS0|dispatcher|25.0|1|Ambulance sent", "2026-01-05 09:00 EST|C3|BLS0|||0|Still waiting")
	tableIs(t, s.reportSection("departures", ""), "Departures",
		"2026-01-05 09:10 EST|E1|C1|C2|3|27.0|E1 left a level 3 patient. Only a level 4 or 5 patient may be left.")
	tableIs(t, s.reportSection("transfers", ""), "Declined transfers",
		"2026-01-05 09:00 EST|2026-01-05 09:05 EST|T1|Hillcrest|Lakeside|2|80.5|peak hours|dispatcher")
	tableIs(t, s.reportSection("exceptions", ""), "Exceptions", "2026-01-05 09:40 EST|A1|C1|weather|12.0|A1")
	owed := s.reportSection("owed", "")
	tableIs(t, owed, "Reports owed or late", "2026-01-06 09:10 EST|E1|C1|Departure|not yet due||-23.0")
	same(t, "summary", owed.Summary, "2 full reports became owed (1 filed on time, 1 not yet due).")
	for _, path := range []string{"/report", "/report.csv", "/log.jsonl"} {
		if file := s.get("officer", path); !file.mentions("Lakeside") || file.mentions("Zebedee") || file.mentions("Fall") {
			t.Errorf("%s: %s", path, file.body)
		}
	}
}

func TestSpreadsheetsAgreeWithTheScreenAndKeepTextAsText(t *testing.T) {
	for _, name := range []string{"=1+1", "+1", "-1", "@SUM(A1)", " =1,\"2\"", "_x0041_ <é>"} {
		t.Run(name, func(t *testing.T) {
			s := newSite(t)
			s.reportUnder(strings.NewReplacer("Example County", "'"+name+"'", "Normal", "'"+name+"'").Replace(reportPlan))
			s.deskDay(name)
			s.commit(6)
			file := s.get("chief", "/report.csv")
			same(t, "name", file.header.Get("Content-Disposition"), `attachment; filename="surgeline-report-2025-12-23-to-2026-01-05.csv"`)
			reader := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(file.body, []byte("\ufeff"))))
			reader.FieldsPerRecord = -1
			lines, err := reader.ReadAll()
			must(t, err)
			for _, cell := range slices.Concat(lines...) {
				if strings.IndexAny(strings.TrimSpace(cell), "=+-@") == 0 && cell != "-23.0" {
					t.Errorf("a spreadsheet would run %q", cell)
				}
			}
			book, err := excelize.OpenReader(bytes.NewReader(s.get("chief", "/report.xlsx").body))
			must(t, err)
			defer book.Close()
			for _, section := range decoded[report.Report](s.get("chief", "/report")).Sections {
				for _, table := range section.Flat() {
					first := slices.IndexFunc(lines, func(line []string) bool { return slices.Equal(line, []string{table.Title}) }) + 2
					agreeWithSheets(t, table, lines[first:], book)
				}
			}
			facility, err := book.GetCellValue("Declined transfers", "E4")
			same(t, "facility", []any{facility, err}, []any{name, nil})
			same(t, "a negative number", file.mentions(",-23.0\r\n"), true)
		})
	}
}

func agreeWithSheets(t *testing.T, table *report.Table, lines [][]string, book *excelize.File) {
	for n, row := range table.Rows {
		for i, want := range printedRow(table, row) {
			same(t, table.Title+" in CSV", strings.TrimPrefix(lines[n][i], "'"), want)
			cell, _ := excelize.CoordinatesToCellName(i+1, n+4)
			value, _ := book.GetCellValue(table.Title, cell)
			formula, _ := book.GetCellFormula(table.Title, cell)
			kind, _ := book.GetCellType(table.Title, cell)
			_, isText := row[i].(string)
			same(t, table.Title+" "+cell, []any{value, formula, kind == excelize.CellTypeInlineString}, []any{want, "", isText})
		}
	}
}

func TestAPeriodThatCannotBeIsRefusedByName(t *testing.T) {
	s := reportSite(t)
	for query, want := range map[string]string{
		"from=2026-02-30": `"from" should be a real date`, "to=5/1/2026": `"to" should be a real date`, "section=all": "levels, hospitals",
		"from=2026-01-06&to=2026-01-05": "before it starts", "from=1990-01-01": "3660 days at most",
	} {
		if detail := s.get("chief", "/report.pdf?"+query).fails(http.StatusBadRequest, "invalid"); !strings.Contains(detail, want) {
			t.Errorf("%s: %s", query, detail)
		}
	}
	same(t, "before the log", s.reportSection("levels", "to=2020-01-01").Summary, "The log does not cover this period. It began at 2026-01-05 09:00 EST.")
}
