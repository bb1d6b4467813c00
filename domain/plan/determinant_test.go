package plan_test

import (
	"testing"

	"github.com/surgeline/surgeline/domain/plan"
)

func TestDeterminantsAreReadInEachSpellingAndNeverGuessed(t *testing.T) {
	for code, want := range map[string]string{
		"10-D-2": "delta", "10D02": "delta", "6d1a": "delta", "26O02": "omega", "26-Ω-2": "omega", "26002": "", "A": "", "": "",
	} {
		if got := plan.DeterminantLevel(code); got != want {
			t.Errorf("%q is %q, want %q", code, got, want)
		}
	}
}
