package report

import (
	"strings"

	"github.com/surgeline/surgeline/domain/report"
	"github.com/surgeline/surgeline/server/pdf"
)

const padX, padY = 3.5, 2.0

// grid is a table with its columns' widths.
type grid struct {
	*report.Table
	widths []float64
}

func (p *pages) table(t *report.Table) {
	g := grid{t, p.columnWidths(t)}
	var names []any
	for _, column := range t.Columns {
		names = append(names, column.Name)
	}
	heading := p.wrapRow(g, names, headStyle)
	drawHeading := func() {
		p.Fill(margin, p.y, width, heightOf(heading), tint)
		p.drawRow(g, heading)
	}
	p.need(40 + 14*float64(min(len(t.Rows), 7)))
	p.say(t.Title, captionStyle, 2)
	drawHeading()
	for n, row := range t.Rows {
		style := cellStyle
		if t.Total && n == len(t.Rows)-1 {
			style = headStyle
		}
		cells := p.wrapRow(g, row, style)
		if p.need(heightOf(cells)) {
			drawHeading()
		}
		p.drawRow(g, cells)
	}
	p.y += 10
}

// columnWidths gives each column what its longest cell needs. Where that is too much, the widest give way and wrap.
func (p *pages) columnWidths(t *report.Table) []float64 {
	needs := make([]float64, len(t.Columns))
	for i, column := range t.Columns {
		longest := ""
		for _, row := range t.Rows {
			if cell := column.Text(row[i]); len(cell) > len(longest) {
				longest = cell
			}
		}
		for _, text := range append(strings.Fields(column.Name), longest) {
			for _, line := range p.Wrap(text, headStyle, width) {
				needs[i] = max(needs[i], line.Width+2*padX+1)
			}
		}
	}
	limit := width
	for limit > 1 && sumUpTo(needs, limit) > width {
		limit--
	}
	spare := (width - sumUpTo(needs, limit)) / float64(len(needs))
	for i := range needs {
		needs[i] = min(needs[i], limit) + spare
	}
	return needs
}

func sumUpTo(widths []float64, limit float64) (sum float64) {
	for _, w := range widths {
		sum += min(w, limit)
	}
	return sum
}

func (p *pages) wrapRow(g grid, row []any, style pdf.Style) (cells [][]pdf.Line) {
	for i, cell := range row {
		// Line breaks in a user's text could make a row taller than a page.
		text := strings.Join(strings.Fields(g.Columns[i].Text(cell)), " ")
		cells = append(cells, p.Wrap(text, style, max(g.widths[i]-2*padX, style.Size)))
	}
	return cells
}

func heightOf(cells [][]pdf.Line) (tallest float64) {
	for _, lines := range cells {
		height := 2 * padY
		for _, line := range lines {
			height += line.Height()
		}
		tallest = max(tallest, height)
	}
	return tallest
}

func (p *pages) drawRow(g grid, cells [][]pdf.Line) {
	left := margin
	for i, lines := range cells {
		y := p.y + padY
		for _, line := range lines {
			x := left + padX
			if g.Columns[i].Numeric {
				x = left + g.widths[i] - padX - line.Width
			}
			p.Draw(x, y, line)
			y += line.Height()
		}
		left += g.widths[i]
	}
	p.y += heightOf(cells)
	p.Fill(margin, p.y, width, 0.4, rule)
}
