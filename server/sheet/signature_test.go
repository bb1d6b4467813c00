package sheet

import (
	"image"
	"strings"
	"testing"
)

func TestAnUnusableSignatureLeavesANote(t *testing.T) {
	good := fullSheet().Signature
	for signature, note := range map[string]string{
		"scribble":                 signatureUnreadable,
		good[:len(good)-40]:        signatureUnreadable,
		strings.Repeat("A", 2<<20): signatureTooLarge,
		dataURL(image.NewGray(image.Rect(0, 0, 2001, 2000))): signatureTooLarge,
	} {
		printSheet(t, Sheet{Signature: signature}).expect("Signature|" + note)
	}
}
