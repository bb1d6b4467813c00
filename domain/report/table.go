package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/domain/replay"
)

// Table is rows of cells. A cell is a string, a float64 already rounded for its column, or nil for not known.
type Table struct {
	// Title never holds a user's text, and is short enough to name a worksheet.
	Title   string   `json:"title"`
	Columns []Column `json:"columns"`
	Rows    [][]any  `json:"rows"`
	Chart   *Chart   `json:"chart,omitempty"`
	// Total says that the last row sums up the rest.
	Total bool `json:"total,omitempty"`
}

// Column is a heading, and for numbers their decimal places.
type Column struct {
	Name    string `json:"name"`
	Numeric bool   `json:"numeric,omitempty"`
	Places  int    `json:"places,omitempty"`
}

// Chart draws a bar for each row, named by its first cell, by stacking some columns, least severe first.
type Chart struct {
	Title   string `json:"title"`
	Columns []int  `json:"columns"`
	// OverTime says that the rows are days or months, and the columns raised levels.
	OverTime bool `json:"over_time,omitempty"`
}

func text(name string) Column   { return Column{Name: name} }
func whole(name string) Column  { return Column{name, true, 0} }
func tenths(name string) Column { return Column{name, true, 1} }

func newTable(title string, columns ...Column) *Table { return &Table{Title: title, Columns: columns} }

func (t *Table) add(cells ...any) {
	for i, cell := range cells {
		switch n := cell.(type) {
		case int:
			cells[i] = float64(n)
		case float64:
			cells[i] = rounded(n, t.Columns[i].Places)
		}
	}
	t.Rows = append(t.Rows, cells)
}

// stack charts every column from first on.
func (t *Table) stack(title string, first int) *Table {
	t.Chart = &Chart{Title: title}
	for i := first; i < len(t.Columns); i++ {
		t.Chart.Columns = append(t.Chart.Columns, i)
	}
	return t
}

// Text is a cell as it is printed.
func (c Column) Text(cell any) string {
	if n, ok := cell.(float64); ok {
		return strconv.FormatFloat(n, 'f', c.Places, 64)
	}
	words, _ := cell.(string)
	return words
}

// Flat is a section's tables, then those of its parts joined by title, each row led by its part's number.
func (s *Section) Flat() []*Table {
	tables := slices.Clone(s.Tables)
	for n, part := range s.Parts {
		for _, t := range part.Tables {
			i := slices.IndexFunc(tables, func(other *Table) bool { return other.Title == t.Title })
			if i < 0 {
				i = len(tables)
				tables = append(tables, newTable(t.Title, append([]Column{whole("Episode")}, t.Columns...)...))
			}
			for _, row := range t.Rows {
				tables[i].add(append([]any{n + 1}, row...)...)
			}
		}
	}
	return tables
}

func nonEmpty(tables ...*Table) []*Table {
	return slices.DeleteFunc(tables, func(t *Table) bool { return len(t.Rows) == 0 })
}

func rounded(n float64, places int) float64 {
	scale := math.Pow10(places)
	n = math.Round(n*scale) / scale
	if n == 0 {
		return 0 // never -0
	}
	return n
}

// decimal words a number just as a column of tenths shows it.
func decimal(n float64) string { return tenths("").Text(rounded(n, 1)) }

// minutesBetween is nil unless both instants are known.
func minutesBetween(from, to time.Time) any {
	if from.IsZero() || to.IsZero() {
		return nil
	}
	return to.Sub(from).Minutes()
}

func percent[N int | time.Duration](part, of N) float64 { return 100 * float64(part) / float64(of) }

func spreadWords(waits []time.Duration) string {
	spread := replay.SpreadOf(waits)
	return fmt.Sprintf("median %s min, 90th percentile %s min",
		decimal(spread.MedianMinutes), decimal(spread.P90Minutes))
}

// tally words counts by label, the largest first.
func tally(counts map[string]int) (total int, words []string) {
	for _, label := range replay.LargestFirst(counts) {
		total += counts[label]
		words = append(words, fmt.Sprint(counts[label], " ", strings.ReplaceAll(label, "_", " ")))
	}
	return total, words
}

// breakdown is a tally in brackets, or nothing.
func breakdown(counts map[string]int) string {
	if total, words := tally(counts); total > 0 {
		return " (" + strings.Join(words, ", ") + ")"
	}
	return ""
}

// inOrder sorts facts by time, and ties by a key, so that a report always reads the same.
func inOrder[T any](items []T, by func(T) (time.Time, string)) []T {
	return slices.SortedFunc(slices.Values(items), func(a, b T) int {
		atA, keyA := by(a)
		atB, keyB := by(b)
		return cmp.Or(atA.Compare(atB), cmp.Compare(keyA, keyB))
	})
}

var count = level.Count
