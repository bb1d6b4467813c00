package sheet

import (
	"cmp"
	"slices"
	"strings"

	"github.com/surgeline/surgeline/server/pdf"
)

const (
	padding = 4.0
	rowGap  = 1.5
	// A row up to this height moves whole to the next page; a taller one is split.
	keptTogether = 72.0
)

// cell is one column of a row.
type cell struct {
	share       float64 // of the row's width, relative to the other cells
	label, text string
	style       pdf.Style
}

// field never leaves its answer blank, which a reader could take for "none".
func field(share float64, label, text string, style pdf.Style) cell {
	if strings.TrimSpace(text) == "" {
		style = absent
	}
	return cell{share, label, orNotRecorded(text), style}
}

func orNotRecorded(text string) string { return cmp.Or(strings.TrimSpace(text), "not recorded") }

// entry is a row with its label at the left, for answers that may run long.
func (p *pages) entry(label, text string, style pdf.Style) {
	p.row(cell{share: 1, text: label, style: strong}, field(4.5, "", text, style))
}

type column struct {
	x     float64
	lines []pdf.Line
}

func (p *pages) row(cells ...cell) {
	columns, height := p.measure(cells)
	p.need(min(height, keptTogether) + 2*rowGap)
	p.flow(columns)
	p.doc.Fill(margin, p.y, bodyWidth, 0.4, ruleGray)
}

func (p *pages) flow(columns []column) {
	for !p.drawWhatFits(columns) {
		p.nextPage()
	}
}

func (p *pages) measure(cells []cell) (columns []column, height float64) {
	shares, x := 0.0, margin
	for _, c := range cells {
		shares += c.share
	}
	for _, c := range cells {
		width := bodyWidth * c.share / shares
		lines := append(p.doc.Wrap(c.label, small, width-2*padding), p.doc.Wrap(c.text, c.style, width-2*padding)...)
		columns = append(columns, column{x + padding, lines})
		x += width
		total := 0.0
		for _, line := range lines {
			total += line.Height()
		}
		height = max(height, total)
	}
	return columns, height
}

// drawWhatFits uses up the columns' lines to the foot of the page, and reports whether that was all of them.
func (p *pages) drawWhatFits(columns []column) bool {
	top, done := p.y+rowGap, true
	for i := range columns {
		c, y := &columns[i], top
		for len(c.lines) > 0 && y+c.lines[0].Height() <= bodyEnd {
			y = p.draw(c.x, y, c.lines[:1])
			c.lines = c.lines[1:]
		}
		p.y = max(p.y, y+rowGap)
		done = done && len(c.lines) == 0
	}
	return done
}

// grid sets short fields three to a row, and gives a long one a row to itself.
func (p *pages) grid(cells []cell) {
	const across, shortBytes = 3, 100
	isShort := func(c cell) bool { return len(c.label)+len(c.text) <= shortBytes }
	for len(cells) > 0 {
		if !isShort(cells[0]) {
			p.row(cells[0])
			cells = cells[1:]
			continue
		}
		row := slices.Repeat([]cell{{share: 1}}, across)
		for i := 0; i < across && len(cells) > 0 && isShort(cells[0]); i++ {
			row[i] = cells[0]
			cells = cells[1:]
		}
		p.row(row...)
	}
}
