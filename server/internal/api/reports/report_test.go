package reports_test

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
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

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
func reportSite(t *testing.T) *Site {
	s := NewSite(t)
	reportUnder(s, reportPlan)
	return s
}

func reportUnder(s *Site, source string) {
	p, err := plan.Reopen(source)
	Must(s.T, err)
	Must(s.T, s.Log.Administer(s.T.Context(), func(state *domain.State, now time.Time) error {
		state.Activate(p, domain.Server, now)
		return nil
	}))
}

// sendAt stores a record at a minute, and gives its id.
func sendAt(s *Site, n int, who, kind string, body Data) string {
	s.T.Helper()
	s.Clock.Set(Minute(n))
	return s.Send(who, kind, body).ID
}

func arriveAt(s *Site, n int, unit string) {
	s.Clock.Set(Minute(n))
	s.WaitAtHospital(unit, "Zebedee")
}

func transferAt(s *Site, n int, patient string) string {
	return sendAt(s, n, "officer", "patient.transferred",
		Data{"patient": patient, "hospital": "H1", "received_by": "Nurse Zebedee"})
}

func clearAt(s *Site, n int, unit string) string {
	return sendAt(s, n, unit, "unit.status", Data{"unit": unit, "status": "available"})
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
	Same(t, title, "\n"+strings.Join(got, "\n"), "\n"+strings.Join(want, "\n"))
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
		arriveAt(s, 0, unit)
	}
	transferAt(s, 20, "PA1")
	clearAt(s, 25, "A1")
	mistimed := transferAt(s, 45, "PA2")
	clearAt(s, 60, "A2")
	transferAt(s, 61, "PA3")
	clearAt(s, 90, "A3")
	transferAt(s, 181, "PA4")
	clearAt(s, 210, "A4")
	sendAt(s, 211, "officer", "record.amended",
		Data{"record": transferAt(s, 211, "PA5"), "reason": "Wrong patient", "void": true})
	sendAt(s, 211, "officer", "record.amended", Data{"record": mistimed, "reason": "Late tap", "at": Minute(30)})

	section := s.ReportSection("hospitals", "")
	tableIs(t, section, "Offload", "Riverside|4|30.0|181.0|50.0", "All hospitals|4|30.0|181.0|50.0")
	tableIs(t, section, "Offloads, by length", "Riverside|1|1|1|0|1", "All hospitals|1|1|1|0|1")
	// Beyond 30 minutes: 0, 30, 60 and 180.
	tableIs(t, section, "Turnaround", "Riverside|4|60.0|210.0|4.5", "All hospitals|4|60.0|210.0|4.5")
	Same(t, "left out", section.LeftOut,
		"Records left out: 3 (1 of a unit that has not cleared; 1 voided by a correction; 1 with no transfer of care).")

	s.Clock.Set(Minute(212))
	reportUnder(s, reportPlan+"hospitals: {offload_standard: 10m}")
	Same(t, "under the plan of its day", s.ReportSection("hospitals", "").Summary, section.Summary)
}

func TestAWaitAcrossMidnightBelongsToItsArrivalAndWithNoTransferIsNeverCalledOffload(t *testing.T) {
	s := reportSite(t)
	arriveAt(s, 890, "A1") // 23:50
	clearAt(s, 950, "A1")
	section := s.ReportSection("hospitals", "from=2026-01-05&to=2026-01-05")
	tableIs(t, section, "Turnaround", "Riverside|1|60.0|60.0|0.5", "All hospitals|1|60.0|60.0|0.5")
	tableIs(t, s.ReportSection("hospitals", "from=2026-01-06&to=2026-01-06"), "Turnaround")
	if file := s.Get("chief", "/report.csv"); !file.Mentions("turnaround only") || file.Mentions("ffload") {
		t.Errorf("%s", file.Body)
	}
}

func TestADayOnWhichTheClocksChangeHasItsRealHours(t *testing.T) {
	s := reportSite(t)
	s.Clock.Set(time.Date(2026, 11, 1, 5, 30, 0, 0, time.UTC)) // the first 01:30
	s.Send("officer", "level.set", Data{"level": "amber", "reason": "Storm"})
	s.Clock.Set(time.Date(2026, 11, 2, 12, 0, 0, 0, time.UTC))
	s.CommitUnits(0)
	tableIs(t, s.ReportSection("levels", "from=2026-03-08&to=2026-03-08"), "Hours at each level, by day",
		"Sun 8 Mar|23.0|0.0|0.0")
	tableIs(t, s.ReportSection("levels", "from=2026-11-01&to=2026-11-09"), "Hours at each level, by day",
		"Sun 1 Nov|24.0|1.0|0.0", "Mon 2 Nov|7.0|0.0|0.0")
	tableIs(t, s.ReportSection("levels", "from=2026-08-31&to=2026-11-01"), "Hours at each level, by month",
		"Aug 2026|24.0|0.0|0.0", "Sep 2026|720.0|0.0|0.0", "Oct 2026|744.0|0.0|0.0", "Nov 2026|24.0|1.0|0.0")
	Same(t, "episode", s.ReportSection("episodes", "").Parts[0].Summary,
		"2026-11-01 01:30 EDT to 2026-11-01 01:30 EST, 1.0 hours. 0 of 2 tasks closed. Cause: Set by officer: Storm")
}

func TestAnEpisodeIsToldWholeUnderThePlanOfItsDay(t *testing.T) {
	s := reportSite(t)
	s.Clock.Set(Minute(30))
	s.CommitUnits(6)
	sendAt(s, 35, "officer", "task.closed",
		Data{"task": fmt.Sprint("call@", Minute(30).UnixMilli()), "outcome": "done"})
	sendAt(s, 120, "officer", "level.reviewed", Data{"level": "red"})
	s.CommitUnits(2)
	sendAt(s, 150, "officer", "level.set", Data{"level": "green", "reason": "Quiet again"})
	s.Clock.Set(Minute(180))
	reportUnder(s, strings.NewReplacer("Call the chief", "Text the chief", "Critical", "Dire").Replace(reportPlan))

	tableIs(t, s.ReportSection("levels", ""), "Time at each level", "Normal|1.0|33.3|2", "Stretched|1.0|33.3|1",
		"Dire|0.0|0.0|0", "Critical|1.0|33.3|1")
	section := s.ReportSection("episodes", "")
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

func handAt(s *Site, n int, from, to string) {
	sendAt(s, n, to, "handoff.accepted", Data{
		"handoff": from + to, "from_unit": from, "to_unit": to, "hospital": "H1", "patients": []string{"P" + from},
		"approved_by_radio": "Duty officer",
	})
}

func TestHandoffsGiveBackTheGiversWaitLessTheReceiversExtra(t *testing.T) {
	s := reportSite(t)
	for _, unit := range []string{"A1", "A2", "A3", "A4", "A5"} {
		arriveAt(s, 0, unit)
	}
	handAt(s, 10, "A1", "A3")
	handAt(s, 20, "A2", "A3")
	handAt(s, 21, "A4", "A5")
	clearAt(s, 50, "A1")
	transferAt(s, 70, "PA3")
	transferAt(s, 80, "PA2")
	transferAt(s, 100, "PA1")
	section := s.ReportSection("handoffs", "")
	tableIs(t, section, "Handoffs",
		"2026-01-05 09:10 EST|Riverside|A1 to A3|1|Duty officer, by radio|90|30|60|",
		"2026-01-05 09:20 EST|Riverside|A2 to A3|1|Duty officer, by radio|60|0|60|",
		"2026-01-05 09:21 EST|Riverside|A4 to A5|1|Duty officer, by radio||||")
	Same(t, "summary", section.Summary,
		"3 handoffs of 3 patients gave back 2.0 unit-hours: givers were spared 2.5, and receivers waited 0.5 more.")
	hospitals := s.ReportSection("hospitals", "")
	tableIs(t, hospitals, "Offload", "Riverside|3|80.0|100.0|0.0", "All hospitals|3|80.0|100.0|0.0")
	tableIs(t, hospitals, "Turnaround", "Riverside|1|50.0|50.0|0.0", "All hospitals|1|50.0|50.0|0.0")
}

// deskDay has one of everything that the desk's sections list.
func deskDay(s *Site, facility string) {
	sendAt(s, 0, "dispatcher", "incident.opened",
		Data{"incident": "C1", "pattern": "BLS0", "location": "1 Zebedee Road"})
	s.Send("dispatcher", "incident.opened", Data{"incident": "C2", "pattern": "ALS1"})
	s.Send("dispatcher", "incident.opened", Data{"incident": "C3", "pattern": "BLS0"})
	s.Send("dispatcher", "incident.opened",
		Data{"incident": "T1", "transfer": Data{"code": 2, "miles": 80.5, "from": "H2", "to": facility}})
	sendAt(s, 1, "dispatcher", "incident.held", Data{"incident": "C1"})
	sendAt(s, 5, "dispatcher", "transfer.declined", Data{"incident": "T1", "reason": "peak_hours"})
	sendAt(s, 10, "E1", "responder.departed",
		Data{"unit": "E1", "incident": "C1", "for_incident": "C2", "acuity": 3, "location": "Zebedee's porch",
			"checks": Data{
				"time_dependent": true, "no_closer_unit": true, "needs_no_treatment": true, "patient_informed": true,
				"dispatch_notified": true,
			}})
	sendAt(s, 15, "dispatcher", "incident.contacted",
		Data{"incident": "C1", "reached": true, "note": "Zebedee is comfortable"})
	sendAt(s, 25, "dispatcher", "assignment.made", Data{"assignment": "X", "unit": "A1", "incident": "C1"})
	sendAt(s, 37, "A1", "unit.status", Data{"unit": "A1", "status": "on_scene"})
	sendAt(s, 38, "A1", "response.reported", Data{"unit": "A1", "incident": "C1", "exception": "traffic"})
	sendAt(s, 40, "A1", "response.reported", Data{"unit": "A1", "incident": "C1", "exception": "weather"})
	arriveAt(s, 40, "A2")
	sendAt(s, 70, "A2", "report.filed", Data{"report": "PA2"})
}

func TestTheDesksRecordsAreListedWithTheirTimes(t *testing.T) {
	s := reportSite(t)
	deskDay(s, "Lakeside")
	tableIs(t, s.ReportSection("held", ""), "Held calls",
		"2026-01-05 09:00 EST|C1|BLS0|dispatcher|25.0|1|Ambulance sent",
		"2026-01-05 09:00 EST|C3|BLS0|||0|Still waiting")
	tableIs(t, s.ReportSection("departures", ""), "Departures",
		"2026-01-05 09:10 EST|E1|C1|C2|3|27.0|E1 left a level 3 patient. Only a level 4 or 5 patient may be left.")
	tableIs(t, s.ReportSection("transfers", ""), "Declined transfers",
		"2026-01-05 09:00 EST|2026-01-05 09:05 EST|T1|Hillcrest|Lakeside|2|80.5|peak hours|dispatcher")
	tableIs(t, s.ReportSection("exceptions", ""), "Exceptions", "2026-01-05 09:40 EST|A1|C1|weather|12.0|A1")
	owed := s.ReportSection("owed", "")
	tableIs(t, owed, "Reports owed or late", "2026-01-06 09:10 EST|E1|C1|Departure|not yet due||-23.0")
	Same(t, "summary", owed.Summary, "2 full reports became owed (1 filed on time, 1 not yet due).")
	for _, path := range []string{"/report", "/report.csv", "/log.jsonl"} {
		if file := s.Get("officer", path); !file.Mentions("Lakeside") || file.Mentions("Zebedee") ||
			file.Mentions("Fall") {
			t.Errorf("%s: %s", path, file.Body)
		}
	}
}

func TestSpreadsheetsAgreeWithTheScreenAndKeepTextAsText(t *testing.T) {
	for _, name := range []string{"=1+1", "+1", "-1", "@SUM(A1)", " =1,\"2\"", "_x0041_ <é>"} {
		t.Run(name, func(t *testing.T) {
			s := NewSite(t)
			reportUnder(s,
				strings.NewReplacer("Example County", "'"+name+"'", "Normal", "'"+name+"'").Replace(reportPlan))
			deskDay(s, name)
			s.CommitUnits(6)
			file := s.Get("chief", "/report.csv")
			Same(t, "name", file.Header.Get("Content-Disposition"),
				`attachment; filename="surgeline-report-2025-12-23-to-2026-01-05.csv"`)
			reader := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(file.Body, []byte("\ufeff"))))
			reader.FieldsPerRecord = -1
			lines, err := reader.ReadAll()
			Must(t, err)
			for _, cell := range slices.Concat(lines...) {
				if strings.IndexAny(strings.TrimSpace(cell), "=+-@") == 0 && cell != "-23.0" {
					t.Errorf("a spreadsheet would run %q", cell)
				}
			}
			book, err := excelize.OpenReader(bytes.NewReader(s.Get("chief", "/report.xlsx").Body))
			Must(t, err)
			defer book.Close()
			for _, section := range Decoded[report.Report](s.Get("chief", "/report")).Sections {
				for _, table := range section.Flat() {
					first := slices.IndexFunc(lines, func(line []string) bool {
						return slices.Equal(line, []string{table.Title})
					}) + 2
					agreeWithSheets(t, table, lines[first:], book)
				}
			}
			facility, err := book.GetCellValue("Declined transfers", "E4")
			Same(t, "facility", []any{facility, err}, []any{name, nil})
			Same(t, "a negative number", file.Mentions(",-23.0\r\n"), true)
		})
	}
}

func agreeWithSheets(t *testing.T, table *report.Table, lines [][]string, book *excelize.File) {
	for n, row := range table.Rows {
		for i, want := range printedRow(table, row) {
			Same(t, table.Title+" in CSV", strings.TrimPrefix(lines[n][i], "'"), want)
			cell, _ := excelize.CoordinatesToCellName(i+1, n+4)
			value, _ := book.GetCellValue(table.Title, cell)
			formula, _ := book.GetCellFormula(table.Title, cell)
			kind, _ := book.GetCellType(table.Title, cell)
			_, isText := row[i].(string)
			Same(t, table.Title+" "+cell, []any{value, formula, kind == excelize.CellTypeInlineString},
				[]any{want, "", isText})
		}
	}
}

func TestAPeriodThatCannotBeIsRefusedByName(t *testing.T) {
	s := reportSite(t)
	for query, want := range map[string]string{
		"from=2026-02-30": `"from" should be a real date`, "to=5/1/2026": `"to" should be a real date`,
		"section=all":                   "levels, hospitals",
		"from=2026-01-06&to=2026-01-05": "before it starts", "from=1990-01-01": "3660 days at most",
	} {
		if detail := s.Get("chief", "/report.pdf?"+query).Fails(http.StatusBadRequest,
			"invalid"); !strings.Contains(detail, want) {
			t.Errorf("%s: %s", query, detail)
		}
	}
	Same(t, "before the log", s.ReportSection("levels", "to=2020-01-01").Summary,
		"The log does not cover this period. It began at 2026-01-05 09:00 EST.")
}
