package history

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/table"
)

// MaxRecords bounds the memory that one log can take: the live rules keep every record.
const MaxRecords = 5_000_000

// serverKinds are skipped, since a replay makes its own from its plan and fleet.
var serverKinds = []string{
	domain.KindLevelChanged, domain.KindLevelProposed, domain.KindWatchChanged, domain.KindHandoffExpired,
	domain.KindPlanActivated, domain.KindRosterChanged,
}

type logReader struct {
	History
	clock   *clock
	indexOf map[string]int
	skipped map[string]int
	listed  loggedRoster
}

func readLog(name string, source *table.Source, opts Options) (*History, error) {
	limit := cmp.Or(opts.MaxRecords, MaxRecords)
	r := &logReader{clock: newClock(opts.Zone, table.Unsettled), indexOf: map[string]int{}, skipped: map[string]int{}}
	r.listed = loggedRoster{map[string]domain.RosterUnit{}, map[string]string{}}
	for {
		text, row, err := source.Line()
		if errors.Is(err, io.EOF) {
			return r.finish(), nil
		}
		if err != nil {
			return nil, err
		}
		if len(r.Log)+len(r.Warnings) == limit {
			return nil, fmt.Errorf("%s, line %d: %w: a log may have %d records at most; split it by period",
				name, row, table.ErrTooLarge, limit)
		}
		if problem := r.take(strings.TrimSpace(text), row); problem != "" {
			r.Warnings = append(r.Warnings, replay.Warning{Row: row, Problem: problem})
		}
	}
}

// take adds a line's record to the log, or says what is wrong with it.
func (r *logReader) take(text string, row int) (problem string) {
	if text == "" || strings.HasPrefix(text, "```") {
		return ""
	}
	var line struct {
		ID, Kind, At, Result string
		Data                 json.RawMessage
	}
	if err := json.Unmarshal([]byte(text), &line); err != nil {
		return describeJSONError(err)
	}
	switch {
	case line.Result != "" && line.Result != string(domain.Stored):
		r.skipped["not stored"]++
		return ""
	case slices.Contains(serverKinds, line.Kind):
		if line.Kind == domain.KindRosterChanged {
			r.listed.take(line.Data)
		}
		r.skipped["written by a server"]++
		return ""
	}
	at, ok := r.instant(line.At)
	if !ok {
		return fmt.Sprintf("at is %s, not a time from %d to %d such as 2026-01-05T14:03:00Z",
			quote(line.At), table.FirstYear, table.LastYear)
	}
	record := domain.Record{ID: strings.ToLower(strings.TrimSpace(line.ID)), Kind: line.Kind, At: at, Data: line.Data}
	return r.add(replay.Entry{Record: record, Row: row, Stored: line.Result != ""})
}

func describeJSONError(err error) string {
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && mismatch.Field != "" {
		return strings.ToLower(mismatch.Field) + " should be text"
	}
	return "the line is not one JSON object: write one whole record to a line, with no brackets or commas between them"
}

func (r *logReader) instant(text string) (time.Time, bool) {
	if at, err := time.Parse(time.RFC3339Nano, text); err == nil {
		return at.UTC(), at.Year() >= table.FirstYear && at.Year() <= table.LastYear
	}
	stamp, ok := table.ParseStamp(strings.TrimSpace(text))
	if !ok || !stamp.HasDate() || !stamp.HasClock() || stamp.Ambiguous() {
		return time.Time{}, false
	}
	r.clock.direction = 1
	return r.clock.resolve(&stamps{stamp})[0].Time(), true
}

func (r *logReader) add(entry replay.Entry) (problem string) {
	index, repeated := r.indexOf[entry.ID]
	if !repeated || entry.ID == "" {
		r.indexOf[entry.ID] = len(r.Log)
		r.Log = append(r.Log, entry)
		return ""
	}
	first := r.Log[index]
	if first.Kind != entry.Kind || !first.At.Equal(entry.At) || !sameJSON(first.Data, entry.Data) {
		return fmt.Sprintf("line %d has the same id with other content, and only that one counts", first.Row)
	}
	r.skipped["repeated"]++
	return ""
}

func sameJSON(a, b json.RawMessage) bool {
	var x, y any
	return json.Unmarshal(a, &x) == nil && json.Unmarshal(b, &y) == nil && reflect.DeepEqual(x, y)
}

func (r *logReader) finish() *History {
	slices.SortFunc(r.Log, func(a, b replay.Entry) int { return cmp.Or(a.At.Compare(b.At), cmp.Compare(a.Row, b.Row)) })
	r.Notes = []string{fmt.Sprintf("Records read: %d.", len(r.Log))}
	if len(r.skipped) > 0 {
		r.Notes = append(r.Notes, fmt.Sprintf("Passed over: %s.", tally(r.skipped)))
	}
	r.Roster = r.listed.roster()
	r.hospitalNames = r.listed.hospitals
	return new(r.History)
}
