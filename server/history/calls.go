package history

import (
	"strings"

	"github.com/surgeline/surgeline/domain/replay"
	"github.com/surgeline/surgeline/server/table"
)

// call finds or adds the row's call. With no id, each row is a call of its own.
func (g *gatherer) call(row table.Row) int32 {
	id := table.Identifier(row.Cell(g.column[incident]))
	index, known := g.calls[id]
	if !known {
		id, index = strings.Clone(id), int32(len(g.export.Calls))
		g.export.Calls = append(g.export.Calls, replay.Call{ID: id, Priority: g.priority(row)})
		if id != "" {
			g.calls[id] = index
		}
	}
	if g.has(stations) {
		if count, ok := table.Number(row.Cell(g.column[stations])); ok && count < 1e6 {
			g.export.Calls[index].Stations = max(g.export.Calls[index].Stations, int32(max(count, 0)))
		}
	}
	return index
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
	if index, known = indexes[unitKey(name)]; !known {
		index, *names = int32(len(*names)), append(*names, name)
	}
	indexes[name], indexes[unitKey(name)] = index, index
	return index
}
