package history

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

func TestOnlyUnitsThatTransportCount(t *testing.T) {
	for kind, want := range map[string]bool{
		"MEDIC": true, "Private": true, "ALS Ambulance": true, "bls": true, "MICU": true, "Ground Transport (ALS Equipped)": true,
		"ALS Engine": false, "paramedic_engine": false, "EMS Supervisor": false, "RESCUE SQUAD": false, "Medic Chase": false,
		"Non-Transport-Medical Treatment (ALS Equipped)": false, "SUPPORT": false, "Airport": false,
	} {
		if isAmbulanceKind(kind) != want {
			t.Errorf("%s: want %v", kind, want)
		}
	}
	const content = "units,dispatched,cleared\nM1 E1 X9,2026-01-25 10:00,2026-01-25 11:00\n"
	h := must(read(content, "", domain.RosterUnit{ID: "m1", Type: domain.ALS}, domain.RosterUnit{ID: "E1", Type: domain.Engine}))
	if got := responses(h); !slices.Equal(got, []string{"M1 01-25T15:00 01-25T16:00"}) || !strings.Contains(fmt.Sprint(h.Warnings), `"X9" is not on the roster`) {
		t.Errorf("got %q, %v", got, h.Warnings)
	}
}
