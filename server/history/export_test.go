package history

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/internal/fuzzseed"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

var newYork = must(time.LoadLocation("America/New_York"))

func scenario(name string, fleet int) replay.Scenario {
	return replay.Scenario{Plan: must(plan.Builtin(name)), Fleet: fleet}
}

func read(content, mapping string, roster ...domain.RosterUnit) (*History, error) {
	opts := Options{Zone: newYork, Roster: roster}
	if mapping != "" {
		var err error
		opts.Map, err = ParseMap("map.yaml", strings.NewReader(mapping))
		if err != nil {
			return nil, err
		}
	}
	return Read("calls.csv", strings.NewReader(content), opts)
}

// responses gives each as "unit received dispatched hospital cleared", in UTC.
func responses(h *History) (all []string) {
	for _, r := range h.Export.Responses {
		line := h.Export.Units[r.Unit]
		for _, at := range []replay.Instant{h.Export.Calls[r.Call].Received, r.Dispatched, r.AtHospital, r.Cleared} {
			if at != 0 {
				line += at.Time().Format(" 01-02T15:04")
			}
		}
		all = append(all, line)
	}
	return all
}

func expectResponses(t *testing.T, content, mapping string, want ...string) *History {
	t.Helper()
	h, err := read(content, mapping)
	if err != nil {
		t.Fatalf("%v in\n%s", err, content)
	}
	if got := responses(h); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q, from\n%s", got, want, content)
	}
	return h
}

const overnight = "M1 01-26T04:50 01-26T04:55 01-26T05:20 01-26T05:45"

func TestColumnsAreRecognisedByMeaning(t *testing.T) {
	const row = "\n7,M1,2026-01-25 23:50,2026-01-25 23:55,2026-01-26 00:20,2026-01-26 00:45"
	for _, header := range []string{
		"incident,unit,received,dispatched,at_hospital,cleared",
		"Master_Incident_Number,Radio_Name,Time_PhonePickUp,Time_Assigned,Time_Arrive_Destination,Time_Call_Cleared",
		"CFS #,Apparatus ID,Alarm Date/Time,Unit Dispatch Date/Time,Hospital Arrival Time,Unit In Service Date/Time",
		"EVENTNO,CALLSIGN,CREATEDAT,ASSIGNEDAT,ATDESTINATION,CLOSEDAT",
		"Event Number,Unit,Call Date and Time,Dispatch Date and Time,Hospital Date and Time,Close Date and Time",
		"call,unit,src_call_received_est,src_dispatch_est,src_arrived_at_hospital_est,src_cleared_est",
		"eResponse.03,eResponse.14,eTimes.01,eTimes.03,eTimes.11,eTimes.13",
		"Incident Number,EMS Unit Call Sign,PSAP Call Date/Time (eTimes.01),Unit Notified by Dispatch Date/Time (eTimes.03)," +
			"Patient Arrived at Destination Date/Time (eTimes.11),Unit Back in Service Date/Time (eTimes.13)",
	} {
		expectResponses(t, header+row, "", overnight)
	}
}

func TestTimesOfDayTakeTheDateBesideThemAndCrossMidnight(t *testing.T) {
	expectResponses(t, "Date,Unit,Received,Dispatched,At Hospital,Clear\n1/25/2026,M1,23:50,23:55,00:20,00:45", "", overnight)
	expectResponses(t, "Call Date,Unit,Call Time,Dispatch,Hospital,At Hosp,Clear\n2026-01-25 00:00:00,M1,2350,2355,329,0020,0045", "", overnight)
	expectResponses(t, "Unit,Received,Dispatch Date,Dispatch Time,Clear Time\nM1,23:50,2026-01-26,00:05,00:45", "",
		"M1 01-26T04:50 01-26T05:05 01-26T05:45")
}

func TestTimesOfDayKeptAsNumbersGetTheirLeadingZerosBack(t *testing.T) {
	const header = "date,unit,dispatched,at hospital,cleared\n"
	expectResponses(t, header+"46047,A,45000,0,53000\n46047,B,1015,4500,10500\n46047,C,235000,235900,500\n46047,D,145000.0,151000,153000", "",
		"A 01-25T09:50 01-25T10:30", "B 01-25T05:10 01-25T05:45 01-25T06:05", "C 01-26T04:50 01-26T04:59 01-26T05:05", "D 01-25T19:50 01-25T20:10 01-25T20:30")
	expectResponses(t, header+"2026-01-25,A,5,45,130\n2026-01-25,B,2300,2330,0\n2026-01-25,C,1200,1230,1300", "",
		"A 01-25T05:05 01-25T05:45 01-25T06:30", "B 01-26T04:00 01-26T04:30 01-26T05:00", "C 01-25T17:00 01-25T17:30 01-25T18:00")
}

func TestARowThatLastsOverADayIsCountedAndPointedOut(t *testing.T) {
	h := expectResponses(t, "unit,dispatched,cleared\nM1,2026-01-25 10:00,2026-02-25 11:00", "", "M1 01-25T15:00 02-25T16:00")
	if notes := strings.Join(h.Notes, " "); !strings.Contains(notes, "over a day, counted as they stand: 1. Check their dates; the first is on line 2.") {
		t.Error(notes)
	}
}

func TestADurationOrACodeIsNotTakenForATime(t *testing.T) {
	h := expectResponses(t, "Unit,Dispatched,Hospital,Hospital Time,Cleared\nM1,2026-01-25 10:00,329,00:32:00,2026-01-25 11:00", "",
		"M1 01-25T15:00 01-25T16:00")
	if !slices.Equal(h.Export.Hospitals, []string{"", "329"}) {
		t.Errorf("hospitals: %q", h.Export.Hospitals)
	}
}

func TestAMapCoversWhatIsNotRecognised(t *testing.T) {
	const mapping = "unit: Wagen\nunit_separator: /\ntransport_units: [M*]\ndate: Tag\ndate_order: day-first\n" +
		"dispatch_time: T1\ncleared: [Tag 2, t2]\nreceived: none\n"
	h := expectResponses(t, "Tag;Wagen;Received;T1;Tag 2;T2\n02/03/2026;M1/E4/M2;09:00;10:00;03/03/2026;11:00", mapping,
		"M1 03-02T15:00 03-03T16:00", "M2 03-02T15:00 03-03T16:00")
	if want := (Reading{"cleared", `"T2" on "Tag 2"`}); !slices.Contains(h.Readings, want) {
		t.Errorf("readings: %v", h.Readings)
	}
}

func TestAMapsCodesAreReadAsTheyAreWritten(t *testing.T) {
	expectResponses(t, "unit,unit type,1.10,1.1\nM1,010,2026-01-25 10:00,2026-01-25 11:00\nE1,8,2026-01-25 10:00,2026-01-25 11:00",
		"transport_types: [010]\ndispatched: 1.10\ncleared: &end 1.1\nclosed: *end", "M1 01-25T15:00 01-25T16:00")
}

func TestDayAndMonthAreSettledByAnyRowOfTheFile(t *testing.T) {
	const first = "unit,dispatched,cleared\nM1,02/03/2026 10:00,02/03/2026 11:00\n"
	for last, want := range map[string]string{
		"M2,02/13/2026 10:00,02/13/2026 11:00": "M1 02-03T15:00 02-03T16:00",
		"M2,13/03/2026 10:00,13/03/2026 11:00": "M1 03-02T15:00 03-02T16:00",
		"M2,02/03/2026 23:30,02/04/2026 00:30": "M1 02-03T15:00 02-03T16:00",
		"M2,02/03/2026 23:30,03/03/2026 00:30": "M1 03-02T15:00 03-02T16:00",
	} {
		if got := responses(must(read(first+last, "")))[0]; got != want {
			t.Errorf("after %s: got %s", last, got)
		}
	}
}

func TestTimesThroughAClockChangeFollowTheirOrder(t *testing.T) {
	rows := []string{"2026-11-01,A,00:40,01:10", "2026-11-01,B,01:20,01:40", "2026-11-01,C,01:50,01:15", "2026-11-01,D,01:05,01:45",
		"2026-11-01,E,01:30,02:10", "2026-11-01,F,02:30,03:00", "2027-03-14,G,01:45,03:15"}
	want := []string{"A 11-01T04:40 11-01T05:10", "B 11-01T05:20 11-01T05:40", "C 11-01T05:50 11-01T06:15", "D 11-01T06:05 11-01T06:45",
		"E 11-01T06:30 11-01T07:10", "F 11-01T07:30 11-01T08:00", "G 03-14T06:45 03-14T07:15"}
	for range 2 {
		expectResponses(t, "date,unit,dispatched,cleared\n"+strings.Join(rows, "\n"), "", want...)
		slices.Reverse(rows)
		slices.Reverse(want)
	}
	expectResponses(t, "unit,dispatched (UTC),cleared\nA,2026-11-01 01:30,2026-11-01T01:30-05:00", "", "A 11-01T01:30 11-01T06:30")
}

func TestOnlyUnitsThatTransportCount(t *testing.T) {
	for kind, want := range map[string]bool{
		"MEDIC": true, "Private": true, "ALS Ambulance": true, "bls": true, "MICU": true, "Ground Transport (ALS Equipped)": true,
		"ALS Engine": false, "paramedic_engine": false, "EMS Supervisor": false, "RESCUE SQUAD": false, "Medic Chase": false,
		"Non-Transport-Medical Treatment (ALS Equipped)": false, "SUPPORT": false, "Airport": false,
	} {
		if isAmbulanceKind(kind) != want {
			t.Errorf("%s: want %v", kind, want)
		}
	}
	const content = "units,dispatched,cleared\nM1 E1 X9,2026-01-25 10:00,2026-01-25 11:00\n"
	h := must(read(content, "", domain.RosterUnit{ID: "m1", Type: domain.ALS}, domain.RosterUnit{ID: "E1", Type: domain.Engine}))
	if got := responses(h); !slices.Equal(got, []string{"M1 01-25T15:00 01-25T16:00"}) || !strings.Contains(fmt.Sprint(h.Warnings), `"X9" is not on the roster`) {
		t.Errorf("got %q, %v", got, h.Warnings)
	}
}

func TestEveryRowLeftOutIsCountedAndExplained(t *testing.T) {
	h := must(read(`Monthly report

unit,unit type,dispatched,cleared
M1,medic,2026-01-25 10:00,2026-01-25 11:00
E1,engine,2026-01-25 10:00,2026-01-25 11:00
M2,medic,2026-01-25 10:00,NULL
M3,medic,2026-01-25 12:00,2026-01-25 11:00
unit,unit type,dispatched,cleared
M4,medic,soon,2026-01-25 11:00
M5,medic,als,2026-01-25 10:00,2026-01-25 11:00
M6,,2026-01-25 10:00,2026-01-25 11:00`, ""))
	want := map[int]string{6: "no clear time", 7: "cleared before", 9: `"dispatched" has "soon"`, 10: "more values", 11: "no type"}
	for _, warning := range h.Warnings {
		if want[warning.Row] == "" || !strings.Contains(warning.Problem, want[warning.Row]) {
			t.Errorf("unexpected %+v", warning)
		}
	}
	notes := strings.Join(h.Notes, " ")
	const account = `Rows read: 7. Taken as ambulances: 4 "MEDIC". Left out: 1 "ENGINE", 1 with no type, 1 with too many values. Repeated headers and totals passed over: 1.`
	if len(h.Warnings) != len(want) || !strings.HasPrefix(notes, account) {
		t.Errorf("%d warnings; %s", len(h.Warnings), notes)
	}
}

func TestWhatCannotBeSettledStopsAndNamesTheFlag(t *testing.T) {
	const times = "2026-01-25 10:00,2026-01-25 11:00"
	for _, c := range []struct{ content, mapping, want string }{
		{"dispatched,cleared\n02/03/2026 10:00,02/03/2026 11:00", "", `calls.csv, line 2: "02/03/2026 10:00" could have its month or its day first, and nothing in the file says which: give --date-order`},
		{"dispatched,cleared\n02/03/2026 10:00,02/13/2026 11:00\n13/02/2026 10:00,", "", `line 3: "13/02/2026 10:00" has its day first, but`},
		{"dispatched,clear,available\n" + times + ",2026-01-25 11:05", "", `either "clear" or "available" could be the cleared column: say which with --map`},
		{"a,cleared\n" + times, "", `the time of dispatch among "a", "cleared": name it with --map`},
		{"dispatched,cleared\n10:00,11:00", "", "date: COLUMN"},
		{"unit type,dispatched,cleared\nRescue," + times, "", `(1 "RESCUE"): say which units transport with --units`},
		{"dispatched,cleared\n", "", "no rows follow the header"},
		{"dispatched,cleared\n" + times, "unit: Wagen", `--map gives "Wagen" for unit`},
		{"", "colour: red", `map.yaml: "colour" is not a field: use received, dispatched,`},
		{"", "unit:", `"unit" needs a value`},
		{"", "unit: [a, b]", "takes one column"},
		{"", "unit: [a", "map.yaml, line 1: this is not valid YAML"},
		{"", "unit: " + strings.Repeat("[", 60_000), "map.yaml, line 1: this is nested too deeply"},
		{"", "Wagen", "map.yaml names no field"},
	} {
		if _, err := read(c.content, c.mapping); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

func FuzzAnyHistoryAndMapGiveLevelsOrAnError(f *testing.F) {
	add := func(content, mapping string) {
		for _, variant := range fuzzseed.Variants(content, 100) {
			f.Add(variant, mapping)
		}
		for _, variant := range fuzzseed.Variants(mapping, 40) {
			f.Add(content, variant)
		}
	}
	add("date,units,type,received,dispatched,at hospital,cleared\n11/1/2026,M1 M2,medic,0110,01:50,01:05,01:30\n", "date_order: mdy")
	add("a;b\n46047,5;46047,6\n", "dispatched: a\ncleared: [a, b]")
	add(record(1, "08:00", "unit.status", `"unit":"A1","status":"dispatched"`), "")
	s := scenario("charles", 3)
	f.Fuzz(func(t *testing.T, content, mapping string) {
		h, err := read(content, mapping)
		if err != nil {
			return
		}
		if result, err := h.Replay(s); err == nil && len(result.Levels) == 0 {
			t.Error("a replay gave no level")
		}
		if p, err := h.Playback(3); err == nil && len(p.Units) < 3 {
			t.Errorf("a fleet of 3 has %d units", len(p.Units))
		}
	})
}
