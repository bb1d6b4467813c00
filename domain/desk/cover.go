package desk

import (
	"maps"
	"math"
	"math/bits"
	"slices"

	"github.com/surgeline/surgeline/domain/plan"
)

// Stand is an available unit, as posting sees it. Station is where it is or is going, and Home its quarters.
type Stand struct {
	Unit, Station, Home string
	Minutes             func(station string) (float64, bool)
}

// A move costs more than any drive, so the fewest moves win, and then the least driving. An unknown drive counts as a
// long one.
const moveCost, unknownDrive = 1e6, 1e3

// slot is a post once one of its alternatives has been chosen.
type slot struct {
	name, area string
	// A unit at any of stations fills the slot, as does a unit of stays that is in its own quarters.
	stations, stays []string
}

// Cover fills the posts, most needed first, with as many units as there are.
func Cover(rules *plan.Posting, posts []string, units []Stand) Posting {
	var best []slot
	var bestHolders []int
	leastImbalance, leastCost := math.MaxInt, math.Inf(1)
	for _, slots := range choices(rules, posts, nil) {
		filled := slots[:min(len(slots), len(units))]
		holders, cost := assign(filled, units)
		uneven := max(1, imbalance(rules, filled))
		if uneven < leastImbalance || uneven == leastImbalance && cost < leastCost {
			best, bestHolders = slots, holders
			leastImbalance, leastCost = uneven, cost
		}
	}
	p := Posting{Posts: []Post{}, Moves: []Move{}}
	for i, s := range best {
		post := Post{Name: s.name, Station: s.stations[0]}
		if i < len(bestHolders) {
			u := units[bestHolders[i]]
			post.Station, _ = s.reach(u)
			post.Unit = u.Unit
			post.Covered = post.Station == u.Station
			if !post.Covered {
				move := Move{Unit: u.Unit, From: u.Station, To: post.Station}
				if minutes, ok := u.Minutes(post.Station); ok {
					move.Minutes = &minutes
				}
				p.Moves = append(p.Moves, move)
			}
		}
		p.Posts = append(p.Posts, post)
	}
	return p
}

// choices is every way to settle the posts' alternatives.
func choices(rules *plan.Posting, posts []string, settled []slot) (all [][]slot) {
	if len(settled) == len(posts) {
		return [][]slot{settled}
	}
	name := posts[len(settled)]
	for _, place := range plan.Alternatives(name) {
		s := slot{name: name, area: place, stations: rules.Areas[place].Stations}
		hasUnit := slices.ContainsFunc(settled, func(other slot) bool { return other.area == place })
		if area, isArea := rules.Areas[place]; !isArea {
			s.area = areaOf(rules, place)
			s.stations = []string{place}
		} else if area.CoverPost != "" && !hasUnit {
			s.stations, s.stays = []string{area.CoverPost}, area.Stays
		}
		all = append(all, choices(rules, posts, append(slices.Clip(settled), s))...)
	}
	return all
}

func areaOf(rules *plan.Posting, station string) string {
	for _, name := range slices.Sorted(maps.Keys(rules.Areas)) {
		if slices.Contains(rules.Areas[name].Stations, station) {
			return name
		}
	}
	return ""
}

// imbalance is the difference between the numbers of units on the two sides of the plan's balance.
func imbalance(rules *plan.Posting, slots []slot) (difference int) {
	for _, s := range slots {
		for side, areas := range rules.Balance {
			if slices.Contains(areas, s.area) {
				difference += 1 - 2*side
			}
		}
	}
	return max(difference, -difference)
}

// reach is the station from which a unit would fill the slot, and the cost of getting there.
func (s slot) reach(u Stand) (station string, cost float64) {
	if slices.Contains(s.stations, u.Station) || u.Station == u.Home && slices.Contains(s.stays, u.Unit) {
		return u.Station, 0
	}
	cost = math.Inf(1)
	for _, to := range s.stations {
		minutes, known := u.Minutes(to)
		if !known {
			minutes = unknownDrive
		}
		if moveCost+minutes < cost {
			station, cost = to, moveCost+minutes
		}
	}
	return station, cost
}

// assign gives each slot a unit at the least cost, by dynamic programming over the sets of slots filled.
func assign(slots []slot, units []Stand) (holders []int, cost float64) {
	sets := 1 << len(slots)
	least := slices.Repeat([]float64{math.Inf(1)}, sets)
	least[0] = 0
	// took[u][set] is 1 more than the slot that unit u fills in the best way to fill set with units up to u.
	took := make([][]int8, len(units))
	for u := range units {
		took[u] = make([]int8, sets)
		costs := make([]float64, len(slots))
		for i, s := range slots {
			_, costs[i] = s.reach(units[u])
		}
		for set := sets - 1; set > 0; set-- {
			for rest := uint(set); rest != 0; rest &= rest - 1 {
				if i := bits.TrailingZeros(rest); least[set&^(1<<i)]+costs[i] < least[set] {
					least[set] = least[set&^(1<<i)] + costs[i]
					took[u][set] = int8(i + 1)
				}
			}
		}
	}
	holders = make([]int, len(slots))
	for u, set := len(units)-1, sets-1; set > 0; u-- {
		if i := int(took[u][set]) - 1; i >= 0 {
			holders[i] = u
			set &^= 1 << i
		}
	}
	return holders, least[sets-1]
}
