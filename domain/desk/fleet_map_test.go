package desk_test

import (
	"fmt"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
)

func TestTravelComesFromTheCADThenAFreshPositionThenTheStation(t *testing.T) {
	c := busy(t)
	lat, lon := milesAlong(5.53)
	c.send("unit.located", data{"unit": "A860", "lat": lat, "lon": lon})
	c.send("incident.opened", data{"incident": "C1", "pattern": "ALS2", "area": "810", "travel": data{"A810": 7}})
	times := func() (got []string) {
		for _, unit := range c.board().Calls[0].Candidates[:3] {
			got = append(got, fmt.Sprint(unit.Unit, " ", unit.Minutes, " ", unit.Basis))
		}
		return got
	}
	same(t, "at first", times(), "[A810 7 cad A860 10.7 position A801 21.6 station]")
	c.wait(16 * time.Minute)
	same(t, "once the position is stale", times(), "[A810 7 cad A801 21.6 station E801 21.6 station]")
}

func TestD1S4TheRunCardPassesFirstDueToTheNextStationWithAUnitInService(t *testing.T) {
	c := busy(t)
	c.list(domain.Roster{RunCards: []domain.RunCard{{ID: "box 7", Stations: []string{"810", "840", "801"}}}})
	c.send("incident.opened", data{"incident": "C1", "pattern": "BLS0", "area": "box 7"})
	c.status("driver_only", "A810")
	same(t, "advice", c.queue(), "C1 dispatch A840")
	due := map[string]int{}
	for _, unit := range c.board().Calls[0].Candidates {
		due[unit.Unit] = unit.Due
	}
	same(t, "due", []int{due["A840"], due["E801"], due["E820"]}, "[2 3 4]")

	c.send("assignment.made", data{"assignment": "S", "unit": "E801b", "incident": "C1", "extra": true})
	c.send("assignment.acknowledged", data{"assignment": "S", "head_count": 3})
	same(t, "an extra unit", fmt.Sprint(c.Unit("E801b").Status, " ", c.Unit("E801b").Assignment.HeadCount), "available 3")
}
