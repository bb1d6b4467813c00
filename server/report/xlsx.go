package report

import (
	"errors"
	"io"
	"unicode/utf8"

	"github.com/xuri/excelize/v2"

	"github.com/surgeline/surgeline/domain/report"
)

// Excel's built-in number formats. Text stays text even when its cell is edited.
const wholeFormat, textFormat = 1, 49

const (
	summarySheet          = "Summary"
	narrowest, widest     = 10, 80
	headingRow, firstData = 3, "A4"
)

type workbook struct {
	*excelize.File
	report                              *report.Report
	title, heading, text, whole, tenths int
}

// WriteXLSX writes a sheet of summaries and methods, then a sheet for each table.
func WriteXLSX(w io.Writer, r *report.Report) (err error) {
	b := &workbook{File: excelize.NewFile(), report: r}
	defer func() { err = errors.Join(err, b.Close()) }()
	if err := errors.Join(b.addStyles(), b.SetSheetName(b.GetSheetName(0), summarySheet)); err != nil {
		return err
	}
	tables := []*report.Table{{Title: summarySheet, Columns: []report.Column{{Name: "Subject"}, {Name: "Finding"}}}}
	for _, s := range r.Sections {
		for _, pair := range wordsOf(s) {
			tables[0].Rows = append(tables[0].Rows, []any{pair.Label, pair.Value})
		}
		tables = append(tables, s.Flat()...)
	}
	for _, t := range tables {
		if err := b.addSheet(t); err != nil {
			return err
		}
	}
	return b.Write(w)
}

func (b *workbook) addStyles() (err error) {
	add := func(style excelize.Style) int {
		id, failed := b.NewStyle(&style)
		err = errors.Join(err, failed)
		return id
	}
	top, bold := &excelize.Alignment{Vertical: "top", WrapText: true}, &excelize.Font{Bold: true}
	b.title = add(excelize.Style{NumFmt: textFormat, Font: bold})
	b.heading = add(excelize.Style{
		NumFmt: textFormat, Font: bold, Alignment: top,
		Fill: excelize.Fill{Type: "pattern", Pattern: 1, Color: []string{"E8EDF3"}},
	})
	b.text = add(excelize.Style{NumFmt: textFormat, Alignment: top})
	b.whole = add(excelize.Style{NumFmt: wholeFormat, Alignment: top})
	b.tenths = add(excelize.Style{CustomNumFmt: new("0.0"), Alignment: top})
	return err
}

func (b *workbook) addSheet(t *report.Table) error {
	if _, err := b.NewSheet(t.Title); err != nil {
		return err
	}
	sheet, err := b.NewStreamWriter(t.Title)
	if err != nil {
		return err
	}
	err = sheet.SetPanes(&excelize.Panes{
		Freeze: true, YSplit: headingRow, TopLeftCell: firstData, ActivePane: "bottomLeft",
	})
	var headings []any
	for i, column := range t.Columns {
		err = errors.Join(err, sheet.SetColWidth(i+1, i+1, widthOf(t, i)))
		headings = append(headings, excelize.Cell{StyleID: b.heading, Value: column.Name})
	}
	rows := [][]any{{excelize.Cell{StyleID: b.title, Value: b.report.Title}}, {b.report.About}, headings}
	for _, row := range t.Rows {
		rows = append(rows, b.styled(t, row))
	}
	for n := 0; n < len(rows) && err == nil; n++ {
		var start string
		start, err = excelize.CoordinatesToCellName(1, n+1)
		if err == nil {
			err = sheet.SetRow(start, rows[n])
		}
	}
	return errors.Join(err, sheet.Flush())
}

func (b *workbook) styled(t *report.Table, row []any) (cells []any) {
	for i, value := range row {
		style := b.text
		if column := t.Columns[i]; column.Places > 0 {
			style = b.tenths
		} else if column.Numeric {
			style = b.whole
		}
		cells = append(cells, excelize.Cell{StyleID: style, Value: value})
	}
	return cells
}

func widthOf(t *report.Table, i int) float64 {
	longest := utf8.RuneCountInString(t.Columns[i].Name)
	for _, row := range t.Rows {
		longest = max(longest, utf8.RuneCountInString(t.Columns[i].Text(row[i])))
	}
	return float64(min(max(longest+2, narrowest), widest))
}
