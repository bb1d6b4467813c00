package history

import (
	"cmp"
	"slices"

	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/table"
)

func readExport(source *table.Source, opts Options) (*History, error) {
	t, err := source.Table(opts.Map.wanted())
	if err != nil {
		return nil, err
	}
	defer t.Close()
	l, err := newLayout(t, opts.Map)
	if err != nil {
		return nil, err
	}
	g := newGatherer(l, newSorter(l, opts.Roster))
	g.maxRows = opts.MaxRows
	if err := t.Each(g.take); err != nil {
		return nil, err
	}
	if err := g.checkNotEmpty(); err != nil {
		return nil, err
	}
	c := newClock(opts.Zone, opts.Map.DateOrder)
	if c.order == table.Unsettled {
		var line int
		c.order, line, err = g.evidence.settle()
		if err != nil {
			return nil, &Doubt{"date_order", []string{"month-first", "day-first"}, t.Errorf(line, "%w", err), orderFlag}
		}
	}
	g.listCalls()
	c.direction = g.direction(c)
	g.timeRows(c)
	export := g.export
	return &History{Export: &export, Readings: l.readings(), Notes: g.notes(c), Warnings: g.warnings()}, nil
}

func (g *gatherer) checkNotEmpty() error {
	if g.rows == 0 {
		return g.Errorf(g.HeaderLine, "no rows follow the header")
	}
	if g.held == 0 {
		return &Doubt{
			"transport_types", g.sorter.kinds(), g.Errorf(g.HeaderLine, "no row is an ambulance's (%s)", tally(g.leftOut)),
			"say which units transport with --units, or with --map, in a file with the line  transport_types: [TYPE, TYPE]",
		}
	}
	return nil
}

// direction tells whether the file is sorted by time, allowing for a few rows out of place.
func (g *gatherer) direction(c *clock) int64 {
	var forwards, backwards int
	var previous int64
	for _, block := range g.blocks {
		for _, row := range block {
			walls := c.walls(&row.stamps)
			first := slices.IndexFunc(walls[:], func(wall int64) bool { return wall != 0 })
			if first < 0 {
				continue
			}
			if step := walls[first] - previous; previous != 0 && step > 0 {
				forwards++
			} else if step < 0 {
				backwards++
			}
			previous = walls[first]
		}
	}
	switch {
	case forwards > backwards && backwards <= 1+forwards/5:
		return 1
	case backwards > forwards && forwards <= 1+backwards/5:
		return -1
	}
	return 0
}

func (g *gatherer) timeRows(c *clock) {
	g.export.Responses = make([]replay.Response, 0, g.held)
	for i, block := range g.blocks {
		var at instants
		for _, row := range block {
			if !row.sharesRow || at == (instants{}) {
				at = c.resolve(&row.stamps)
			}
			g.respond(row, at)
		}
		g.blocks[i] = nil
	}
}

func (g *gatherer) respond(row heldRow, at instants) {
	if !g.has(cleared) {
		at[cleared] = at[closed]
	}
	response := replay.Response{
		Call: row.call, Unit: row.unit, Hospital: row.hospital, Dispatched: at[dispatched], EnRoute: at[enRoute],
		OnScene: at[onScene], Transporting: at[transporting], AtHospital: at[atHospital], Cleared: at[cleared],
	}
	if row.sharesRow {
		response.Transporting, response.AtHospital = 0, 0 // the row tells of one journey to hospital
	} else {
		g.checkTimes(int(row.line), response, at)
	}
	call := &g.export.Calls[row.call]
	call.Received = replay.Earliest(call.Received, at[received])
	call.Closed = max(call.Closed, at[closed], at[cleared])
	call.Priority, call.Stations = cmp.Or(call.Priority, row.priority), max(call.Stations, row.stations)
	g.export.Responses = append(g.export.Responses, response)
	if g.has(transferred) {
		g.export.Transfers = append(g.export.Transfers, at[transferred])
	}
}
