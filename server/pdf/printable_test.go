package pdf

import (
	"testing"
)

func TestACharacterWithNoGlyphShowsItsCode(t *testing.T) {
	for text, want := range map[string]string{
		"a🚑b": "a[U+1F691]b", "𠮷田": "[U+20BB7]田", "a\x00b": "a[U+0000]b", "\ue001": "[U+E001]",
		"\u202e01 mg": "[U+202E]01 mg", "\u200b": "[U+200B]", "\u034f": "[U+034F]", "\u1100\u1175\u11b7": "김",
	} {
		if got := leftToRight(New("").Wrap(text, body, 500)...); got != want {
			t.Errorf("%+q: got %q, want %q", text, got, want)
		}
	}
}
