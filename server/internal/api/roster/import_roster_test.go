package roster_test

import (
	"fmt"
	"net/http"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestAnImportPreviewsThenAddsAndChangesAllOrNothing(t *testing.T) {
	s := NewSite(t)
	for what, c := range map[string]struct{ file, want string }{
		"units": {
			"\ufeffUnit;Type;Station\r\nA1;BLS;\r\nA2;ALS;2\r\nM9;Medic;9\r\n",
			"map[added:[M9] changed:[A2] unchanged:1]",
		},
		"stations": {
			"Station No,Name,Latitude,Longitude\n9,North,38.9,-76.8\n", "map[added:[9] changed:[] unchanged:0]",
		},
		"run_cards": {"Box,Due order\n7-1,3 1 2\n7-2,\"2, 3\"\n", "map[added:[7-1 7-2] changed:[] unchanged:0]"},
		"hospitals": {"hospital,name\nH1,Riverside General\n", "map[added:[] changed:[H1] unchanged:0]"},
		"people": {
			"Username\tFull name\tRole\ncrew1\tCrew 1\tParamedic\nADMIN\t\tAdministrator\n",
			"map[added:[crew1] changed:[] unchanged:1]",
		},
	} {
		Same(t, what+" previewed", Decoded[Data](s.Post("admin", "/import/"+what+"?preview=1", c.file)), c.want)
		Same(t, what+" imported", Decoded[Data](s.Post("admin", "/import/"+what, c.file)), c.want)
		again := Decoded[Data](s.Post("admin", "/import/"+what, c.file))
		Same(t, what+" again", fmt.Sprint(again["added"], again["changed"]), "[] []")
	}
	s.Post("admin", "/import/run_cards?preview=1", "area,stations\n7-3,1-2-3\n").Fails(http.StatusBadRequest, "invalid")
	detail := s.Post("admin", "/import/people?name=staff.csv",
		"user,role\ncrew2,crew\nward,hospital\n").Fails(http.StatusBadRequest, "invalid")
	Same(t, "the bad row", detail, "staff.csv:3: A hospital account needs its hospital.")
	Same(t, "the good row went in", s.Get("admin", "/accounts").Mentions("crew2"), false)
}
