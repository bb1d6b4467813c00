package pdf

import (
	"slices"
	"strings"
	"testing"
)

func TestWrappingKeepsEveryCharacterWithinTheWidth(t *testing.T) {
	unspaced := strings.NewReplacer(" ", "", "\n", "")
	for _, unit := range []string{"chest pain ", "W", "王秀英，", "น้ำใจ", "e\u0301", "a\n\n\nb "} {
		text := strings.Repeat(unit, 2*window)
		lines := New("").Wrap(text, body, 200)
		if slices.ContainsFunc(lines, func(l Line) bool { return l.Width > 200.1 }) {
			t.Errorf("%q: a line is too wide", unit)
		}
		if unspaced.Replace(leftToRight(lines...)) != unspaced.Replace(text) {
			t.Errorf("%q: characters were lost or repeated", unit)
		}
	}
}
