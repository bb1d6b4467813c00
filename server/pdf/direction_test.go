package pdf

import (
	"testing"
)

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
