package pdf

import (
	"slices"
	"testing"
)

func TestEveryLetterOfANameHasAGlyph(t *testing.T) {
	doc := New("")
	for _, name := range names {
		for _, style := range []Style{body, {Size: 12, Bold: true}} {
			line := doc.Wrap(name, style, 500)[0]
			if got := leftToRight(line); got != name && got != reversed(name) {
				t.Errorf("%q became %q", name, got)
			}
			for _, s := range line.spans {
				if slices.ContainsFunc(s.glyphs, func(g glyph) bool { return g.code <= ' ' }) {
					t.Errorf("%q has a blank in %q", name, string(s.text))
				}
			}
		}
	}
}
