package pdf

import (
	"math"

	"github.com/go-text/typesetting/bidi"
	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
	ot "github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"
)

const (
	// em is the size that all text is shaped at, large so that rounding never shows.
	em = 1000
	// window is how many characters are shaped at once, so that time grows in step with length.
	window = 1000
)

// Without kerning and optional ligatures, ordinary text is drawn as plain strings that any reader can search.
var plainFeatures = []shaping.FontFeature{{Tag: ot.MustNewTag("kern")}, {Tag: ot.MustNewTag("liga")}}

// Wrap breaks text into lines no wider than width, splitting a word only if it must.
// A character that no font has appears as its code, such as [U+1F691]. Blank text has no lines.
func (d *Document) Wrap(text string, style Style, width float64) []Line {
	var lines []Line
	for _, paragraph := range paragraphs(text) {
		lines = append(lines, d.setter.paragraph(paragraph, style, width)...)
	}
	return lines
}

// typesetter holds the shaping library's caches, which cannot be shared between goroutines.
type typesetter struct {
	segmenter shaping.Segmenter
	shaper    shaping.HarfbuzzShaper
	wrapper   shaping.LineWrapper
	bidi      bidi.Paragraph
	faces     map[*typeface]*font.Face
	typefaces map[*font.Face]*typeface
	bold      bool
	seen      map[rune]bool
}

func newTypesetter() *typesetter {
	t := &typesetter{faces: map[*typeface]*font.Face{}, typefaces: map[*font.Face]*typeface{}, seen: map[rune]bool{}}
	t.shaper.SetFontCacheSize(len(fallbacks) + 1)
	return t
}

// ResolveFace implements shaping.Fontmap.
func (t *typesetter) ResolveFace(r rune) *font.Face {
	found := typefaceFor(r, t.bold)
	if found == nil {
		found = fallbacks[0].load()
	}
	if t.faces[found] == nil {
		face := font.NewFace(found.parsed)
		t.faces[found], t.typefaces[face] = face, found
	}
	return t.faces[found]
}

func (t *typesetter) paragraph(text []rune, style Style, width float64) []Line {
	if len(text) == 0 {
		return []Line{emptyLine(style)}
	}
	t.bold = style.Bold
	direction := directionOf(text)
	var lines []Line
	for len(text) > 0 {
		part := text[:min(window, len(text))]
		wrapped := t.breakLines(part, direction, width/style.Size*em)
		if len(part) < len(text) && len(wrapped) > 1 {
			wrapped = wrapped[:len(wrapped)-1] // the window's edge cut it short, so it starts the next
		}
		levels := t.levels(part, direction)
		for _, runs := range wrapped {
			lines = append(lines, t.line(part, visualOrder(runs, levels), style))
		}
		text = text[lengthOf(wrapped):]
	}
	return lines
}

func (t *typesetter) breakLines(text []rune, direction di.Direction, width float64) []shaping.Line {
	whole := shaping.Input{Text: text, RunEnd: len(text), Direction: direction, Size: fixed.I(em)}
	var runs []shaping.Output
	for _, run := range t.segmenter.Split(whole, t) {
		if found := t.typefaces[run.Face]; found == fallbacks[0].load() || t.bold && found == boldFont.load() {
			run.FontFeatures = plainFeatures
		}
		runs = append(runs, t.shaper.Shape(run))
	}
	config := shaping.WrapConfig{Direction: direction, BreakPolicy: shaping.WhenNecessary}
	lines, _ := t.wrapper.WrapParagraph(config, int(math.Ceil(width)), text, shaping.NewSliceIterator(runs))
	return lines
}

func lengthOf(lines []shaping.Line) int {
	length := 0
	for _, line := range lines {
		for _, run := range line {
			length += run.Runes.Count
		}
	}
	return length
}
