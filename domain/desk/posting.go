package desk

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
)

// Posting is the level's posts, and the moves that fill them.
type Posting struct {
	Posts []Post `json:"posts"`
	Moves []Move `json:"moves"`
	// Due is false at night, when the moves are only the officer's choice. Reason says which rule applies.
	Due     bool           `json:"due"`
	Reason  string         `json:"reason"`
	Standby *StandbyAdvice `json:"standby,omitempty"`
}

// Post is one place in the table, and who has it or is advised for it.
type Post struct {
	Name    string `json:"name"`
	Station string `json:"station"`
	Unit    string `json:"unit,omitempty"`
	Covered bool   `json:"covered"`
}

// Move sends a unit to a station.
type Move struct {
	Unit string `json:"unit"`
	// From is empty for a unit that is at a hospital.
	From string `json:"from"`
	To   string `json:"to"`
	// Minutes is an estimate, absent where a position is unknown.
	Minutes *float64 `json:"minutes,omitempty"`
}

// StandbyAdvice is "use", "return" or "stand_down" for the plan's standby unit.
type StandbyAdvice struct {
	Unit   string `json:"unit"`
	Action string `json:"action"`
	Reason string `json:"reason"`
}

func (m fleetMap) posting() *Posting {
	rules := m.Plan.Posting
	if rules == nil {
		return nil
	}
	var units []Stand
	var standby *domain.UnitView
	for _, u := range transports(m.Picture) {
		if rules.Standby != nil && u.ID == rules.Standby.Unit {
			standby = u
		} else if free(u) {
			units = append(units, m.standOf(u))
		}
	}
	posts, noOther := rules.Table[m.Level], len(units) == 0
	if standby != nil && free(standby) {
		// It counts toward the level, but covers only when it is the last unit.
		if noOther {
			units = append(units, m.standOf(standby))
		} else {
			posts = m.postsFor(len(units), posts)
		}
	}
	p := Cover(rules, posts, units)
	p.Due, p.Reason = m.postingDue()
	p.Standby = m.standbyAdvice(standby, noOther)
	return &p
}

// postsFor returns the table's row for a number of units, if it is shorter than the row given. Otherwise it returns the
// row given.
func (m fleetMap) postsFor(units int, otherwise []string) []string {
	for _, l := range m.Plan.Levels {
		if row := m.Plan.Posting.Table[l.ID]; len(row) == units && len(row) < len(otherwise) {
			return row
		}
	}
	return otherwise
}

// standOf treats a posted unit as already at its post, so that a move under way is not undone.
func (m fleetMap) standOf(u *domain.UnitView) Stand {
	s := Stand{Unit: u.ID, Home: u.Station, Station: cmp.Or(postOf(u), u.Station)}
	if u.ArrivedAt != nil && postOf(u) == "" {
		s.Station = ""
	}
	from, _ := m.whereIs(u)
	s.Minutes = func(station string) (float64, bool) { return m.minutes(from, m.stations[station]) }
	return s
}

func (m fleetMap) postingDue() (bool, string) {
	p, night := m.Plan, m.Plan.Posting.Night
	if night == nil || !p.IsNight(m.Now) {
		return true, "Units are posted by the table for " + p.LevelName(m.Level) + "."
	}
	if p.AtLeast(m.Level, night.FromLevel) {
		return true, "It is night, but the level is " + p.LevelName(night.FromLevel) + " or worse."
	}
	if out := m.expectedOut(night.For); night.UnitsOut > 0 && out >= night.UnitsOut {
		return true, fmt.Sprintf("It is night, but %d units are expected out for the next %s.",
			out, plan.Span(night.For))
	}
	return false, fmt.Sprintf("From %s, units move only by the officer's choice. A move under way stands.", *p.Night)
}

// usualTurnaround is how long a unit is taken to stay at a hospital.
const usualTurnaround = 30 * time.Minute

// expectedOut counts the committed units, less those that have been at a hospital long enough to be free within span.
func (m fleetMap) expectedOut(span time.Duration) (out int) {
	for _, u := range transports(m.Picture) {
		if u.Status.Committed() && (u.ArrivedAt == nil || u.ArrivedAt.Add(usualTurnaround).Sub(m.Now) >= span) {
			out++
		}
	}
	return out
}

func (m fleetMap) standbyAdvice(u *domain.UnitView, noOther bool) *StandbyAdvice {
	if u == nil || u.Status.Committed() {
		return nil
	}
	rule := m.Plan.Posting.Standby
	backing := slices.ContainsFunc(m.Units, func(other *domain.UnitView) bool {
		return other.ID == rule.BacksUp && other.Status.Committed()
	})
	inReserve := u.Status == domain.OutOfService && u.Reason == "reserve"
	switch {
	case inReserve && backing &&
		(rule.DayLevel == "" || m.Plan.IsNight(m.Now) || m.Plan.AtLeast(m.Level, rule.DayLevel)):
		return &StandbyAdvice{u.ID, "use", rule.BacksUp + " is committed, so " + u.ID + " covers its area."}
	case inReserve && noOther:
		return &StandbyAdvice{u.ID, "use", "No other unit is available, so " + u.ID + " may be moved up to cover."}
	case !free(u) || noOther:
		return nil
	case !backing:
		return &StandbyAdvice{u.ID, "stand_down", rule.BacksUp + " is free, so " + u.ID + " can go back into reserve."}
	case m.standOf(u).Station != u.Station:
		return &StandbyAdvice{u.ID, "return", u.ID + " goes back to station " + u.Station + " after a transport."}
	}
	return nil
}
