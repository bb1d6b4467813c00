package sheet

import (
	"fmt"
	"image"

	"github.com/surgeline/surgeline/server/pdf"
)

const (
	margin    = 36.0
	bodyWidth = pdf.PageWidth - 2*margin
	bodyEnd   = pdf.PageHeight - margin - 18
	// headingSpace keeps a heading on the same page as the start of what it heads.
	headingSpace = 60.0
	ruleGray     = 200
	bandGray     = 232
)

var (
	title  = pdf.Style{Size: 16, Bold: true}
	large  = pdf.Style{Size: 12, Bold: true}
	strong = pdf.Style{Size: 9.5, Bold: true}
	normal = pdf.Style{Size: 9.5}
	absent = pdf.Style{Size: 9.5, Gray: 85}
	small  = pdf.Style{Size: 7.5, Gray: 50}
)

// canvas is the part of a pdf.Document that the layout draws on.
type canvas interface {
	Wrap(text string, style pdf.Style, width float64) []pdf.Line
	Draw(x, y float64, line pdf.Line)
	Fill(x, y, width, height float64, shade pdf.Gray)
	Picture(x, y, width, height float64, img image.Image)
	AddPage()
	Pages() int
	TurnTo(page int)
}

// pages is the document and the position in it. It starts another page when one is full.
type pages struct {
	doc   canvas
	y     float64
	drill bool
	// continued names the patient on later pages, in case they come apart.
	continued []pdf.Line
	// repeat draws a table's column names again on a new page.
	repeat func()
}

func newPages(doc canvas, drill bool, patient string) *pages {
	p := &pages{doc: doc, drill: drill}
	p.continued = doc.Wrap("Continued. Patient: "+orNotRecorded(patient), strong, bodyWidth-2*padding)[:1]
	p.pageHeader()
	return p
}

func (p *pages) pageHeader() {
	p.y = p.draw(margin+padding, margin-6, p.doc.Wrap("EMS short form", title, bodyWidth))
	if p.drill {
		line := p.doc.Wrap("DRILL: not a real patient", pdf.Style{Size: 13, Bold: true, Gray: 255}, bodyWidth)[0]
		left := margin + bodyWidth - line.Width - 16
		p.doc.Fill(left, margin-6, line.Width+16, 20, 0)
		p.doc.Draw(left+8, margin-4, line)
	}
}

// draw stacks lines from y down, and returns where they end.
func (p *pages) draw(x, y float64, lines []pdf.Line) float64 {
	for _, line := range lines {
		p.doc.Draw(x, y, line)
		y += line.Height()
	}
	return y
}

func (p *pages) nextPage() {
	p.doc.AddPage()
	p.pageHeader()
	p.y = p.draw(margin+padding, p.y, p.continued) + 4
	if p.repeat != nil {
		p.repeat()
	}
}

func (p *pages) need(height float64) {
	if p.y+height > bodyEnd {
		p.nextPage()
	}
}

func (p *pages) heading(text string) {
	p.need(headingSpace)
	p.doc.Fill(margin, p.y, bodyWidth, 14, bandGray)
	p.draw(margin+padding, p.y+0.5, p.doc.Wrap(text, strong, bodyWidth))
	p.y += 14
}

func (p *pages) footers(note string) {
	const top = bodyEnd + 6
	for page, count := 1, p.doc.Pages(); page <= count; page++ {
		p.doc.TurnTo(page)
		p.doc.Fill(margin, top, bodyWidth, 0.75, 0)
		p.draw(margin, top+3, p.doc.Wrap(note, normal, bodyWidth))
		number := p.doc.Wrap(fmt.Sprintf("Page %d of %d", page, count), normal, bodyWidth)[0]
		p.doc.Draw(margin+bodyWidth-number.Width, top+3, number)
	}
}
