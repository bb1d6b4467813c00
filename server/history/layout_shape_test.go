package history

import (
	"slices"
	"testing"
)

func TestADurationOrACodeIsNotTakenForATime(t *testing.T) {
	h := expectResponses(t, "Unit,Dispatched,Hospital,Hospital Time,Cleared\nM1,2026-01-25 10:00,329,00:32:00,2026-01-25 11:00", "",
		"M1 01-25T15:00 01-25T16:00")
	if !slices.Equal(h.Export.Hospitals, []string{"", "329"}) {
		t.Errorf("hospitals: %q", h.Export.Hospitals)
	}
}
