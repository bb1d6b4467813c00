package table

import (
	"testing"
)

func TestNumbersAreReadAsSpreadsheetsWriteThem(t *testing.T) {
	for _, cell := range []string{"-76.5", "-76,5", "−76.5", "(76.5)", "76.5-", "-7.65E+01", "-７６.５"} {
		if value, ok := Number(cell); !ok || value != -76.5 {
			t.Errorf("%q: got %v, %v", cell, value, ok)
		}
	}
	for _, cell := range []string{"", "inf", "NaN", "1e999", "0x10", "1,234.5", "about 3"} {
		if value, ok := Number(cell); ok {
			t.Errorf("%q was read as %v", cell, value)
		}
	}
	for cell, want := range map[string]string{"260.0": "260", "2.6E+02": "260", "007": "007", "1E5": "1E5", "M1.0": "M1.0"} {
		if got := Identifier(cell); got != want {
			t.Errorf("%q: got %q", cell, got)
		}
	}
}
