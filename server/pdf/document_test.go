package pdf

import (
	"bytes"
	"slices"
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
