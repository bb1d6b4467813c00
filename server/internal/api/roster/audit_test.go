package roster_test

import (
	"strings"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestTheTrailNamesWhatChangedOnTheRoster(t *testing.T) {
	s := NewSite(t)
	last := func() string { return s.Trail("order=newest&limit=1").Entries[0].Subject }
	units := []Data{
		{"id": "A1", "type": "als"}, {"id": "M1", "type": "als"}, {"id": "E1", "type": "engine", "retired": true},
	}
	Decoded[Data](s.Post("admin", "/roster", Data{"units": units}))
	Same(t, "by hand", last(), "unit E1 retired, unit A1 changed, unit M1 added")
	Decoded[Data](s.Post("admin", "/roster", Data{"units": []Data{{"id": "E1", "type": "engine"}}}))
	Same(t, "undone", last(), "unit E1 brought back")
	Decoded[Data](s.Post("admin", "/import/stations", "station,name\n1,a\n2,b\n3,c\n4,d\n5,e\n6,f\n7,g\n8,h\n"))
	Same(t, "by a file", strings.HasSuffix(last(), ", station 6 added, and 2 more"), true)
}
