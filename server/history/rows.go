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

// heldRow is an ambulance's row whose times wait for the order of day and month to be settled.
type heldRow struct {
	stamps                                         stamps
	line, call, unit, hospital, priority, stations int32
	// sharesRow marks the second and later ambulances of one cell.
	sharesRow bool
}

// gatherer takes what is needed from each row of an export.
type gatherer struct {
	*layout
	sorter    *sorter
	evidence  evidence
	export    replay.Export
	blocks    [][]heldRow
	held      int
	maxRows   int
	callCount int32
	problems  map[int32]string

	calls, units, hospitals map[string]int32
	priorities              map[replay.Priority]int32
	rows                    int
	taken, leftOut          map[string]int
	names, kinds            []string
	// dayLong counts the rows that commit a unit for over a day, and firstDayLong is the line of the first.
	dayLong, firstDayLong int
}

func newGatherer(l *layout, s *sorter) *gatherer {
	return &gatherer{
		layout: l, sorter: s, problems: map[int32]string{}, taken: map[string]int{}, leftOut: map[string]int{},
		export: replay.Export{Units: []string{""}, Hospitals: []string{""}, Priorities: []replay.Priority{{}}},
		calls:  map[string]int32{}, units: map[string]int32{"": 0}, hospitals: map[string]int32{"": 0},
		priorities: map[replay.Priority]int32{{}: 0},
	}
}

func (g *gatherer) take(row table.Row) error {
	g.rows++
	if g.maxRows > 0 && max(g.rows, g.held) > g.maxRows {
		return g.Errorf(row.Line, "%w: an export may have %d rows at most here; split it by period", table.ErrTooLarge, g.maxRows)
	}
	if row.Overflows {
		g.leftOut["with too many values"]++
		g.warn(row.Line, "the row has more values than the header has columns, so it is left out")
		return nil
	}
	held := heldRow{line: int32(row.Line)}
	ambulances := g.ambulances(row)
	if len(ambulances) == 0 {
		return nil
	}
	if g.held+len(ambulances) > MaxResponses {
		return g.Errorf(row.Line, "%w: an export may have %d ambulance responses at most; split it by period", table.ErrTooLarge, MaxResponses)
	}
	if max(len(g.export.Units)+len(ambulances), len(g.export.Hospitals)) >= replay.MaxNames {
		return g.Errorf(row.Line, "%w: an export may name %d units or hospitals at most; check those columns with --map", table.ErrTooLarge, replay.MaxNames)
	}
	g.readStamps(row, &held.stamps)
	held.call, held.priority, held.stations = g.call(row), g.priority(row), g.stations(row)
	held.hospital = intern(g.hospitals, &g.export.Hospitals, table.Identifier(row.Cell(g.column[hospital])))
	for _, name := range ambulances {
		held.unit = intern(g.units, &g.export.Units, name)
		g.hold(held)
		held.sharesRow = true
	}
	return nil
}

// ambulances returns the row's transport units, and counts the row as taken or left out.
func (g *gatherer) ambulances(row table.Row) []string {
	g.names = g.sorter.split(g.names[:0], row.Cell(g.column[unit]))
	kind := row.Cell(g.column[unitType])
	g.kinds = g.kinds[:0]
	if len(g.names) > 1 {
		g.kinds = g.sorter.split(g.kinds, kind)
	}
	kept, label := g.names[:0], ""
	for i, name := range g.names {
		if len(g.kinds) == len(g.names) {
			kind = g.kinds[i]
		}
		v := g.sorter.judge(name, kind)
		if v.ambulance || len(kept) == 0 {
			label = v.label
		}
		if v.ambulance {
			kept = append(kept, name)
		} else if v.problem != "" {
			g.warn(row.Line, v.problem)
		}
	}
	if len(kept) == 0 {
		g.leftOut[label]++
	} else {
		g.taken[label]++
	}
	return kept
}

func (g *gatherer) readStamps(row table.Row, into *stamps) {
	for f := range field(len(into)) {
		stamp := g.stamp(row, f, g.column[f])
		if f < timeCount && !stamp.Blank() && g.dateColumn[f] != table.Absent {
			if day := g.stamp(row, date, g.dateColumn[f]); day.HasDate() {
				stamp = stamp.On(day)
			}
		}
		if g.utc[f] {
			stamp = stamp.InUTC()
		}
		into[f] = stamp
	}
	g.evidence.seeSpan(into[dispatched], into[cleared])
	g.evidence.seeSpan(into[dispatched], into[closed])
}

func (g *gatherer) stamp(row table.Row, f field, column int) table.Stamp {
	cell := row.Cell(column)
	stamp, ok := g.Stamp(g.width[f].restore(cell))
	if ok && stamp.Blank() {
		return stamp
	}
	given := g.mapping.DateOrder
	switch {
	case !ok, g.shape[f] == dateAndClock && !stamp.HasDate():
		g.warn(row.Line, fmt.Sprintf("%s has %s, which is not a date and time", g.Describe(column), quote(cell)))
	case given != table.Unsettled && stamp.Proves() != table.Unsettled && stamp.Proves() != given:
		g.warn(row.Line, fmt.Sprintf("%s has %s, which is not in the date order given", g.Describe(column), quote(cell)))
	default:
		g.evidence.see(stamp, row.Line, cell)
		return stamp
	}
	return table.Stamp{}
}

func (g *gatherer) hold(row heldRow) {
	if g.held%blockRows == 0 {
		g.blocks = append(g.blocks, make([]heldRow, 0, blockRows))
	}
	last := &g.blocks[len(g.blocks)-1]
	*last = append(*last, row)
	g.held++
}
