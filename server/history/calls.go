package history

import (
	"fmt"
	"strings"

	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/table"
)

// call numbers the row's call. With no id, each row is a call of its own.
func (g *gatherer) call(row table.Row) int32 {
	id := table.Identifier(row.Cell(g.column[incident]))
	index, known := g.calls[id]
	if !known {
		index = g.callCount
		g.callCount++
		if id != "" {
			g.calls[strings.Clone(id)] = index
		}
	}
	return index
}

// listCalls makes the calls only once their number is known: growing the list would take several times its size.
func (g *gatherer) listCalls() {
	g.export.Calls = make([]replay.Call, g.callCount)
	for id, index := range g.calls {
		g.export.Calls[index].ID = id
	}
	g.calls = nil
}

func (g *gatherer) stations(row table.Row) int32 {
	if cell := row.Cell(g.column[stations]); cell != "" {
		count, ok := table.Number(cell)
		if ok && count >= 0 && count < 1e6 {
			return int32(count)
		}
		g.warn(row.Line, fmt.Sprintf("%s has %s, which is not a count", g.Describe(g.column[stations]), quote(cell)))
	}
	return 0
}

func (g *gatherer) priority(row table.Row) int32 {
	p := replay.Priority{Determinant: row.Cell(g.column[determinant]), Pattern: row.Cell(g.column[pattern])}
	index, known := g.priorities[p]
	if !known {
		p, index = replay.Priority{Determinant: strings.Clone(p.Determinant), Pattern: strings.Clone(p.Pattern)}, int32(len(g.priorities))
		g.priorities[p], g.export.Priorities = index, append(g.export.Priorities, p)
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
		index, *names = int32(len(*names)), append(*names, name)
	}
	indexes[name], indexes[unitKey(name)] = index, index
	return index
}
