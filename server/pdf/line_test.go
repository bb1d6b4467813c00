package pdf

import (
	"testing"
)

func TestArabicLettersJoin(t *testing.T) {
	forms := map[rune]bool{}
	for _, s := range New("").Wrap("ههه", body, 500)[0].spans {
		for _, g := range s.glyphs {
			forms[g.code] = true
		}
	}
	if len(forms) != 3 {
		t.Errorf("want an initial, a medial and a final form, got %v", forms)
	}
}

func TestAVariedTextLeavesNoLongRangeInOneFont(t *testing.T) {
	var text []rune
	for r := range rune(3000) {
		text = append(text, '一'+r)
	}
	var previous *typeface
	length := 0
	for _, line := range New("").Wrap(string(text), body, 500) {
		for _, s := range line.spans {
			if s.face != previous {
				previous, length = s.face, 0
			}
			length += len(s.text)
			if length > 500 {
				t.Fatalf("%d consecutive characters are in one font", length)
			}
		}
	}
}
