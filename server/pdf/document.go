package pdf

import (
	"io"

	"codeberg.org/go-pdf/fpdf"
)

// The size of a page.
const (
	PageWidth  = 612.0
	PageHeight = 792.0
)

// Gray is a shade from 0, black, to 255, white.
type Gray uint8

// Style is the look of some text. Bold applies to Latin, Greek and Cyrillic.
type Style struct {
	Size float64
	Bold bool
	Gray Gray
}

// Document is one PDF in the making. It belongs to one goroutine; any number may be made at once.
type Document struct {
	out      *fpdf.Fpdf
	setter   *typesetter
	embedded map[*typeface]bool
}

// New starts a document with one empty page.
func New(title string) *Document {
	out := fpdf.New("P", "pt", "Letter", "")
	out.SetTitle(title, true)
	out.SetAutoPageBreak(false, 0)
	out.AddPage()
	return &Document{out: out, setter: newTypesetter(), embedded: map[*typeface]bool{}}
}

// AddPage adds a page, and draws on it from now on.
func (d *Document) AddPage() { d.out.AddPage() }

// Pages is the number of pages so far.
func (d *Document) Pages() int { return d.out.PageCount() }

// TurnTo goes back to a page, counted from 1, to draw what is known only at the end. No page may be added afterwards.
func (d *Document) TurnTo(page int) { d.out.SetPage(page) }

// Fill paints a rectangle; a thin one is a rule.
func (d *Document) Fill(x, y, width, height float64, shade Gray) {
	d.paintWith(shade)
	d.out.Rect(x, y, width, height, "F")
}

// paintWith keeps fpdf's text and fill colours alike, or it would restate the colour around every word.
func (d *Document) paintWith(shade Gray) {
	g := int(shade)
	d.out.SetFillColor(g, g, g)
	d.out.SetTextColor(g, g, g)
}

// Write ends the document, and reports the first error met while drawing it.
func (d *Document) Write(w io.Writer) error {
	d.out.SetPage(d.Pages())
	return d.out.Output(w)
}
