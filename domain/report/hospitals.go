package report

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/domain/replay"
)

// bands is the upper ends, in minutes, of all but the last band.
var bands = []time.Duration{20, 60, 120, 180}

// waits is the times at one hospital, or at all.
type waits struct {
	name                  string
	offloads, turnarounds []time.Duration
	within                int
	lost                  time.Duration
}

type hospitalWaits struct {
	*periodData
	all       waits
	each      map[string]*waits
	standards map[time.Duration]bool
}

// at returns the two tallies that a wait counts toward, its hospital's and the total, and the standard of its day.
func (b *hospitalWaits) at(hospital string, arrived time.Time) ([]*waits, time.Duration) {
	if b.each[hospital] == nil {
		b.each[hospital] = &waits{name: b.hospital(hospital)}
	}
	standard := b.PlanAt(arrived).Hospitals.OffloadStandard
	b.standards[standard] = true
	return []*waits{b.each[hospital], &b.all}, standard
}

func (b *hospitalWaits) countOffloads(s *Section) {
	for _, o := range b.Offloads {
		switch took := o.Transferred.Sub(o.Arrived); {
		case o.Arrived.IsZero():
			s.omit("with a transfer of care but no arrival")
		case o.Transferred.IsZero():
			s.omit("with no transfer of care")
		case took < 0:
			s.omit("with the transfer of care before the arrival")
		default:
			tallies, standard := b.at(o.Hospital, o.Arrived)
			for _, w := range tallies {
				w.offloads = append(w.offloads, took)
				if took <= standard {
					w.within++
				}
			}
		}
	}
}

func (b *hospitalWaits) countVisits(s *Section) {
	for _, v := range b.Visits {
		if v.Cleared.IsZero() {
			s.omit("of a unit that has not cleared")
			continue
		}
		tallies, standard := b.at(v.Hospital, v.Arrived)
		for _, w := range tallies {
			w.turnarounds = append(w.turnarounds, v.Cleared.Sub(v.Arrived))
			w.lost += max(0, v.Freed.Sub(v.Arrived)-standard)
		}
	}
}

// table has a row for each hospital with such times, the costliest first, then one for all.
func (b *hospitalWaits) table(
	t *Table, times func(*waits) []time.Duration, cells func(*waits, replay.Spread) []any,
) *Table {
	hospitals := slices.SortedFunc(maps.Keys(b.each), func(x, y string) int {
		return cmp.Or(cmp.Compare(b.each[y].lost, b.each[x].lost), cmp.Compare(x, y))
	})
	add := func(w *waits) {
		if spread := replay.SpreadOf(times(w)); spread.Count > 0 {
			t.add(append([]any{w.name}, cells(w, spread)...)...)
		}
	}
	for _, id := range hospitals {
		add(b.each[id])
	}
	add(&b.all)
	t.Total = true
	return t
}

func offloads(w *waits) []time.Duration    { return w.offloads }
func turnarounds(w *waits) []time.Duration { return w.turnarounds }

func (b *hospitalWaits) bandTable(title string, times func(*waits) []time.Duration) *Table {
	t := newTable(title, text("Hospital"), whole("Up to 20 min"), whole("Over 20 to 60"),
		whole("Over 60 to 120"), whole("Over 120 to 180"), whole("Over 180"))
	return b.table(t.stack(title, 1), times, func(w *waits, _ replay.Spread) []any {
		row := []any{0, 0, 0, 0, 0}
		for _, took := range times(w) {
			band, _ := slices.BinarySearchFunc(bands, took, func(end, took time.Duration) int {
				return cmp.Compare(end*time.Minute, took)
			})
			row[band] = row[band].(int) + 1
		}
		return row
	})
}

// standard words the standard, or each one where a new plan changed it.
func (b *hospitalWaits) standard() string {
	var words []string
	for _, standard := range slices.Sorted(maps.Keys(b.standards)) {
		words = append(words, plan.Span(standard))
	}
	return cmp.Or(strings.Join(words, " or "), plan.Span(b.lastPlan().Hospitals.OffloadStandard))
}

func writeHospitals(f *periodData, s *Section) {
	b := &hospitalWaits{
		periodData: f, all: waits{name: "All hospitals"}, each: map[string]*waits{},
		standards: map[time.Duration]bool{},
	}
	b.countOffloads(s)
	b.countVisits(s)
	s.Method = "Turnaround is an ambulance's arrival to its clear. " +
		"Unit-hours lost is its time from arrival until it was free for a call, beyond the plan's standard (" +
		b.standard() + "). A wait belongs to the day of arrival, and is judged by that day's plan. " +
		"Percentiles are nearest-rank."
	if len(b.all.offloads) > 0 {
		b.writeOffload(s)
	} else {
		s.Title = "Hospital turnaround"
		s.Summary = "No transfer of care was timed, so there is turnaround only."
		s.Tables = []*Table{b.bandTable("Turnarounds, by length", turnarounds)}
	}
	b.writeTurnaround(s)
}

func (b *hospitalWaits) writeOffload(s *Section) {
	t := newTable("Offload", text("Hospital"), whole("Patients"), tenths("Median (min)"),
		tenths("90th percentile (min)"), tenths("Within standard (%)"))
	b.table(t, offloads, func(w *waits, spread replay.Spread) []any {
		return []any{spread.Count, spread.MedianMinutes, spread.P90Minutes, percent(w.within, spread.Count)}
	})
	spread := replay.SpreadOf(b.all.offloads)
	within := decimal(percent(b.all.within, spread.Count))
	s.Title = "Offload and turnaround"
	s.Tables = []*Table{t, b.bandTable("Offloads, by length", offloads)}
	s.Method = "Offload is a patient's first arrival to their transfer of care; " +
		"a handoff does not restart it. " + s.Method
	s.Summary = fmt.Sprintf("Offload of %s: %s, and %s%% within %s.",
		count(spread.Count, "patient"), spreadWords(b.all.offloads), within, b.standard())
	s.figure("Median offload", "%s min", decimal(spread.MedianMinutes))
	s.figure("90th percentile offload", "%s min", decimal(spread.P90Minutes))
	s.figure("Offloads within "+b.standard(), "%s%%", within)
}

func (b *hospitalWaits) writeTurnaround(s *Section) {
	if len(b.all.turnarounds) == 0 {
		s.Summary += " No ambulance both arrived and cleared."
		return
	}
	t := newTable("Turnaround", text("Hospital"), whole("Visits"), tenths("Median (min)"),
		tenths("90th percentile (min)"), tenths("Unit-hours lost"))
	b.table(t.stack("Unit-hours lost", 4), turnarounds, func(w *waits, spread replay.Spread) []any {
		return []any{spread.Count, spread.MedianMinutes, spread.P90Minutes, w.lost.Hours()}
	})
	s.Tables = append(s.Tables, t)
	lost := decimal(b.all.lost.Hours())
	s.Summary += fmt.Sprintf(" Turnaround of %s: %s. %s unit-hours were lost",
		count(len(b.all.turnarounds), "visit"), spreadWords(b.all.turnarounds), lost)
	if worst := t.Rows[0]; len(t.Rows) > 2 && b.all.lost > 0 {
		s.Summary += fmt.Sprintf(", the most (%s) at %s", t.Columns[4].Text(worst[4]), worst[0])
	}
	s.Summary += "."
	s.figure("Unit-hours lost at hospitals", "%s", lost)
}
