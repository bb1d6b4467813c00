package history

import (
	"fmt"

	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/table"
)

// MaxResponses bounds the memory that one export can take.
const MaxResponses = 20_000_000

// Rows wait in blocks so that a long file is never copied as it grows, and each block is freed once it is timed.
const blockRows = 1 << 14

// pendingRow is an ambulance's row whose times wait for the order of day and month to be known.
type pendingRow struct {
	stamps                                         stamps
	line, call, unit, hospital, priority, stations int32
	// sharesRow marks the second and later ambulances of one cell.
	sharesRow bool
}

// exportReader takes what is needed from each row of an export.
type exportReader struct {
	*layout
	classifier *unitClassifier
	evidence   dateOrderEvidence
	export     replay.Export
	blocks     [][]pendingRow
	held       int
	maxRows    int
	callCount  int32
	problems   map[int32]string

	calls, units, hospitals map[string]int32
	priorities              map[replay.Priority]int32
	rows                    int
	taken, leftOut          map[string]int
	names, kinds            []string
	// dayLong counts the rows that commit a unit for over a day, and firstDayLong is the line of the first.
	dayLong, firstDayLong int
}

func newExportReader(l *layout, s *unitClassifier) *exportReader {
	return &exportReader{
		layout: l, classifier: s, problems: map[int32]string{}, taken: map[string]int{}, leftOut: map[string]int{},
		export: replay.Export{Units: []string{""}, Hospitals: []string{""}, Priorities: []replay.Priority{{}}},
		calls:  map[string]int32{}, units: map[string]int32{"": 0}, hospitals: map[string]int32{"": 0},
		priorities: map[replay.Priority]int32{{}: 0},
	}
}

func (x *exportReader) take(row table.Row) error {
	x.rows++
	if x.maxRows > 0 && max(x.rows, x.held) > x.maxRows {
		return x.Errorf(row.Line, "%w: an export may have %d rows at most here; split it by period",
			table.ErrTooLarge, x.maxRows)
	}
	if row.Overflows {
		x.leftOut["with too many values"]++
		x.warn(row.Line, "the row has more values than the header has columns, so it is left out")
		return nil
	}
	held := pendingRow{line: int32(row.Line)}
	ambulances := x.ambulances(row)
	if len(ambulances) == 0 {
		return nil
	}
	if x.held+len(ambulances) > MaxResponses {
		return x.Errorf(row.Line, "%w: an export may have %d ambulance responses at most; split it by period",
			table.ErrTooLarge, MaxResponses)
	}
	if max(len(x.export.Units)+len(ambulances), len(x.export.Hospitals)) >= replay.MaxNames {
		return x.Errorf(row.Line, "%w: an export may name %d units or hospitals at most; "+
			"check those columns with --map", table.ErrTooLarge, replay.MaxNames)
	}
	x.readStamps(row, &held.stamps)
	held.call = x.call(row)
	held.priority = x.priority(row)
	held.stations = x.stations(row)
	held.hospital = intern(x.hospitals, &x.export.Hospitals, table.Identifier(row.Cell(x.column[hospital])))
	for _, name := range ambulances {
		held.unit = intern(x.units, &x.export.Units, name)
		x.hold(held)
		held.sharesRow = true
	}
	return nil
}

// ambulances returns the row's transport units, and counts the row as taken or left out.
func (x *exportReader) ambulances(row table.Row) []string {
	x.names = x.classifier.split(x.names[:0], row.Cell(x.column[unit]))
	kind := row.Cell(x.column[unitType])
	x.kinds = x.kinds[:0]
	if len(x.names) > 1 {
		x.kinds = x.classifier.split(x.kinds, kind)
	}
	kept, label := x.names[:0], ""
	for i, name := range x.names {
		if len(x.kinds) == len(x.names) {
			kind = x.kinds[i]
		}
		v := x.classifier.judge(name, kind)
		if v.ambulance || len(kept) == 0 {
			label = v.label
		}
		if v.ambulance {
			kept = append(kept, name)
		} else if v.problem != "" {
			x.warn(row.Line, v.problem)
		}
	}
	if len(kept) == 0 {
		x.leftOut[label]++
	} else {
		x.taken[label]++
	}
	return kept
}

func (x *exportReader) readStamps(row table.Row, into *stamps) {
	for f := range field(len(into)) {
		stamp := x.stamp(row, f, x.column[f])
		if f < timeCount && !stamp.Blank() && x.dateColumn[f] != table.Absent {
			if day := x.stamp(row, date, x.dateColumn[f]); day.HasDate() {
				stamp = stamp.On(day)
			}
		}
		if x.utc[f] {
			stamp = stamp.InUTC()
		}
		into[f] = stamp
	}
	x.evidence.seeSpan(into[dispatched], into[cleared])
	x.evidence.seeSpan(into[dispatched], into[closed])
}

func (x *exportReader) stamp(row table.Row, f field, column int) table.Stamp {
	cell := row.Cell(column)
	stamp, ok := x.Stamp(x.width[f].restore(cell))
	if ok && stamp.Blank() {
		return stamp
	}
	given := x.mapping.DateOrder
	switch {
	case !ok, x.shape[f] == dateAndClock && !stamp.HasDate():
		x.warn(row.Line, fmt.Sprintf("%s has %s, which is not a date and time", x.Describe(column), quote(cell)))
	case given != table.Unsettled && stamp.Proves() != table.Unsettled && stamp.Proves() != given:
		x.warn(row.Line, fmt.Sprintf("%s has %s, which is not in the date order given",
			x.Describe(column), quote(cell)))
	default:
		x.evidence.see(stamp, row.Line, cell)
		return stamp
	}
	return table.Stamp{}
}

func (x *exportReader) hold(row pendingRow) {
	if x.held%blockRows == 0 {
		x.blocks = append(x.blocks, make([]pendingRow, 0, blockRows))
	}
	last := &x.blocks[len(x.blocks)-1]
	*last = append(*last, row)
	x.held++
}
