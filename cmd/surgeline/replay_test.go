package main

import (
	"bytes"
	"compress/gzip"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"
	"time"

	"github.com/alecthomas/kong"
	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"

	"github.com/surgeline/surgeline/domain/replay"
)

func runReplay(args ...string) (stdout, stderr string, err error) {
	var command replayCmd
	var out, diagnostics strings.Builder
	_, err = kong.Must(&command).Parse(args)
	if err == nil {
		err = command.Run(&console{Out: &out, Err: &diagnostics})
	}
	return out.String(), diagnostics.String(), err
}

func replayResult(t *testing.T, args ...string) (result replay.Result) {
	t.Helper()
	out, _, err := runReplay(append(args, "--format", "json")...)
	must(t, err)
	must(t, json.Unmarshal([]byte(out), &result))
	return result
}

func replayReference(t *testing.T, path ...string) string {
	folder := os.Getenv("SURGELINE_REFERENCE")
	if folder == "" {
		t.Skip("SURGELINE_REFERENCE does not name the folder of scenarios and real exports")
	}
	return filepath.Join(folder, filepath.Join(path...))
}

const inventedExport = `Date,Call,Unit,Received,Dispatched,At Hospital,Cleared
02/03/2026,1,M1,07:58:00,08:00:00,08:20:00,08:51:52
02/03/2026,2,M2,08:05:00,08:10:00,,09:30:00
`

func TestReplayPrintsTheContractsJSONAndExplainsItselfApart(t *testing.T) {
	out, diagnostics, err := runReplay("--plan", "prince-georges", "--fleet", "2", "--date-order", "day-first", "--format", "json", writeFile(t, "input", inventedExport))
	must(t, err)
	const want = `{"levels":[{"at":"2026-03-02T12:58:00Z","level":"normal"},{"at":"2026-03-02T13:10:00Z","level":"II"},` +
		`{"at":"2026-03-02T14:10:00Z","level":"normal"}],"seconds_at_level":{"II":3600,"normal":1920},"peak_committed":2,"peak_pending":1,` +
		`"turnaround":{"count":1,"median_minutes":31.87,"p90_minutes":31.87},"warnings":[]}`
	if got := strings.Join(strings.Fields(out), ""); got != want || !strings.Contains(diagnostics, `at_hospital     "At Hospital"`) {
		t.Errorf("got %s\n%s", got, diagnostics)
	}
}

func TestReplaySumsUpInTheFilesZoneWithTheRostersFleet(t *testing.T) {
	out, _, err := runReplay("--plan", "prince-georges", "--tz", "Europe/Paris", "--map", writeFile(t, "input", "date_order: month-first"),
		"--units", writeFile(t, "input", "unit,type,station\nM1,als,1\nM3,bls,1\nE1,engine,1\n"), writeFile(t, "input", inventedExport))
	must(t, err)
	for _, want := range []string{"with 2 transport units", "Tue 3 Feb 2026 07:58:00 to Tue 3 Feb 2026 08:51:52 (Europe/Paris)",
		"Normal 0 h 54 min 100.0% 1", "median 31.9 min", "uses largest_incident_stations", `line 3: the unit "M2" is not on the roster`} {
		if !strings.Contains(strings.Join(strings.Fields(out), " "), want) {
			t.Errorf("no %q in\n%s", want, out)
		}
	}
}

func TestReplayFailsNamingTheFlagOrFileAndPrintsNoResult(t *testing.T) {
	file := writeFile(t, "input", inventedExport)
	for want, args := range map[string][]string{
		"--fleet N":                 {file},
		"--fleet must be from 1":    {"--fleet", "0", file},
		"--fleet and --units":       {"--fleet", "2", "--units", file, file},
		`--tz "Pacific"`:            {"--fleet", "2", "--tz", "Pacific", file},
		"give --date-order":         {"--fleet", "2", file},
		"--date-order is month":     {"--fleet", "2", "--date-order", "us", file},
		"absent.csv":                {"--fleet", "2", filepath.Join(t.TempDir(), "absent.csv")},
		"no unit of type als":       {"--units", writeFile(t, "input", "unit,type\nE1,engine"), file},
		"line 2: no clear time, so": {"--fleet", "2", writeFile(t, "input", "dispatched,cleared\n2026-01-25 10:00,")},
	} {
		if out, _, err := runReplay(append(args, "--plan", "charles")...); err == nil || !strings.Contains(err.Error(), want) || out != "" {
			t.Errorf("got %v and %q, want %s", err, out, want)
		}
	}
}

func TestReplayGivesEachScenarioItsLevelsToTheSecond(t *testing.T) {
	var cases []struct {
		File, Plan string
		Fleet      int
		Levels     []replay.LevelAt
	}
	expected, err := os.ReadFile(replayReference(t, "scenarios", "expected.json"))
	must(t, err)
	if err := json.Unmarshal(expected, &cases); err != nil || len(cases) == 0 {
		t.Fatalf("no scenarios: %v", err)
	}
	for _, c := range cases {
		result := replayResult(t, "--plan", c.Plan, "--fleet", fmt.Sprint(c.Fleet), replayReference(t, "scenarios", c.File))
		if !reflect.DeepEqual(result.Levels, c.Levels) || len(result.Warnings) > 0 {
			t.Errorf("%s: got %v with %v, want %v", c.File, result.Levels, result.Warnings, c.Levels)
		}
	}
}

func TestReplayGivesTheRealExportsFiguresHoweverTheyAreSaved(t *testing.T) {
	for _, c := range []struct {
		file, zone, want string
		delimiter        rune
	}{
		{"san-francisco-2016-12.csv.gz", "America/Los_Angeles", "38 11 {2185 31.87 47.6}", ','},
		{"new-york-2013-01.tsv.gz", "America/New_York", "292 167 {14275 32.23 46.92}", '\t'},
	} {
		original := replayReference(t, "data", c.file)
		var first replay.Result
		for i, path := range append([]string{original}, resavedExports(t, original, c.delimiter)...) {
			r := replayResult(t, "--plan", "prince-georges", "--fleet", "40", "--tz", c.zone, path)
			if i == 0 {
				first = r
			}
			if got := fmt.Sprint(r.PeakCommitted, r.PeakPending, r.Turnaround); got != c.want || !reflect.DeepEqual(r.Levels, first.Levels) {
				t.Errorf("%s, form %d: got %s with %d levels, want %s with %d", c.file, i, got, len(r.Levels), c.want, len(first.Levels))
			}
		}
	}
}

// resavedExports writes an export again as a workbook of date numbers, and as UTF-16 with a title, semicolons, NULL
// and the day first. Columns after the 28th are not used, and would only slow the test.
func resavedExports(t *testing.T, path string, delimiter rune) []string {
	packed, err := os.ReadFile(path)
	must(t, err)
	unpacked, err := gzip.NewReader(bytes.NewReader(packed))
	must(t, err)
	reader := csv.NewReader(unpacked)
	reader.Comma = delimiter
	rows, err := reader.ReadAll()
	must(t, err)

	text, book := bytes.NewBufferString("Dispatch export\n\n"), excelize.NewFile()
	writer := csv.NewWriter(text)
	writer.Comma = ';'
	sheet, err := book.NewStreamWriter("Sheet1")
	must(t, err)
	for i, row := range rows {
		row = row[:28]
		cells := make([]any, len(row))
		for column, cell := range row {
			if at, err := time.Parse("01/02/2006 03:04:05 PM", cell); err == nil {
				cells[column] = at
				row[column] = at.Format("2/1/06 15:04:05")
				continue
			}
			cells[column] = cell
			if cell == "" {
				row[column] = "NULL"
			}
		}
		must(t, sheet.SetRow(fmt.Sprint("A", i+1), cells))
		must(t, writer.Write(row))
	}
	writer.Flush()
	must(t, sheet.Flush())
	workbook, err := book.WriteToBuffer()
	must(t, err)
	must(t, book.Close())
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text.String())
	must(t, err)
	return []string{writeFile(t, "input", workbook.String()), writeFile(t, "input", wide)}
}
