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
	// The caption and headings stay with the first row, and with a few more if those are short.
	p.need(16 + heightOf(heading) + heightOf(p.wrapRow(g, t.Rows[0], headStyle)) + 14*float64(min(len(t.Rows)-1, 6)))
	p.paragraph(t.Title, captionStyle, 2)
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

// columnWidths gives each column its longest word, and shares out the rest by how much more each would like.
func (p *pages) columnWidths(t *report.Table) []float64 {
	const mostWanted = 300
	columns := float64(len(t.Columns))
	widths, wants := make([]float64, len(t.Columns)), make([]float64, len(t.Columns))
	spare, wanted := width, 0.0
	for i, column := range t.Columns {
		longest := longestCell(t, i)
		widths[i] = min(p.widest(strings.Fields(column.Name+" "+longest)...), width/columns)
		wants[i] = max(0, min(p.widest(longest), mostWanted)-widths[i])
		spare -= widths[i]
		wanted += wants[i]
	}
	for i := range widths {
		if wanted > spare {
			widths[i] += wants[i] * spare / wanted
		} else {
			widths[i] += wants[i] + (spare-wanted)/columns
		}
	}
	return widths
}

func longestCell(t *report.Table, i int) (longest string) {
	for _, row := range t.Rows {
		if cell := t.Columns[i].Text(row[i]); len(cell) > len(longest) {
			longest = cell
		}
	}
	return longest
}

// widest is the width that a cell needs to hold any of these texts on one line.
func (p *pages) widest(texts ...string) (maxWidth float64) {
	for _, text := range texts {
		for _, line := range p.Wrap(text, headStyle, width) {
			maxWidth = max(maxWidth, line.Width)
		}
	}
	return maxWidth + 2*padX + 1
}

func (p *pages) wrapRow(g grid, row []any, style pdf.Style) (cells [][]pdf.Line) {
	for i, cell := range row {
		cells = append(cells, p.Wrap(oneLine(g.Columns[i].Text(cell)), style, max(g.widths[i]-2*padX, style.Size)))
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
