package roster

import (
	"fmt"
	"io"
	"math"
	"os"
	"strings"
	"unicode/utf8"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/table"
)

// The limits on a list. An id must fit in a record.
const (
	MaxRows       = 10_000
	MaxIDLength   = domain.MaxNameLength
	MaxNameLength = 200
)

var (
	latField = table.NewField("lat", "station, hospital, gps, decimal, deg, degrees", "lat, latitude", "y")
	lonField = table.NewField("lon", "station, hospital, gps, decimal, deg, degrees", "lon, lng, long, longitude", "x")
)

// list is a table with its columns found.
type list struct {
	*table.Reader
	columns map[string]int
	lineOf  map[string]int
}

func readFile[T any](path string, parse func(string, io.Reader) ([]T, error)) ([]T, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return parse(path, file)
}

// readList makes an entry from each row. The first two fields are required.
func readList[T any](
	name string, r io.Reader, fields []table.Field, entry func(list, table.Row) (T, error),
) ([]T, error) {
	source, err := table.Open(name, r)
	if err != nil {
		return nil, err
	}
	reader, err := source.Table(fields)
	if err != nil {
		return nil, err
	}
	defer reader.Close()
	l := list{reader, map[string]int{}, map[string]int{}}
	if err := l.findColumns(fields); err != nil {
		return nil, err
	}
	var entries []T
	err = l.Each(func(row table.Row) error {
		if err := l.checkRow(row, len(entries)); err != nil {
			return err
		}
		made, err := entry(l, row)
		entries = append(entries, made)
		return err
	})
	if err != nil {
		return nil, err
	}
	if len(entries) == 0 {
		return nil, l.Errorf(l.HeaderLine, "nothing follows the header: add a row for each %s", fields[0].Name)
	}
	return entries, nil
}

func (l list) findColumns(fields []table.Field) error {
	if len(l.UnreadSheets) > 0 {
		return l.Errorf(l.HeaderLine, "the sheet %q is such a list too: keep the whole list on one sheet",
			l.UnreadSheets[0])
	}
	taken := map[int]bool{}
	for i, field := range fields {
		var free []table.Candidate
		for _, candidate := range l.Candidates(field) {
			if !taken[candidate.Column] {
				free = append(free, candidate)
			}
		}
		column, err := l.Choose(field, free)
		if err != nil {
			return fmt.Errorf("%w: rename the one that is not", err)
		}
		if column == table.Absent && i < 2 {
			return l.Errorf(l.HeaderLine, "there is no %q column among %s: add one, or rename the one that is",
				field.Name, l.Headings())
		}
		l.columns[field.Name] = column
		taken[column] = true
	}
	return nil
}

func (l list) checkRow(row table.Row, before int) error {
	if before == MaxRows {
		return l.Errorf(row.Line, "%w: a list may have %d rows at most", table.ErrTooLarge, MaxRows)
	}
	if row.Overflows {
		return l.Errorf(row.Line,
			"the row has more values than the header has columns: put quotes around any value with a comma in it")
	}
	return nil
}

func (l list) text(row table.Row, field string, limit int) (string, error) {
	value := row.Cell(l.columns[field])
	if table.Garbled(value) {
		return "", l.Errorf(row.Line, "the %s %.70q is in an encoding that cannot be read: save the file as UTF-8",
			field, value)
	}
	if utf8.RuneCountInString(value) > limit {
		return "", l.Errorf(row.Line, "the %s %.70q is too long: shorten it to %d characters", field, value, limit)
	}
	return value, nil
}

// id reads a row's id. Two that differ only in case would be one on the radio.
func (l list) id(row table.Row, field string) (string, error) {
	id, err := l.text(row, field, MaxIDLength)
	if err != nil {
		return "", err
	}
	id = table.Identifier(id)
	if id == "" {
		return "", l.Errorf(row.Line, "the %s is blank: fill it in, or remove the row", field)
	}
	if first, repeated := l.lineOf[strings.ToUpper(id)]; repeated {
		return "", l.Errorf(row.Line, "the %s %q is also on line %d: remove or rename one of them", field, id, first)
	}
	l.lineOf[strings.ToUpper(id)] = row.Line
	return id, nil
}

func (l list) position(row table.Row) (lat, lon *float64, err error) {
	lat, err = l.degrees(row, "lat", 90)
	if err != nil {
		return nil, nil, err
	}
	lon, err = l.degrees(row, "lon", 180)
	if err != nil {
		return nil, nil, err
	}
	if (lat == nil) != (lon == nil) {
		return nil, nil, l.Errorf(row.Line, "only one of lat and lon is given: give both, or neither")
	}
	return lat, lon, nil
}

func (l list) degrees(row table.Row, field string, limit float64) (*float64, error) {
	cell := row.Cell(l.columns[field])
	if cell == "" {
		return nil, nil
	}
	value, ok := table.Number(strings.TrimSuffix(cell, "°"))
	if !ok || math.Abs(value) > limit {
		return nil, l.Errorf(row.Line,
			"the %s %.70q is not a position: write decimal degrees from -%g to %g, or leave it blank",
			field, cell, limit, limit)
	}
	return &value, nil
}
