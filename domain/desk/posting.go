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

func (w world) posting() *Posting {
	rules := w.Plan.Posting
	if rules == nil {
		return nil
	}
	var units []Stand
	var standby *domain.UnitView
	for _, u := range transports(w.Picture) {
		if rules.Standby != nil && u.ID == rules.Standby.Unit {
			standby = u
		} else if free(u) {
			units = append(units, w.stand(u))
		}
	}
	posts, noOther := rules.Table[w.Level], len(units) == 0
	if standby != nil && free(standby) {
		// It counts toward the level, but covers only when it is the last unit.
		if noOther {
			units = append(units, w.stand(standby))
		} else {
			posts = w.postsFor(len(units), posts)
		}
	}
	p := Cover(rules, posts, units)
	p.Due, p.Reason = w.postingDue()
	p.Standby = w.standbyAdvice(standby, noOther)
	return &p
}

// postsFor is the table's row for a number of units, or otherwise where it has none.
func (w world) postsFor(units int, otherwise []string) []string {
	for _, l := range w.Plan.Levels {
		if row := w.Plan.Posting.Table[l.ID]; len(row) == units && len(row) < len(otherwise) {
			return row
		}
	}
	return otherwise
}

// stand takes a unit that has been posted to be there already, so that a move under way stands.
func (w world) stand(u *domain.UnitView) Stand {
	s := Stand{Unit: u.ID, Home: u.Station, Station: cmp.Or(postOf(u), u.Station)}
	if u.ArrivedAt != nil && postOf(u) == "" {
		s.Station = ""
	}
	from, _ := w.whereIs(u)
	s.Minutes = func(station string) (float64, bool) { return w.minutes(from, w.stations[station]) }
	return s
}

func (w world) postingDue() (bool, string) {
	p, night := w.Plan, w.Plan.Posting.Night
	if night == nil || !p.IsNight(w.Now) {
		return true, "Units are posted by the table for " + p.LevelName(w.Level) + "."
	}
	if p.AtLeast(w.Level, night.FromLevel) {
		return true, "It is night, but the level is " + p.LevelName(night.FromLevel) + " or worse."
	}
	if out := w.expectedOut(night.For); night.UnitsOut > 0 && out >= night.UnitsOut {
		return true, fmt.Sprintf("It is night, but %d units are expected out for the next %s.", out, plan.Span(night.For))
	}
	return false, fmt.Sprintf("From %s, units move only by the officer's choice. A move under way stands.", *p.Night)
}

// usualTurnaround is how long a unit is taken to stay at a hospital.
const usualTurnaround = 30 * time.Minute

// expectedOut counts the committed units, less those that have been at a hospital long enough to be free within span.
func (w world) expectedOut(span time.Duration) (out int) {
	for _, u := range transports(w.Picture) {
		if u.Status.Committed() && (u.ArrivedAt == nil || u.ArrivedAt.Add(usualTurnaround).Sub(w.Now) >= span) {
			out++
		}
	}
	return out
}

func (w world) standbyAdvice(u *domain.UnitView, noOther bool) *StandbyAdvice {
	if u == nil || u.Status.Committed() {
		return nil
	}
	rule := w.Plan.Posting.Standby
	backing := slices.ContainsFunc(w.Units, func(other *domain.UnitView) bool { return other.ID == rule.BacksUp && other.Status.Committed() })
	inReserve := u.Status == domain.OutOfService && u.Reason == "reserve"
	switch {
	case inReserve && backing && (rule.DayLevel == "" || w.Plan.IsNight(w.Now) || w.Plan.AtLeast(w.Level, rule.DayLevel)):
		return &StandbyAdvice{u.ID, "use", rule.BacksUp + " is committed, so " + u.ID + " covers its area."}
	case inReserve && noOther:
		return &StandbyAdvice{u.ID, "use", "No other unit is available, so " + u.ID + " may be moved up to cover."}
	case !free(u) || noOther:
		return nil
	case !backing:
		return &StandbyAdvice{u.ID, "stand_down", rule.BacksUp + " is free, so " + u.ID + " can go back into reserve."}
	case w.stand(u).Station != u.Station:
		return &StandbyAdvice{u.ID, "return", u.ID + " goes back to station " + u.Station + " after a transport."}
	}
	return nil
}
