package roster

import (
	"os"
	"path/filepath"
	"reflect"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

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
