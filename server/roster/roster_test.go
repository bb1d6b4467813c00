package roster

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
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

func TestAHospitalColumnIsTheIDOrTheNameByWhatIsBesideIt(t *testing.T) {
	for _, header := range []string{"hospital,name", "Code,Hospital", "Hospital ID,Hospital Name"} {
		path := filepath.Join(t.TempDir(), "hospitals")
		if err := os.WriteFile(path, []byte(header+"\n007,St Ren\xe9e\x92s\n"), 0o600); err != nil {
			t.Fatal(err)
		}
		if got, err := ReadHospitals(path); err != nil || !reflect.DeepEqual(got, []domain.RosterHospital{{ID: "007", Name: "St Renée’s"}}) {
			t.Errorf("%s: got %+v, %v", header, got, err)
		}
	}
}

func TestAMistakeIsNamedWithItsLineAndItsMend(t *testing.T) {
	const header = "unit,type,station,lat,lon\n"
	var many strings.Builder
	for i := range MaxRows + 1 {
		fmt.Fprintf(&many, "A%d,als\n", i)
	}
	for content, want := range map[string]string{
		header + "\nA1,tank,1\n":                   `units.csv, line 3: "tank" is not a type of unit: use one of als, bls,`,
		header + "A1,als\na1,bls\n":                `line 3: the unit "a1" is also on line 2: remove or rename`,
		header + ",als,1\n":                        "line 2: the unit is blank: fill it in",
		header + "A1,als,1,138.9,-76\n":            `line 2: the lat "138.9" is not a position: write decimal degrees from -90 to 90`,
		header + "A1,als,1,38.9,\n":                "line 2: only one of lat and lon",
		header + "A1,als,1,38,9,-76,8\n":           "line 2: the row has more values than the header",
		header + strings.Repeat("x", 65) + ",als":  "shorten it to 64 characters",
		header + "A1,als,\xcc\xee\xf1\xea\xe2\xe0": "save the file as UTF-8",
		header + many.String():                     "10000 rows at most",
		header:                                     "line 1: nothing follows the header",
		"unit,colour\nA1,red\n":                    `line 1: there is no "type" column among "unit", "colour"`,
	} {
		if _, err := ParseUnits("units.csv", strings.NewReader(content)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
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
