package table

import (
	"errors"
	"strings"
	"testing"
)

func TestOversizeFilesAreRefused(t *testing.T) {
	filler := strings.Repeat(strings.Repeat(" ", 1023)+"\n", ratioAppliesFrom/1024+100)
	for name, content := range map[string]string{
		"long line":     "unit,place\n" + strings.Repeat("x", MaxLineBytes+1),
		"gzip bomb":     gzipped("unit,place\n" + filler),
		"workbook bomb": zipped("xl/workbook.xml", filler),
	} {
		if _, err := readAll(content); !errors.Is(err, ErrTooLarge) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}
