package roster

import (
	"strings"

	"github.com/surgeline/surgeline/server/table"
)

// spelling is one of a column's values, and the other ways in which people write it, between commas.
type spelling[T ~string] struct {
	name   T
	others string
}

func choice[T ~string](l list, row table.Row, field, what string, known []spelling[T]) (T, error) {
	cell := row.Cell(l.columns[field])
	var names []string
	for _, value := range known {
		names = append(names, string(value.name))
		for written := range strings.SplitSeq(string(value.name)+","+value.others, ",") {
			if table.Key(written) == table.Key(cell) {
				return value.name, nil
			}
		}
	}
	return "", l.Errorf(row.Line, "%.70q is not a %s: use one of %s", cell, what, strings.Join(names, ", "))
}
