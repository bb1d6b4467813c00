package table

const (
	headerSearchRows = 50
	maxColumns       = 2000
	maxHeadingBytes  = 200
)

type header struct {
	line   int
	cells  []string
	score  int // how many of the wanted fields it names
	filled int
}

// betterThan prefers the row that names more fields. Where none names any, the widest is the one to show in the error.
func (h header) betterThan(other header) bool {
	return h.score > other.score || h.score == 0 && other.score == 0 && h.filled > other.filled
}

// findHeader picks the header from among the first rows, which may begin with a title or an export's details.
func findHeader(source rows, fields []Field) header {
	var best header
	for range headerSearchRows {
		row, err := source.next()
		if err != nil {
			break // reading the rows for their content meets the same error, and reports it
		}
		if found := scoreHeader(row, fields); found.betterThan(best) {
			best = found
		}
	}
	return best
}

func scoreHeader(row Row, fields []Field) header {
	h := header{line: row.Line}
	named := make([]bool, len(fields))
	for _, cell := range row.cells[:min(len(row.cells), maxColumns)] {
		heading := Tidy(cell[:min(len(cell), maxHeadingBytes)])
		h.cells = append(h.cells, heading)
		if heading == "" {
			continue
		}
		h.filled++
		keys := spellings(heading)
		for i, field := range fields {
			if _, ok := field.tier(keys); ok && !named[i] {
				named[i] = true
				h.score++
				break
			}
		}
	}
	return h
}
