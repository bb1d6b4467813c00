package pdf

import (
	"slices"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"
)

// A line's reach above and below its baseline, in ems. It grows for tall scripts, within bounds.
const (
	usualAscent, maxAscent   = 1.0, 1.6
	usualDescent, maxDescent = 0.3, 0.9
)

// Line is one measured line of text, ready for Document.Draw.
type Line struct {
	Width           float64
	ascent, descent float64
	style           Style
	spans           []span // from left to right
}

// Height is the distance from the top of this line to the top of the next.
func (l Line) Height() float64 { return l.ascent + l.descent }

// span is a stretch of a line in one font: either plain characters, or one shaped cluster.
type span struct {
	face     *typeface
	x, width float64
	text     []rune  // from left to right, the order in which readers of a PDF expect it
	glyphs   []glyph // nil when drawing text is enough
}

// glyph is placed relative to its span's start on the baseline.
type glyph struct {
	code rune
	x, y float64
}

func emptyLine(style Style) Line {
	return Line{style: style, ascent: usualAscent * style.Size, descent: usualDescent * style.Size}
}

func (t *typesetter) line(text []rune, runs shaping.Line, style Style) Line {
	line := emptyLine(style)
	for _, run := range runs {
		for rest := run.Glyphs; len(rest) > 0; {
			cluster := rest[:rest[0].GlyphsCount()]
			rest = rest[len(cluster):]
			letters := slices.Clone(text[cluster[0].TextIndex():][:cluster[0].RunesCount()])
			if run.Direction == di.DirectionRTL {
				slices.Reverse(letters)
			}
			next := span{face: t.faceFor(run, letters[0]), x: line.Width, text: letters}
			line.place(&next, cluster)
			if isPlain(run, letters, cluster) {
				next.glyphs = nil
			}
			line.add(next)
		}
	}
	return line
}

// faceFor returns the font to draw a character in. fpdf's time to write an unbroken range of used characters grows with
// the cube of its length, so in a very varied text every 64th goes to a twin of the font.
func (t *typesetter) faceFor(run shaping.Output, r rune) *typeface {
	const varied, longestRange = 400, 64
	if len(t.seen) < varied {
		t.seen[r] = true
	} else if r%longestRange == 0 {
		return t.typefaces[run.Face].twin
	}
	return t.typefaces[run.Face]
}

// isPlain reports whether shaping left a character as fpdf would draw it anyway.
func isPlain(run shaping.Output, letters []rune, cluster []shaping.Glyph) bool {
	if len(letters) != 1 || len(cluster) != 1 {
		return false
	}
	g := cluster[0]
	nominal, _ := run.Face.NominalGlyph(letters[0])
	stretch := g.Advance - run.FromFontUnit(run.Face.HorizontalAdvance(nominal))
	return nominal != 0 && g.GlyphID == nominal && g.XOffset == 0 && g.YOffset == 0 &&
		g.Advance > 0 && max(stretch, -stretch) < fixed.I(1)
}

func (l *Line) place(s *span, cluster []shaping.Glyph) {
	for _, g := range cluster {
		s.glyphs = append(s.glyphs, glyph{s.face.codes[g.GlyphID], s.width + l.points(g.XOffset), -l.points(g.YOffset)})
		s.width += l.points(g.Advance)
		top := g.YOffset + g.YBearing
		l.ascent = min(max(l.ascent, l.points(top)), maxAscent*l.style.Size)
		l.descent = min(max(l.descent, -l.points(top+g.Height)), maxDescent*l.style.Size)
	}
}

func (l *Line) add(next span) {
	l.Width += next.width
	if n := len(l.spans); n > 0 && next.glyphs == nil {
		if last := &l.spans[n-1]; last.glyphs == nil && last.face == next.face {
			last.text = append(last.text, next.text...)
			last.width += next.width
			return
		}
	}
	l.spans = append(l.spans, next)
}

func (l *Line) points(length fixed.Int26_6) float64 {
	return float64(length) / 64 / em * l.style.Size
}
