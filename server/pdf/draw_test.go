package pdf

import (
	"bytes"
	"os/exec"
	"testing"
)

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

func TestOnlyUsedGlyphsAreEmbedded(t *testing.T) {
	if size := len(render(t, "王秀英 Wang")); size > 30_000 {
		t.Errorf("the PDF is %d bytes", size)
	}
}
