package replay

import (
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/domain/plan"
)

// Scenario is what a history is replayed under. A replay leaves its history as it was, so many can share one.
type Scenario struct {
	Plan *plan.Plan
	// Fleet is the number of transport units, where there is no Roster.
	Fleet  int
	Roster []domain.RosterUnit

	turnaroundCap time.Duration
}

// Transports is the number of transport units.
func (s Scenario) Transports() int {
	if len(s.Roster) == 0 {
		return s.Fleet
	}
	count := 0
	for _, unit := range s.Roster {
		if unit.Type.Transports() {
			count++
		}
	}
	return count
}

// Slices is how many equal parts of a period a chart shows.
const Slices = 240

// Result is what a replay found.
type Result struct {
	// Levels starts with the level after the first instant, then lists each change.
	Levels         []LevelAt        `json:"levels"`
	SecondsAtLevel map[string]int64 `json:"seconds_at_level"`
	PeakCommitted  int              `json:"peak_committed"`
	PeakPending    int              `json:"peak_pending"`
	Turnaround     Spread           `json:"turnaround"`
	Warnings       []Warning        `json:"warnings"`

	From            time.Time `json:"-"`
	To              time.Time `json:"-"`
	PeakCommittedAt time.Time `json:"-"`
	PeakPendingAt   time.Time `json:"-"`
	// Unmeasured is what the plan's triggers use and the file does not show.
	Unmeasured []plan.Measure `json:"-"`
	// Busiest is the most units committed in each of the period's Slices.
	Busiest [Slices]int `json:"-"`

	// unitSeconds is the time that units spent committed.
	unitSeconds float64
	// state is where a log's replay ended. An export has none.
	state *domain.State
}

// LevelAt is a level and when it came into force.
type LevelAt struct {
	At    time.Time `json:"at"`
	Level string    `json:"level"`
}

// Warning is a row of the file that was not used in full, and why.
type Warning struct {
	Row     int    `json:"row"`
	Problem string `json:"problem"`
}

// A timeline is a history that can be stepped through.
type timeline interface {
	// advance applies an instant's events, then its timers, then any review, and returns the level and figures.
	advance(now time.Time) (levelID string, figures level.Measures)
	// next is the first instant after now at which anything could change.
	next(now time.Time) (time.Time, bool)
}

func run(c timeline, from, to time.Time) Result {
	result := Result{From: from, To: to, Warnings: []Warning{}}
	for now, more := from, true; more; {
		id, figures := c.advance(now)
		result.observe(now, id, figures)
		next, found := c.next(now)
		more = found && !next.After(to)
		if !more {
			next = to
		}
		result.addCommitted(now, next, figures.Committed)
		now = next
	}
	result.SecondsAtLevel = secondsAtLevel(result.Levels, to)
	return result
}

func (r *Result) observe(now time.Time, id string, figures level.Measures) {
	if len(r.Levels) == 0 || r.Levels[len(r.Levels)-1].Level != id {
		r.Levels = append(r.Levels, LevelAt{now.UTC(), id})
	}
	if figures.Committed > r.PeakCommitted {
		r.PeakCommitted, r.PeakCommittedAt = figures.Committed, now
	}
	if figures.Pending > r.PeakPending {
		r.PeakPending, r.PeakPendingAt = figures.Pending, now
	}
}

func (r *Result) addCommitted(from, to time.Time, committed int) {
	r.unitSeconds += float64(committed) * float64(to.UnixMilli()-from.UnixMilli()) / 1000
	for i, last := r.SliceAt(from), r.SliceAt(to); i <= last; i++ {
		r.Busiest[i] = max(r.Busiest[i], committed)
	}
}

// SliceAt is which of the Slices holds an instant of the period.
func (r *Result) SliceAt(at time.Time) int {
	from := r.From.UnixMilli()
	return int((at.UnixMilli() - from) * Slices / (r.To.UnixMilli() - from + 1))
}

// secondsAtLevel rounds the instants and not the spans, so that the parts add up to the whole.
func secondsAtLevel(levels []LevelAt, end time.Time) map[string]int64 {
	seconds := map[string]int64{}
	for i := len(levels) - 1; i >= 0; i-- {
		seconds[levels[i].Level] += end.Unix() - levels[i].At.Unix()
		end = levels[i].At
	}
	return seconds
}

// soonest keeps the earliest of the instants offered that is later than now.
type soonest struct {
	now, at time.Time
	found   bool
}

func (s *soonest) consider(at time.Time, ok bool) {
	if ok && at.After(s.now) && (!s.found || at.Before(s.at)) {
		s.at, s.found = at, true
	}
}
