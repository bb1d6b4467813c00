package table

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"

	"github.com/xuri/excelize/v2"
)

// Raw values keep a date as its number, which no cell format or locale can make ambiguous.
var rawCells = excelize.Options{RawCellValue: true}

type sheet struct {
	name string
	book *excelize.File
	rows *excelize.Rows
	line int
}

// openWorkbook reads the sheet with the best header.
func (t *Reader) openWorkbook(in io.Reader, fields []Field) (best header, err error) {
	defer recoverDamaged(t.name, &err)
	book, err := loadWorkbook(in)
	if err != nil {
		return best, fmt.Errorf("%s: %w", t.name, err)
	}
	chosen := &sheet{name: t.name, book: book}
	t.rows = chosen
	if props, err := book.GetWorkbookProps(); err == nil && props.Date1904 != nil {
		t.from1904 = *props.Date1904
	}
	var title string
	for _, candidate := range book.GetSheetList() {
		rows, err := book.Rows(candidate)
		if err != nil {
			continue // a chart has no rows
		}
		found := findHeader(&sheet{name: t.name, rows: rows}, fields)
		_ = rows.Close()
		switch {
		case found.betterThan(best):
			best, title = found, candidate
			t.UnreadSheets = nil
		case found.score > 0 && found.score == best.score:
			t.UnreadSheets = append(t.UnreadSheets, candidate)
		}
	}
	if title != "" {
		chosen.rows, err = book.Rows(title)
	}
	return best, err
}

// loadWorkbook checks the sizes that the archive declares before unpacking any of it. archive/zip enforces them.
func loadWorkbook(in io.Reader) (*excelize.File, error) {
	data, err := io.ReadAll(io.LimitReader(in, MaxWorkbookBytes+1))
	if err != nil {
		return nil, err
	}
	if len(data) > MaxWorkbookBytes {
		return nil, fmt.Errorf("%w: a workbook may have %d MiB at most; save it as CSV",
			ErrTooLarge, MaxWorkbookBytes>>20)
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, fmt.Errorf("the workbook is cut short or damaged (%w): save it again", err)
	}
	var unpacked int64
	isWorkbook := false
	for _, part := range archive.File {
		unpacked += int64(min(part.UncompressedSize64, MaxSheetBytes+1))
		isWorkbook = isWorkbook || Key(part.Name) == "xlworkbookxml"
	}
	if err := checkUnpacked(unpacked, int64(len(data)), MaxSheetBytes); err != nil {
		return nil, err
	}
	if !isWorkbook {
		return nil, errors.New("this archive is not an .xlsx workbook: unzip it, or save the table as .xlsx or CSV")
	}
	return excelize.OpenReader(bytes.NewReader(data), rawCells)
}

func (s *sheet) next() (row Row, err error) {
	defer recoverDamaged(s.name, &err)
	if !s.rows.Next() {
		if err := s.rows.Error(); err != nil {
			return Row{}, fmt.Errorf("%s, after line %d: %w", s.name, s.line, err)
		}
		return Row{}, io.EOF
	}
	s.line++
	cells, err := s.rows.Columns(rawCells)
	if err == nil && s.line > excelize.TotalRows {
		err = excelize.ErrMaxRows
	}
	if err != nil {
		return Row{}, fmt.Errorf("%s, line %d: %w", s.name, s.line, err)
	}
	return Row{Line: s.line, cells: cells}, nil
}

func (s *sheet) close() error {
	if s.rows != nil {
		_ = s.rows.Close()
	}
	return s.book.Close()
}

// recoverDamaged turns a panic into an error, since the workbook library trusts indexes in the file.
func recoverDamaged(name string, err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("%s: the workbook is damaged (%v): save it again", name, cause)
	}
}
