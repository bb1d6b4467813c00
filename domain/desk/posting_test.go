package desk_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain/desk"
	"github.com/surgeline/surgeline/domain/plan"
)

const medics = "M25 M48 M49 M89 M85 M28 M17 M61 M19"

func elDorado(t *testing.T) *county { return newCounty(t, "el-dorado", medics+" M51", 21, 74) }

// free leaves only these medics available.
func (c *county) free(units string) {
	for unit := range strings.FieldsSeq(medics) {
		c.status(map[bool]string{true: "available", false: "on_scene"}[strings.Contains(units, unit)], unit)
	}
}

func (c *county) moves() string {
	var moves []string
	for _, m := range c.board().Posting.Moves {
		moves = append(moves, m.Unit+">"+m.To)
	}
	return strings.Join(moves, " ")
}

func TestP1EveryRowOfThePostingTable(t *testing.T) {
	for level, row := range []struct{ free, stations, moves string }{
		{"", "", ""},
		{"M17", "25", "M17>25"},
		{"M17 M85", "25 89", "M17>25 M85>89"},
		{"M25 M28 M19", "21 25 28", "M19>21"},
		{"M25 M89 M17 M61", "21 25 74 89", "M17>21 M61>74"},
		{"M25 M49 M89 M17 M19", "17 19 25 74 89", "M49>74"},
		{"M25 M48 M89 M17 M61 M19", "17 19 28 48 61 89", "M25>28"},
		{"M25 M48 M89 M85 M17 M61 M19", "17 19 25 48 61 85 89", ""},
		{"M25 M48 M49 M89 M85 M17 M61 M19", "17 19 28 48 49 61 85 89", "M25>28"},
		{medics, "17 19 25 28 48 49 61 85 89", ""},
	} {
		c := elDorado(t)
		c.free(row.free)
		var stations []string
		for _, post := range c.board().Posting.Posts {
			stations = append(stations, post.Station)
		}
		slices.Sort(stations)
		same(t, fmt.Sprint("level ", level), fmt.Sprint(c.Level(), ": ", strings.Join(stations, " "), ": ", c.moves()), fmt.Sprint(level, ": ", row.stations, ": ", row.moves))
	}
}

// bruteForce tries every unit in every post at every station that would do. It gives the fewest moves, then the least driving.
func bruteForce(rules *plan.Posting, posts []string, units []desk.Stand) (best [3]float64) {
	best[0] = math.Inf(1)
	var try func(done int, used []int, areas []string, moves, minutes float64)
	try = func(done int, used []int, areas []string, moves, minutes float64) {
		if done == len(posts) {
			west := float64(len(slices.DeleteFunc(slices.Clone(areas), func(a string) bool { return a != "west" })))
			east := float64(len(slices.DeleteFunc(slices.Clone(areas), func(a string) bool { return a != "core" && a != "east" })))
			if score := [3]float64{max(1, math.Abs(west-east)), moves, minutes}; slices.Compare(score[:], best[:]) < 0 {
				best = score
			}
			return
		}
		for name, area := range rules.Areas {
			for _, station := range area.Stations {
				for i, u := range units {
					if slices.Contains(used, i) || !fills(posts[done], name, station, u, !slices.Contains(areas, name)) {
						continue
					}
					drive, _ := u.Minutes(station)
					try(done+1, append(slices.Clip(used), i), append(slices.Clip(areas), name), moves+map[bool]float64{true: 1}[station != u.Station], minutes+drive)
				}
			}
		}
	}
	try(0, nil, nil, 0, 0)
	return best
}

// fills restates the policy: the west's first unit stands at 89, unless it is Medic 28 in quarters.
func fills(post, area, station string, u desk.Stand, firstInArea bool) bool {
	named := plan.Alternatives(post)
	if area == "west" && firstInArea {
		return slices.Contains(named, area) && (station == "89" || station == "28" && u.Unit == "M28" && u.Station == "28")
	}
	return slices.Contains(named, area) || slices.Contains(named, station)
}

func TestP2NightRunsFrom2100To0900ByTheWallClockAcrossAClockChange(t *testing.T) {
	c := elDorado(t)
	for _, step := range []struct {
		at  string
		due bool
	}{
		{"2026-03-07 20:59", true}, {"2026-03-07 21:00", false}, {"2026-03-08 08:59", false}, {"2026-03-08 09:00", true},
		{"2026-10-31 21:00", false}, {"2026-11-01 08:59", false}, {"2026-11-01 09:00", true}, {"2026-11-01 20:59", true},
	} {
		c.at(step.at)
		same(t, step.at, c.board().Posting.Due, step.due)
	}
}

func TestP2AtNightUnitsMoveAtLevel2OrWithFourOutAndAMoveUnderWayStands(t *testing.T) {
	c := elDorado(t)
	c.at("2026-01-05 20:55")
	c.free("M25 M48 M49 M89 M85 M19")
	for _, m := range c.board().Posting.Moves {
		c.send("assignment.made", data{"assignment": m.Unit, "unit": m.Unit, "post": m.To})
	}
	c.at("2026-01-05 21:05")
	due := func() bool { return c.board().Posting.Due }
	same(t, "three out", fmt.Sprint(due(), " ", c.moves()), "false ")
	c.send("unit.status", data{"unit": "M19", "status": "at_hospital", "hospital": "marshall"})
	c.wait(15 * time.Minute)
	same(t, "four out", due(), true)
	c.wait(time.Minute)
	same(t, "one of them about to clear", due(), false)
	c.status("out_of_service", "M25 M48")
	same(t, "level 3", due(), false)
	c.status("out_of_service", "M49")
	same(t, "level 2", due(), true)
}

func TestP3Medic51CountsOnlyInUseAndCoversOnlyWhenItIsTheLast(t *testing.T) {
	c := elDorado(t)
	standby := func() string {
		if advice := c.board().Posting.Standby; advice != nil {
			return advice.Action
		}
		return "none"
	}
	same(t, "in service", c.Measures(c.now).InService, 9)
	c.free("M25 M48 M89 M17 M19")
	same(t, "by day at level 5", standby(), "none")
	c.at("2026-01-05 21:00")
	same(t, "by night", standby(), "use")
	c.at("2026-01-06 09:00")
	c.free("M25 M89 M17 M19")
	same(t, "by day at level 4", standby(), "use")
	c.free("M17")
	c.send("unit.status", data{"unit": "M51", "status": "available", "hospital": "marshall"})
	same(t, "in use, after a transport", fmt.Sprint(c.Level(), " ", standby(), " ", c.moves()), "2 return M17>25")
	c.free("")
	same(t, "the last unit", c.moves(), "M51>25")
	c.free("M61")
	same(t, "with Medic 61 back", standby(), "stand_down")
}
