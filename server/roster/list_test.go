package roster

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/internal/fuzzseed"
)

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

// storedTheSame checks that whatever a parser accepts comes back unchanged from JSON, which is how it is stored.
func storedTheSame[T any](t *testing.T, parse func(string, io.Reader) ([]T, error), content string) {
	rows, err := parse("list.csv", strings.NewReader(content))
	if err != nil {
		return
	}
	var again []T
	encoded, err := json.Marshal(rows)
	if err := errors.Join(err, json.Unmarshal(encoded, &again)); err != nil || !reflect.DeepEqual(again, rows) {
		t.Errorf("%+v comes back as %+v (%v)", rows, again, err)
	}
}

func FuzzAnyListIsRefusedOrCanBeStored(f *testing.F) {
	for _, seed := range []string{
		"unit,type,station,lat,lon\nA805,bls,805,38.9,-76.85\n",
		"hospital;name;lat;lon\nH1;General;38,9;-76,85\n",
		"station\tname\n805\tCapitol Heights\n",
		"area,stations\n0501,\"805, 826\"\n",
		"user,name,role,unit,email\njo,Jo Invented,crew,A805,jo@example.org\n",
		"list,address,name,by\nofficers,jo@example.org,Jo Invented,mail\n",
	} {
		for _, variant := range fuzzseed.Variants(seed, 80) {
			f.Add(variant)
		}
	}
	f.Fuzz(func(t *testing.T, content string) {
		storedTheSame(t, ParseUnits, content)
		storedTheSame(t, ParseHospitals, content)
		storedTheSame(t, ParseStations, content)
		storedTheSame(t, ParseRunCards, content)
		storedTheSame(t, ParsePeople, content)
		storedTheSame(t, ParseRecipients, content)
	})
}
