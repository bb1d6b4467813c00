package pdf

import (
	"bytes"
	"compress/gzip"
	"embed"
	"fmt"
	"io"
	"sync"
	"unicode"

	"github.com/go-text/typesetting/font"
)

//go:embed fonts/*.ttf.gz
var fontFiles embed.FS

var (
	boldFont = lazyFont("Bold", nil)
	// fallbacks are tried in order; the first is the regular text font.
	fallbacks = []embeddedFont{
		lazyFont("Regular", nil),
		lazyFont("Arabic", unicode.Arabic),
		lazyFont("Hebrew", unicode.Hebrew),
		lazyFont("Devanagari", unicode.Devanagari),
		lazyFont("Thai", unicode.Thai),
		lazyFont("Ethiopic", unicode.Ethiopic),
		lazyFont("Armenian", unicode.Armenian),
		lazyFont("Georgian", unicode.Georgian),
		lazyFont("Bengali", unicode.Bengali),
		lazyFont("Gujarati", unicode.Gujarati),
		lazyFont("Gurmukhi", unicode.Gurmukhi),
		lazyFont("Tamil", unicode.Tamil),
		lazyFont("Telugu", unicode.Telugu),
		lazyFont("Khmer", unicode.Khmer),
		lazyFont("Lao", unicode.Lao),
		lazyFont("Myanmar", unicode.Myanmar),
		lazyFont("Math", unicode.Common),
		lazyFont("Symbols", unicode.Common),
		lazyFont("Symbols2", unicode.Common),
		lazyFont("CJK", nil),
	}
)

// embeddedFont is unpacked and parsed when some text first needs it.
type embeddedFont struct {
	script *unicode.RangeTable // nil when it serves several
	load   func() *typeface
}

// mayHave spares loading a font for another script's letters.
func (e embeddedFont) mayHave(r rune) bool {
	return e.script == nil || unicode.In(r, e.script, unicode.Common, unicode.Inherited)
}

// typeface is shared by all documents and never changed.
type typeface struct {
	name   string
	file   []byte
	parsed *font.Font
	codes  map[font.GID]rune // the character by which fpdf reaches each glyph
	twin   *typeface         // the same font under another name; see typesetter.faceFor
}

func lazyFont(name string, script *unicode.RangeTable) embeddedFont {
	return embeddedFont{script, sync.OnceValue(func() *typeface {
		t, err := readTypeface(name)
		if err != nil {
			// No input can cause this: the file is part of the binary.
			panic(fmt.Sprintf("embedded font %s: %v", name, err))
		}
		return t
	})}
}

func readTypeface(name string) (*typeface, error) {
	packed, err := fontFiles.ReadFile("fonts/" + name + ".ttf.gz")
	if err != nil {
		return nil, err
	}
	unpacker, err := gzip.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, err
	}
	file, err := io.ReadAll(unpacker)
	if err != nil {
		return nil, err
	}
	face, err := font.ParseTTF(bytes.NewReader(file))
	if err != nil {
		return nil, err
	}
	codes := glyphCodes(face.Cmap)
	twin := &typeface{name + "Twin", file, face.Font, codes, nil}
	return &typeface{name, file, face.Font, codes, twin}, nil
}

func glyphCodes(cmap font.Cmap) map[font.GID]rune {
	codes := map[font.GID]rune{}
	for all := cmap.Iter(); all.Next(); {
		r, glyph := all.Char()
		if _, seen := codes[glyph]; !seen && r >= ' ' {
			codes[glyph] = r
		}
	}
	codes[0] = ' ' // only an invisible character is ever left without a glyph
	return codes
}

// typefaceFor returns nil when no font has r.
func typefaceFor(r rune, bold bool) *typeface {
	if bold && boldFont.load().has(r) {
		return boldFont.load()
	}
	for _, e := range fallbacks {
		if e.mayHave(r) && e.load().has(r) {
			return e.load()
		}
	}
	return nil
}

func (t *typeface) has(r rune) bool {
	glyph, ok := t.parsed.NominalGlyph(r)
	return ok && glyph != 0
}
