package pdf

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf16"
)

// Draw draws a line with its top left corner at x, y.
func (d *Document) Draw(x, y float64, line Line) {
	d.paintWith(line.style.Gray)
	var current *typeface
	for _, s := range line.spans {
		if s.face != current {
			current = s.face
			d.useFont(current, line.style.Size)
		}
		if s.glyphs == nil {
			d.out.Text(x+s.x, y+line.ascent, string(s.text))
		} else {
			d.drawCluster(x+s.x, y+line.ascent, s)
		}
	}
}

func (d *Document) useFont(face *typeface, size float64) {
	if !d.embedded[face] {
		d.embedded[face] = true
		// fpdf appends to slices of the file while it cuts out the used glyphs, so it gets its own copy.
		d.out.AddUTF8FontFromBytes(face.name, "", bytes.Clone(face.file))
	}
	d.out.SetFont(face.name, "", size)
}

// drawCluster labels shaped glyphs with the characters they stand for, for search and copying.
// Readers take a label's place from its first and last glyphs, so a blank at each end
// stops a raised or overhanging mark from splitting the word.
func (d *Document) drawCluster(x, baseline float64, s span) {
	d.out.RawWriteStr("/Span <</ActualText <" + hexText(s.text) + ">>> BDC")
	if first := s.glyphs[0]; first.x != 0 || first.y != 0 {
		d.out.Text(x, baseline, " ")
	}
	for _, g := range s.glyphs {
		d.out.Text(x+g.x, baseline+g.y, string(g.code))
	}
	d.out.Text(x+s.width-d.out.GetStringWidth(" "), baseline, " ")
	d.out.RawWriteStr("EMC")
}

func hexText(text []rune) string {
	var hex strings.Builder
	hex.WriteString("FEFF")
	for _, unit := range utf16.Encode(text) {
		fmt.Fprintf(&hex, "%04X", unit)
	}
	return hex.String()
}
