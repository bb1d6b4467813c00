package pdf

import (
	"bytes"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"testing"
)

var (
	body  = Style{Size: 12}
	names = []string{
		"Nguyễn Thị Hồng", "Nguye\u0302\u0303n", "Łukasz Żółć", "Ọ̀ṣun Adébáyọ̀", "Παπαδόπουλος", "Ковальчук Їжак",
		"王秀英", "陳國華", "山﨑さくらカタカナ", "김민준", "محمد عبد السلام", "مُحَمَّد", "پرویز گلچین", "שרה כהן", "שָׂרָה",
		"प्रिया द्विवेदी", "สมศักดิ์ น้ำใจ", "ተስፋዬ ገብረማርያም", "Հակոբյան", "გიორგი", "সৌমিত্র", "પ્રિયા", "ਸਿੰਘ",
		"கோபால்", "శ్రీనివాస్", "ស្រីពៅ", "ສົມພອນ", "ကျော်", "BP↓ ≥90 → ✓",
	}
)

func leftToRight(lines ...Line) string {
	var text []rune
	for _, line := range lines {
		for _, s := range line.spans {
			text = append(text, s.text...)
		}
	}
	return string(text)
}

func reversed(text string) string {
	runes := []rune(text)
	slices.Reverse(runes)
	return string(runes)
}

func render(t *testing.T, texts ...string) []byte {
	doc := New("Names")
	for i, text := range texts {
		doc.Draw(40, 30+float64(i)*25, doc.Wrap(text, body, 500)[0])
	}
	var file bytes.Buffer
	if err := doc.Write(&file); err != nil {
		t.Error(err)
	}
	return file.Bytes()
}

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

func TestNamesCanBeCopiedFromThePDF(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("pdftotext (poppler-utils) is not installed")
	}
	reader := exec.Command("pdftotext", "-enc", "UTF-8", "-", "-")
	reader.Stdin = bytes.NewReader(render(t, names...))
	text, err := reader.CombinedOutput()
	if err != nil {
		t.Fatal(err, string(text))
	}
	for _, name := range names {
		if !bytes.Contains(text, []byte(name)) {
			t.Errorf("%q is not in %q", name, text)
		}
	}
}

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

func TestMixedDirectionsReadInOrder(t *testing.T) {
	for text, want := range map[string]string{
		"took שרה 25 כהן today": "took " + reversed("כהן") + " 25 " + reversed("שרה") + " today",
		"שרה aspirin 81 כהן":    reversed("כהן") + " aspirin 81 " + reversed("שרה"),
	} {
		if got := leftToRight(New("").Wrap(text, body, 500)...); got != want {
			t.Errorf("got %+q, want %+q", got, want)
		}
	}
}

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

func TestOnlyUsedGlyphsAreEmbedded(t *testing.T) {
	if size := len(render(t, "王秀英 Wang")); size > 30_000 {
		t.Errorf("the PDF is %d bytes", size)
	}
}

func TestDocumentsMadeAtOnceDoNotDisturbEachOther(t *testing.T) {
	want := len(render(t, names...))
	var all sync.WaitGroup
	for range 4 {
		all.Go(func() {
			if got := len(render(t, names...)); got != want {
				t.Errorf("got %d bytes, want %d", got, want)
			}
		})
	}
	all.Wait()
}
