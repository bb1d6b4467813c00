package sheet

import (
	"fmt"
	"image"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/server/pdf"
)

// printed watches a real document being drawn, so that tests need no PDF reader.
type printed struct {
	*pdf.Document
	t        *testing.T
	texts    []string
	undrawn  int
	pictures int
}

func (p *printed) Wrap(text string, style pdf.Style, width float64) []pdf.Line {
	lines := p.Document.Wrap(text, style, width)
	if text != "" && !strings.HasPrefix(text, "Continued.") {
		p.texts = append(p.texts, text)
		p.undrawn += len(lines)
	}
	return lines
}

func (p *printed) Draw(x, y float64, line pdf.Line) {
	if x < margin || x+line.Width > pdf.PageWidth-margin+0.1 || y+line.Height() > pdf.PageHeight-margin/2 {
		p.t.Errorf("a line at %.0f, %.0f leaves the margins", x, y)
	}
	p.undrawn--
	p.Document.Draw(x, y, line)
}

func (p *printed) Picture(x, y, width, height float64, img image.Image) {
	p.pictures++
	p.Document.Picture(x, y, width, height, img)
}

// expect looks for each wanted text, in which "|" separates one cell or label from the next.
func (p *printed) expect(wanted ...string) {
	p.t.Helper()
	all := strings.Join(p.texts, "|")
	for _, want := range wanted {
		if !strings.Contains(all, want) {
			p.t.Errorf("%.80q is not in %.3000q", want, all)
		}
	}
}

func printSheet(t *testing.T, s Sheet) *printed {
	t.Helper()
	p := &printed{Document: pdf.New(""), t: t}
	s.layOut(p)
	// Each later page also draws the "Continued." line, which was wrapped once.
	if left := p.undrawn + p.Pages() - 1; left != 0 {
		t.Errorf("%d lines were never drawn", left)
	}
	var file strings.Builder
	if err := p.Write(&file); err != nil {
		t.Fatal(err)
	}
	if got := strings.Count(file.String(), "/Type /Page\n"); got != p.Pages() {
		t.Errorf("the file has %d of %d pages", got, p.Pages())
	}
	return p
}

func TestALongDrillFormContinuesWithNothingCut(t *testing.T) {
	var notes strings.Builder
	for i := 0; notes.Len() < 250<<10; i++ {
		fmt.Fprintf(&notes, "w%dx ", i)
	}
	s := fullSheet()
	s.Drill, s.Form = true, fmt.Appendf(nil, `{"notes":%q}`, &notes)
	p := printSheet(t, s)
	p.expect(strings.TrimSpace(notes.String()))
	if drills := strings.Count(fmt.Sprint(p.texts), "DRILL"); p.Pages() < 2 || drills != p.Pages() {
		t.Errorf("%d of %d pages say DRILL", drills, p.Pages())
	}
	t.Run("as read by pdftotext", func(t *testing.T) {
		found := map[string]bool{}
		for word := range strings.FieldsSeq(extractedText(t, s)) {
			found[word] = true
		}
		for word := range strings.FieldsSeq(notes.String()) {
			if !found[word] {
				t.Fatalf("%s is missing", word)
			}
		}
	})
}
