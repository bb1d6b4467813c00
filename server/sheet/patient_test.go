package sheet

import (
	"encoding/json"
	"os"
	"testing"
)

// The app words an age too, and pwa/tests/rules/age.spec.ts holds it to the same cases.
func TestAnAgeIsPrintedWithOnlyTheUnitThatWasGiven(t *testing.T) {
	var cases []struct {
		Form  json.RawMessage
		Shown string
	}
	content, err := os.ReadFile("testdata/ages.json")
	if err == nil {
		err = json.Unmarshal(content, &cases)
	}
	if err != nil || len(cases) == 0 {
		t.Fatalf("%d cases: %v", len(cases), err)
	}
	for _, c := range cases {
		if got := age(readAnswers(c.Form)); got != c.Shown {
			t.Errorf("%s: got %q, want %q", c.Form, got, c.Shown)
		}
	}
}
