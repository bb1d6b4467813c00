package domain

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"time"
)

// Differences names where two states of one log, both just read, disagree in what they show or would report.
// A finished thing may have left the view of either.
func Differences(a, b *State) (found []string, err error) {
	var views [2]map[string]comparedItem
	var figures [2]map[string]uint64
	for i, s := range []*State{a, b} {
		views[i] = s.comparedItems()
		figures[i], err = s.figureDigests()
		if err != nil {
			return nil, err
		}
	}
	all := maps.Clone(views[0])
	maps.Copy(all, views[1])
	for key := range all {
		x, y := views[0][key], views[1][key]
		if x.json != y.json && (x.open || y.open || x.json != "" && y.json != "") {
			found = append(found, key)
		}
	}
	for what, digest := range figures[0] {
		if digest != figures[1][what] {
			found = append(found, "the reports' "+what)
		}
	}
	slices.Sort(found)
	return found, nil
}

type comparedItem struct {
	json string
	open bool
}

func (s *State) comparedItems() map[string]comparedItem {
	all := map[string]comparedItem{}
	for _, item := range s.TakeItems() {
		if item.Value != nil && (item.Expires.IsZero() || item.Expires.After(s.now)) {
			text, _ := json.Marshal([]any{item.Value, item.Audience}) // It is plain data.
			all[fmt.Sprintf("%s %q", item.Section, item.ID)] = comparedItem{string(text), item.Expires.IsZero()}
		}
	}
	return all
}

func (s *State) figureDigests() (map[string]uint64, error) {
	lend := func(look func(*State) error) error { return look(s) }
	p, err := GatherPeriod(lend, time.Time{}.Add(time.Nanosecond), endOfTime, s.now)
	if err != nil {
		return nil, err
	}
	return map[string]uint64{
		"visits":        digestOf(p.Visits),
		"offloads":      digestOf(p.Offloads),
		"handoffs":      digestOf(p.Handoffs),
		"held calls":    digestOf(p.Held),
		"departures":    digestOf(p.Departures),
		"reports owed":  digestOf(p.Reports),
		"level changes": digestOf(p.Turns),
	}, nil
}

// digestOf does not depend on the order of the facts.
func digestOf[T any](facts []T) (sum uint64) {
	for _, fact := range facts {
		text, _ := json.Marshal(fact) // It is plain data.
		digest := sha256.Sum256(text)
		sum += binary.BigEndian.Uint64(digest[:])
	}
	return sum
}
