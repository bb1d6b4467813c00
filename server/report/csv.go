package report

import (
	"encoding/csv"
	"io"
	"strings"
	"unicode"

	"github.com/surgeline/surgeline/domain/report"
)

// WriteCSV writes each section's words and tables in turn, with a blank line between them.
func WriteCSV(w io.Writer, r *report.Report) error {
	lines := [][]string{{escapeFormula(r.Title)}, {escapeFormula(r.About)}}
	for _, s := range r.Sections {
		lines = append(lines, nil)
		for _, pair := range wordsOf(s) {
			lines = append(lines, []string{escapeFormula(pair.Label), escapeFormula(pair.Value)})
		}
		for _, t := range s.Flat() {
			lines = append(append(lines, nil, []string{t.Title}), csvLines(t)...)
		}
	}
	// Without the mark, Excel takes the file for Windows-1252.
	if _, err := io.WriteString(w, "\ufeff"); err != nil {
		return err
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	return out.WriteAll(lines)
}

// wordsOf is what a section says outside its tables.
func wordsOf(s *report.Section) []report.Figure {
	return []report.Figure{
		{Label: s.Title, Value: s.Summary}, {Label: "Method", Value: s.Method}, {Label: "Left out", Value: s.LeftOut},
	}
}

func csvLines(t *report.Table) [][]string {
	lines := make([][]string, 1+len(t.Rows))
	for i, column := range t.Columns {
		lines[0] = append(lines[0], escapeFormula(column.Name))
		for n, row := range t.Rows {
			cell := column.Text(row[i])
			if !column.Numeric {
				cell = escapeFormula(cell)
			}
			lines[n+1] = append(lines[n+1], cell)
		}
	}
	return lines
}

// escapeFormula puts an apostrophe before text that a spreadsheet would run as a formula.
func escapeFormula(text string) string {
	if strings.IndexAny(strings.TrimLeftFunc(text, unicode.IsSpace), "=+-@＝＋－＠") == 0 {
		return "'" + text
	}
	return text
}
