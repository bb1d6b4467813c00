package desk_test

import (
	"fmt"
	"testing"

	"github.com/surgeline/surgeline/domain/desk"
)

func TestD8AtLevel2TheClosestChaseUnitMakesADriverOnlyUnitATransportUnit(t *testing.T) {
	c := newCounty(t, "charles", "A1 A2 A3 A9 C4 C8")
	c.status("driver_only", "A9")
	same(t, "pairs at level 1", c.board().Pairs, "[]")
	c.status("on_scene", "A1")
	same(t, "pairs at level 2", c.board().Pairs, []desk.Pair{{Unit: "A9", With: "C8"}})
	c.send("unit.paired", data{"unit": "A9", "with": "C8"})
	same(t, "afterwards", fmt.Sprint(c.Measures(c.now).Available, " ", c.Unit("C8").Status), "3 out_of_service")
}
