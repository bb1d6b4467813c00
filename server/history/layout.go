package history

import (
	"fmt"
	"slices"
	"strings"

	"github.com/surgeline/surgeline/server/table"
)

// Reading says which column a field was taken from.
type Reading struct {
	Field  string `json:"field"`
	Column string `json:"column"`
}

// layout is where each field is in one export.
type layout struct {
	*table.Reader
	mapping Map
	column  [fieldCount]int
	// dateColumn is the date that belongs to a time of day, where it has its own.
	dateColumn [timeCount]int
	shape      [date + 1]shape
	width      [date + 1]clockWidth
	utc        [date + 1]bool
}

func (m Map) wanted() []table.Field {
	var wanted []table.Field
	for f := range fieldCount {
		for _, heading := range m.columns[f] {
			wanted = append(wanted, table.Exactly(heading))
		}
	}
	return append(wanted, fields()...)
}

func newLayout(t *table.Reader, m Map) (*layout, error) {
	l := &layout{Reader: t, mapping: m}
	for f := range fieldCount {
		l.column[f] = table.Absent
		if f < timeCount {
			l.dateColumn[f] = table.Absent
		}
	}
	// The map has first choice, and dispatch goes before the other times because its shape guides theirs.
	order := []field{dispatched, cleared, closed, atHospital, received, enRoute, onScene, transporting, transferred}
	for f := date; f < fieldCount; f++ {
		order = append(order, f)
	}
	for _, place := range []func(field) error{l.placeMapped, l.recognise, l.recogniseByStem} {
		for _, f := range order {
			if err := place(f); err != nil {
				return nil, err
			}
		}
	}
	return l, l.check()
}

func (l *layout) has(f field) bool { return l.column[f] != table.Absent }

func (l *layout) placeMapped(f field) error {
	var columns []int
	for _, heading := range l.mapping.columns[f] {
		column := slices.Index(l.Header, heading)
		if column == table.Absent {
			column, _ = l.Choose(fields()[f], l.Candidates(table.Exactly(heading)))
		}
		if column == table.Absent {
			return l.Errorf(l.HeaderLine, "--map gives %q for %s, which is not exactly one of the columns %s",
				heading, f, l.Headings())
		}
		columns = append(columns, column)
	}
	if len(columns) == 2 {
		if l.shapeOf(columns[0]) == clockOnly {
			slices.Reverse(columns)
		}
		l.dateColumn[f] = columns[0]
	}
	if len(columns) > 0 {
		l.place(f, columns[len(columns)-1])
	}
	return nil
}

func (l *layout) place(f field, column int) {
	l.column[f] = column
	if f <= date && column != table.Absent {
		key := table.Key(l.Header[column])
		l.shape[f] = l.shapeOf(column)
		if f != date {
			l.width[f] = clockWidthOf(l.Sample(column))
		}
		l.utc[f] = strings.HasSuffix(key, "utc") || strings.HasSuffix(key, "gmt") || strings.HasPrefix(key, "utc")
	}
}

func (l *layout) check() error {
	missing := func(f field, what string) error {
		problem := l.Errorf(l.HeaderLine, "no column was recognised as %s among %s", what, l.Headings())
		return &Doubt{
			f.String(), l.Header, problem, fmt.Sprintf("name it with --map, in a file with the line  %s: COLUMN", f),
		}
	}
	dated := l.has(date)
	for f := range timeCount {
		dated = dated || l.has(f) && (l.shape[f] != clockOnly || l.dateColumn[f] != table.Absent)
	}
	switch {
	case !l.has(dispatched):
		return missing(dispatched, "the time of dispatch")
	case !l.has(cleared) && !l.has(closed):
		return missing(cleared, "the time when the unit cleared")
	case !dated:
		return missing(date, "the date of these times of day")
	}
	return nil
}

func (l *layout) readings() []Reading {
	var readings []Reading
	for f := range fieldCount {
		if !l.has(f) {
			continue
		}
		reading := Reading{f.String(), l.Describe(l.column[f])}
		if f < timeCount && l.dateColumn[f] != table.Absent {
			reading.Column += " on " + l.Describe(l.dateColumn[f])
		}
		if f < timeCount && l.utc[f] {
			reading.Column += ", in UTC"
		}
		if f == closed && !l.has(cleared) {
			reading.Field = "closed, cleared"
		}
		readings = append(readings, reading)
	}
	return readings
}
