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
	x := newExportReader(l, newUnitClassifier(l, opts.Roster))
	x.maxRows = opts.MaxRows
	if err := t.Each(x.take); err != nil {
		return nil, err
	}
	if err := x.checkNotEmpty(); err != nil {
		return nil, err
	}
	c := newClock(opts.Zone, opts.Map.DateOrder)
	if c.order == table.Unsettled {
		var line int
		c.order, line, err = x.evidence.decide()
		if err != nil {
			return nil, &Doubt{"date_order", []string{"month-first", "day-first"}, t.Errorf(line, "%w", err), orderFlag}
		}
	}
	x.listCalls()
	c.direction = x.direction(c)
	x.timeRows(c)
	export := x.export
	return &History{Export: &export, Readings: l.readings(), Notes: x.notes(c), Warnings: x.warnings()}, nil
}

func (x *exportReader) checkNotEmpty() error {
	if x.rows == 0 {
		return x.Errorf(x.HeaderLine, "no rows follow the header")
	}
	if x.held == 0 {
		return &Doubt{
			"transport_types", x.classifier.kinds(),
			x.Errorf(x.HeaderLine, "no row is an ambulance's (%s)", tally(x.leftOut)),
			"say which units transport with --units, or with --map, in a file with the line  transport_types: " +
				"[TYPE, TYPE]",
		}
	}
	return nil
}

// direction tells whether the file is sorted by time, allowing for a few rows out of place.
func (x *exportReader) direction(c *clock) int64 {
	var forwards, backwards int
	var previous int64
	for _, block := range x.blocks {
		for _, row := range block {
			walls := c.wallTimes(&row.stamps)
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

func (x *exportReader) timeRows(c *clock) {
	x.export.Responses = make([]replay.Response, 0, x.held)
	for i, block := range x.blocks {
		var at instants
		for _, row := range block {
			if !row.sharesRow || at == (instants{}) {
				at = c.resolve(&row.stamps)
			}
			x.addResponse(row, at)
		}
		x.blocks[i] = nil
	}
}

func (x *exportReader) addResponse(row pendingRow, at instants) {
	if !x.has(cleared) {
		at[cleared] = at[closed]
	}
	response := replay.Response{
		Call: row.call, Unit: row.unit, Hospital: row.hospital, Dispatched: at[dispatched], EnRoute: at[enRoute],
		OnScene: at[onScene], Transporting: at[transporting], AtHospital: at[atHospital], Cleared: at[cleared],
	}
	if row.sharesRow {
		response.Transporting, response.AtHospital = 0, 0 // the row tells of one journey to hospital
	} else {
		x.checkTimes(int(row.line), response, at)
	}
	call := &x.export.Calls[row.call]
	call.Received = replay.Earliest(call.Received, at[received])
	call.Closed = max(call.Closed, at[closed], at[cleared])
	call.Priority = cmp.Or(call.Priority, row.priority)
	call.Stations = max(call.Stations, row.stations)
	x.export.Responses = append(x.export.Responses, response)
	if x.has(transferred) {
		x.export.Transfers = append(x.export.Transfers, at[transferred])
	}
}
