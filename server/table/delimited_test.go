package table

import (
	"slices"
	"testing"
)

func TestAStrayQuoteSwallowsNoRow(t *testing.T) {
	got, err := readAll("unit,place\nA1,\"open\nA2,5 ft\nA3,\"shut\"\nA4,6\" pipe\nA5,\"last")
	want := []string{`2 A1 "open`, "3 A2 5 ft", "4 A3 shut", `5 A4 6" pipe`, `6 A5 "last`}
	if err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v", got, err)
	}
}
