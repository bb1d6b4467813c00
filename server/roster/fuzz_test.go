package roster

import (
	"encoding/json"
	"errors"
	"io"
	"reflect"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/internal/fuzzseed"
)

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
