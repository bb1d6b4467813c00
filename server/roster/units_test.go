package roster

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/internal/fuzzseed"
)

func TestAUnitListReadsTheSameHoweverItIsSaved(t *testing.T) {
	lat, lon := 38.9, -76.85
	want := []domain.RosterUnit{{ID: "A805", Type: "bls", Station: "805", Lat: &lat, Lon: &lon}, {ID: "PE 12", Type: "paramedic_engine"}}
	for _, content := range []string{
		"unit,type,station,lat,lon\nA805,bls,805,38.9,-76.85\nPE 12,paramedic_engine,,,\n",
		"Fleet list\n\nLongitude;Latitude;Home Station;Unit Type;Call Sign\n-76,85;38,9;805.0;BLS Ambulance;A805\nNA;NA;NULL;Paramedic Engine;PE 12\n",
	} {
		if got, err := ParseUnits("units.csv", strings.NewReader(content)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("got %+v, %v", got, err)
		}
	}
}

func FuzzAListThatIsAcceptedHasUsableUnits(f *testing.F) {
	for _, variant := range fuzzseed.Variants("unit,type,station,lat,lon\nA805,bls,805,38.9,-76.85\n", 200) {
		f.Add(variant)
	}
	f.Fuzz(func(t *testing.T, content string) {
		units, _ := ParseUnits("units.csv", strings.NewReader(content))
		seen := map[string]bool{"": true}
		for _, unit := range units {
			if _, err := json.Marshal(unit); err != nil || seen[unit.ID] || unit.Type == "" {
				t.Errorf("%+v was accepted (%v)", unit, err)
			}
			seen[unit.ID] = true
		}
	})
}
