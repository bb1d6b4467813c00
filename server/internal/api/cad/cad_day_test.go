package cad_test

import (
	"bytes"
	"compress/gzip"
	"encoding/csv"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/history"
	. "github.com/surgeline/surgeline/server/internal/apitest"
	"github.com/surgeline/surgeline/sync"
)

const exportMapping = `
time_zone: America/Los_Angeles
time_format: MM/DD/YYYY hh:mm:ss a
fields: {incident: Call Number, unit: Unit ID, dispatched: Dispatch DtTm, en_route: Response DtTm, on_scene: On Scene DtTm,
  transporting: Transport DtTm, at_hospital: Hospital DtTm, cleared: Available DtTm, location: none}
units: {"*": ignore}
`

func TestADayOfSanFranciscoThroughTheLinkGivesTheFilesTimes(t *testing.T) {
	reference := os.Getenv("SURGELINE_REFERENCE")
	if reference == "" {
		t.Skip("SURGELINE_REFERENCE is not set")
	}
	file, err := os.Open(filepath.Join(reference, "data", "san-francisco-2016-12.csv.gz"))
	Must(t, err)
	defer file.Close()
	unpacked, err := gzip.NewReader(file)
	Must(t, err)
	compareLinkWithFile(t, unpacked, 400)
}

func TestAnInventedDayThroughTheLinkGivesTheFilesTimes(t *testing.T) {
	rows := `Call Number,Unit ID,Unit Type,Call Date,Dispatch DtTm,Response DtTm,On Scene DtTm,Transport DtTm,Hospital DtTm,Available DtTm
9,M1,MEDIC,01/01/2017,~01:00:00 AM,~01:00:00 AM,~01:08:00 AM,~01:20:00 AM,~01:35:00 AM,~02:05:00 AM
9,E7,ENGINE,01/01/2017,~01:00:00 AM,,~01:04:00 AM,,,~01:19:00 AM
3,M1,MEDIC,01/01/2017,~02:05:00 AM,~02:05:00 AM,~02:15:00 AM,,,~02:15:00 AM
4,M2,MEDIC,01/01/2017,~12:30:00 PM,,,,,~12:30:00 PM
5,M3,PRIVATE,01/01/2017,~11:50:00 PM,,~11:58:00 PM,~11:58:00 PM,01/02/2017 12:20:00 AM,01/02/2017 12:20:00 AM
`
	compareLinkWithFile(t, strings.NewReader(strings.ReplaceAll(rows, "~", "01/01/2017 ")), 4)
}

// compareLinkWithFile sends each row of 1 January as a message, shuffled and a quarter of them twice, and reads the
// same rows with history. Every time of every ambulance must be in the log once, with nothing else. Folded in the
// log's order, each unit must also stand, after each of its instants, where the file has it.
func compareLinkWithFile(t *testing.T, file io.Reader, atLeast int) {
	s := NewSite(t)
	messages, day := dayOf(t, file)
	zone, err := time.LoadLocation("America/Los_Angeles")
	Must(t, err)
	order, err := history.ParseDateOrder("month-first")
	Must(t, err)
	read, err := history.Read("day.csv", day, history.Options{Zone: zone, Map: history.Map{DateOrder: order}})
	Must(t, err)
	var roster domain.Roster
	for _, id := range read.Export.Units[1:] {
		roster.Units = append(roster.Units, domain.RosterUnit{ID: id, Type: domain.ALS})
	}
	Decoded[Data](s.Post("admin", "/roster", roster))
	mapCAD(s, exportMapping)

	messages = slices.Concat(messages, messages[:1+len(messages)/4])
	rand.New(rand.NewPCG(1, 2)).Shuffle(len(messages), func(i, j int) {
		messages[i], messages[j] = messages[j], messages[i]
	})
	for batch := range slices.Chunk(messages, 1+len(messages)/10) {
		Same(t, "problems", deliver(s, batch).Problems, "[]")
	}
	logged := loggedStatuses(s)
	var want, got []string
	for _, r := range read.Export.Responses {
		for _, step := range stepsOf(read.Export, r) {
			want = append(want, step.String())
		}
	}
	for _, step := range logged {
		got = append(got, step.String())
	}
	Same(t, "times", slices.Sorted(slices.Values(got)), slices.Compact(slices.Sorted(slices.Values(want))))
	sound := compareStandings(t, read.Export, logged)
	t.Logf("%d messages, %d times of %d responses, of which %d are sound", len(messages), len(got),
		len(read.Export.Responses), sound)
	Same(t, "enough was compared, with no inbox noise", []any{sound >= atLeast, len(s.State("officer").Inbox)},
		"[true 0]")
}

func dayOf(t *testing.T, file io.Reader) (messages []map[string]string, day io.Reader) {
	rows, err := csv.NewReader(file).ReadAll()
	Must(t, err)
	header := rows[0]
	rows = slices.DeleteFunc(rows[1:], func(row []string) bool {
		return row[slices.Index(header, "Call Date")] != "01/01/2017"
	})
	for _, row := range rows {
		message := map[string]string{}
		for i, name := range header {
			if strings.Contains(exportMapping, name) {
				message[name] = row[i]
			}
		}
		messages = append(messages, message)
	}
	var text bytes.Buffer
	Must(t, csv.NewWriter(&text).WriteAll(append([][]string{header}, rows...)))
	return messages, &text
}

type unitStep struct {
	Unit, Incident, Status string
	at                     time.Time
	id                     string
}

func (s unitStep) String() string {
	return fmt.Sprint(s.Unit, " ", s.at.UTC().Format(time.RFC3339), " ", s.Incident, " ", s.Status)
}

func stepsOf(e *replay.Export, r replay.Response) (steps []unitStep) {
	statuses := strings.Fields("dispatched en_route on_scene transporting at_hospital available")
	for i, at := range []replay.Instant{r.Dispatched, r.EnRoute, r.OnScene, r.Transporting, r.AtHospital, r.Cleared} {
		if at != 0 {
			steps = append(steps,
				unitStep{Unit: e.Units[r.Unit], Incident: e.Calls[r.Call].ID, Status: statuses[i], at: at.Time()})
		}
	}
	return steps
}

// loggedStatuses is in the order that the state follows: by time, then by id.
func loggedStatuses(s *Site) (steps []unitStep) {
	Must(s.T, s.Log.Rows(s.T.Context(), 0, -1, func(row sync.Row) error {
		if row.Kind == "unit.status" {
			step := Decoded[unitStep](Reply{T: s.T, Body: row.Data})
			step.at = row.At
			step.id = row.ID
			steps = append(steps, step)
		}
		return nil
	}))
	slices.SortFunc(steps, func(a, b unitStep) int { return strings.Compare(a.id, b.id) })
	slices.SortStableFunc(steps, func(a, b unitStep) int { return a.at.Compare(b.at) })
	return steps
}

// compareStandings leaves out the responses that do not say where their unit stood: those with no dispatch or clear,
// with times out of order, or that overlap another of the same unit. It gives how many are left.
func compareStandings(t *testing.T, e *replay.Export, logged []unitStep) (sound int) {
	want, got := map[string]string{}, map[string]string{}
	for _, step := range logged {
		got[fmt.Sprint(step.Unit, step.at.UTC())] = step.String()
	}
	responses := slices.SortedFunc(slices.Values(e.Responses), func(a, b replay.Response) int {
		return int(a.Dispatched - b.Dispatched + a.Cleared - b.Cleared)
	})
	for _, r := range responses {
		steps := stepsOf(e, r)
		overlaps := slices.ContainsFunc(responses, func(o replay.Response) bool {
			return o != r && o.Unit == r.Unit && o.Dispatched < r.Cleared && r.Dispatched < o.Cleared
		})
		if !r.Committed().Valid() || overlaps || !slices.IsSortedFunc(steps, func(a, b unitStep) int {
			return a.at.Compare(b.at)
		}) {
			continue
		}
		sound++
		for _, step := range steps {
			want[fmt.Sprint(step.Unit, step.at.UTC())] = step.String()
		}
	}
	for instant := range want {
		Same(t, "standing", got[instant], want[instant])
	}
	return sound
}
