package history

import (
	"fmt"
	"strings"

	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/table"
)

// call returns the index of the row's call. With no id, each row is a call of its own.
func (x *exportReader) call(row table.Row) int32 {
	id := table.Identifier(row.Cell(x.column[incident]))
	index, known := x.calls[id]
	if !known {
		index = x.callCount
		x.callCount++
		if id != "" {
			x.calls[strings.Clone(id)] = index
		}
	}
	return index
}

// listCalls makes the calls only once their number is known: growing the list would take several times its size.
func (x *exportReader) listCalls() {
	x.export.Calls = make([]replay.Call, x.callCount)
	for id, index := range x.calls {
		x.export.Calls[index].ID = id
	}
	x.calls = nil
}

func (x *exportReader) stations(row table.Row) int32 {
	if cell := row.Cell(x.column[stations]); cell != "" {
		count, ok := table.Number(cell)
		if ok && count >= 0 && count < 1e6 {
			return int32(count)
		}
		x.warn(row.Line, fmt.Sprintf("%s has %s, which is not a count", x.Describe(x.column[stations]), quote(cell)))
	}
	return 0
}

func (x *exportReader) priority(row table.Row) int32 {
	p := replay.Priority{Determinant: row.Cell(x.column[determinant]), Pattern: row.Cell(x.column[pattern])}
	index, known := x.priorities[p]
	if !known {
		p = replay.Priority{Determinant: strings.Clone(p.Determinant), Pattern: strings.Clone(p.Pattern)}
		index = int32(len(x.priorities))
		x.priorities[p] = index
		x.export.Priorities = append(x.export.Priorities, p)
	}
	return index
}

// intern numbers a name, whatever its case and spacing. It keeps a copy, since a cell would keep its whole line alive.
func intern(indexes map[string]int32, names *[]string, name string) int32 {
	index, known := indexes[name]
	if known {
		return index
	}
	name = strings.Clone(name)
	index, known = indexes[unitKey(name)]
	if !known {
		index = int32(len(*names))
		*names = append(*names, name)
	}
	indexes[name], indexes[unitKey(name)] = index, index
	return index
}
