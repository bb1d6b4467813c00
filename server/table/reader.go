package table

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

// The sample is the first rows, which are read ahead to judge each column's content.
const (
	sampleRows  = 500
	sampleCells = 200_000
)

type rows interface {
	next() (Row, error)
}

// Row is one row of data, valid until the next is read.
type Row struct {
	// Line is where the row begins in the file, or its row number in a sheet, counted from 1.
	Line int
	// Overflows says that the row has values beyond the last heading, so its cells may have shifted.
	Overflows bool
	cells     []string
}

// Cell returns a column's tidied text. NULL, NA and the like are blank.
func (r Row) Cell(column int) string {
	if column < 0 || column >= len(r.cells) {
		return ""
	}
	if cell := Tidy(r.cells[column]); !MeansBlank(cell) {
		return cell
	}
	return ""
}

// Reader streams the rows below a table's header.
type Reader struct {
	Header     []string
	HeaderLine int
	// NotData counts the repeated headers and totals passed over so far.
	NotData int
	// UnreadSheets names a workbook's other sheets that have such a header.
	UnreadSheets []string

	name     string
	rows     rows
	from1904 bool
	sample   []Row
}

// Table finds the header that names most of these fields. The caller closes the Reader.
func (s *Source) Table(fields []Field) (*Reader, error) {
	t := &Reader{name: s.name}
	if err := t.start(s, fields); err != nil {
		_ = t.Close()
		return nil, err
	}
	return t, nil
}

func (t *Reader) start(s *Source, fields []Field) (err error) {
	var found header
	if s.workbook != nil {
		found, err = t.openWorkbook(s.workbook, fields)
	} else {
		t.rows, found, err = openDelimited(s.lines, fields)
	}
	if err != nil {
		return err
	}
	if found.filled == 0 {
		return fmt.Errorf("%s is empty, or has no header in its first %d lines", t.name, headerSearchRows)
	}
	t.Header, t.HeaderLine = found.cells, found.line
	return t.takeSample()
}

func (t *Reader) takeSample() error {
	for cells := 0; len(t.sample) < sampleRows && cells < sampleCells; {
		row, err := t.read()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return err
		}
		row.cells = slices.Clone(row.cells)
		t.sample = append(t.sample, row)
		cells += len(row.cells)
	}
	return nil
}

// Sample returns a column's values in the first rows, without the blanks.
func (t *Reader) Sample(column int) []string {
	var values []string
	for _, row := range t.sample {
		if cell := row.Cell(column); cell != "" {
			values = append(values, cell)
		}
	}
	return values
}

// Each calls visit with every row of data, until either fails.
func (t *Reader) Each(visit func(Row) error) error {
	for _, row := range t.sample {
		if err := visit(row); err != nil {
			return err
		}
	}
	for {
		row, err := t.read()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err == nil {
			err = visit(row)
		}
		if err != nil {
			return err
		}
	}
}

func (t *Reader) read() (Row, error) {
	for {
		row, err := t.rows.next()
		if err != nil {
			return row, err
		}
		first := row.firstFilled(0)
		switch {
		case row.Line <= t.HeaderLine, first == Absent, strings.HasPrefix(row.Cell(first), "```"):
		case t.repeatsHeader(row, first), isTotal(row.Cell(first)):
			t.NotData++
		default:
			_, isSheet := t.rows.(*sheet)
			row.Overflows = !isSheet && row.firstFilled(len(t.Header)) != Absent
			return row, nil
		}
	}
}

func (r Row) firstFilled(from int) int {
	for column := from; column < len(r.cells); column++ {
		if r.Cell(column) != "" {
			return column
		}
	}
	return Absent
}

func (t *Reader) repeatsHeader(row Row, first int) bool {
	for column := first; column < len(t.Header); column++ {
		if !strings.EqualFold(row.Cell(column), t.Header[column]) {
			return false
		}
	}
	return first < len(t.Header)
}

func isTotal(cell string) bool {
	cell = strings.TrimSuffix(cell, ":")
	return strings.EqualFold(cell, "total") || strings.EqualFold(cell, "totals") ||
		strings.EqualFold(cell, "grand total")
}

// Errorf makes an error that names the file and the line.
func (t *Reader) Errorf(line int, format string, args ...any) error {
	return fmt.Errorf("%s, line %d: %w", t.name, line, fmt.Errorf(format, args...))
}

// Close removes a workbook's temporary files. It does not close the underlying reader.
func (t *Reader) Close() error {
	if book, ok := t.rows.(*sheet); ok {
		return book.close()
	}
	return nil
}
