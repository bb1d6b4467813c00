package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/surgeline/surgeline/domain/report"
	"github.com/surgeline/surgeline/server/pdf"
)

// MaxPrintedRows keeps a PDF to a few hundred pages.
const MaxPrintedRows = 10_000

// ErrTooLong is a report with more than MaxPrintedRows.
var ErrTooLong = fmt.Errorf("a PDF may have %d rows at most; choose a shorter period or one section, "+
	"or take it as XLSX or CSV", MaxPrintedRows)

const (
	margin = 44.0
	width  = pdf.PageWidth - 2*margin
	bottom = pdf.PageHeight - 54

	rule, tint pdf.Gray = 205, 238
)

var (
	titleStyle   = pdf.Style{Size: 19, Bold: true}
	figureStyle  = pdf.Style{Size: 16, Bold: true}
	sectionStyle = pdf.Style{Size: 13, Bold: true}
	captionStyle = pdf.Style{Size: 9.5, Bold: true}
	bodyStyle    = pdf.Style{Size: 9.5}
	noteStyle    = pdf.Style{Size: 7.5, Gray: 80}
	cellStyle    = pdf.Style{Size: 7.5}
	headStyle    = pdf.Style{Size: 7.5, Bold: true}
)

// pages is a document, and how far down its last page is filled.
type pages struct {
	*pdf.Document
	y float64
}

// WritePDF writes the report for printing, in gray.
func WritePDF(w io.Writer, r *report.Report) error {
	if rowsIn(r) > MaxPrintedRows {
		return ErrTooLong
	}
	p := &pages{pdf.New(r.Title), margin}
	p.paragraph(r.Title, titleStyle, 2)
	p.paragraph(r.About, bodyStyle, 10)
	p.figures(r)
	for _, s := range r.Sections {
		p.section(s)
	}
	p.number(r)
	return p.Write(w)
}

func rowsIn(r *report.Report) (rows int) {
	for _, s := range r.Sections {
		for _, t := range s.Flat() {
			rows += len(t.Rows)
		}
	}
	return rows
}

// need starts a new page unless this much of the current one is left, and reports whether it did.
func (p *pages) need(height float64) bool {
	if p.y+height <= bottom || p.y == margin {
		return false
	}
	p.AddPage()
	p.y = margin
	return true
}

// oneLine drops the line breaks in a user's text, which could make one row taller than a page.
func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

func (p *pages) paragraph(text string, style pdf.Style, after float64) {
	for _, line := range p.Wrap(oneLine(text), style, width) {
		p.need(line.Height())
		p.Draw(margin, p.y, line)
		p.y += line.Height()
	}
	p.y += after
}

// label draws as much of a text as fits on one line, and marks any cut.
func (p *pages) label(x, y float64, text string, style pdf.Style, maxWidth float64) (used float64) {
	lines := p.Wrap(text, style, maxWidth)
	if len(lines) == 0 {
		return 0
	}
	p.Draw(x, y, lines[0])
	if len(lines) > 1 {
		p.label(x+lines[0].Width, y, "…", style, width)
	}
	return lines[0].Width
}

func (p *pages) figures(r *report.Report) {
	const across, gap, height, inset = 3, 6.0, 42.0, 8.0
	const each = (width - (across-1)*gap) / across
	n := 0
	for _, s := range r.Sections {
		for _, figure := range s.Figures {
			x, y := margin+float64(n%across)*(each+gap), p.y+float64(n/across)*(height+gap)
			p.Fill(x, y, each, height, tint)
			p.label(x+inset, y+4, figure.Value, figureStyle, each-2*inset)
			p.label(x+inset, y+26, figure.Label, cellStyle, each-2*inset)
			n++
		}
	}
	p.y += float64((n+across-1)/across) * (height + gap)
}

func (p *pages) section(s *report.Section) {
	p.y += 10
	p.need(110)
	p.Fill(margin, p.y, width, 1, 0)
	p.y += 5
	p.paragraph(s.Title, sectionStyle, 2)
	p.paragraph(s.Summary, bodyStyle, 3)
	p.paragraph("Method: "+s.Method, noteStyle, 1)
	p.paragraph(s.LeftOut, noteStyle, 8)
	for _, t := range s.Tables {
		if t.Chart != nil {
			p.chart(t)
		}
		p.table(t)
	}
	for _, part := range s.Parts {
		p.y += 6
		p.need(120)
		p.paragraph(part.Title, pdf.Style{Size: 11, Bold: true}, 1)
		p.paragraph(part.Summary, bodyStyle, 5)
		for _, t := range part.Tables {
			p.table(t)
		}
	}
}

func (p *pages) number(r *report.Report) {
	for page, last := 1, p.Pages(); page <= last; page++ {
		p.TurnTo(page)
		p.label(margin, bottom+16, r.Title, noteStyle, width-190)
		place := p.Wrap(fmt.Sprintf("%s to %s · Page %d of %d", r.From, r.To, page, last), noteStyle, width)[0]
		p.Draw(margin+width-place.Width, bottom+16, place)
	}
}
