package forecast

import (
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
)

const (
	// Confidence is how often a range should hold the truth.
	Confidence = 0.8

	// Calibration checks the range at up to mostChecks past moments, and widens it only given fewestChecks.
	mostChecks, fewestChecks = 1000, 50
)

// Estimate is how many of the committed units will clear within the Horizon.
type Estimate struct {
	// Likely is the median, and Low to High the range, ends included.
	Likely int `json:"likely"`
	Low    int `json:"low"`
	High   int `json:"high"`
}

// Ask estimates how many of the units, which are in these phases, will clear.
func (m *Model) Ask(units []domain.Phase, now time.Time) Estimate {
	counts := m.distribution(units, now)
	median := counts.median()
	e := Estimate{median, median, median}
	for count, remoteness := range counts.remoteness() {
		if remoteness <= m.coverage {
			e.Low, e.High = min(e.Low, count), max(e.High, count)
		}
	}
	return e
}

// distribution is the chance of each count, from zero up.
type distribution []float64

func (m *Model) distribution(units []domain.Phase, now time.Time) distribution {
	d := make(distribution, len(units)+1)
	d[0] = 1
	for n, unit := range units {
		chance := m.Chance(unit, now)
		for count := n + 1; count > 0; count-- {
			d[count] += (d[count-1] - d[count]) * chance
		}
		d[0] *= 1 - chance
	}
	return d
}

func (d distribution) median() int {
	count := 0
	for sum := d[0]; sum < 0.5; sum += d[count] {
		count++
	}
	return count
}

// remoteness returns, for each count, the chance of all likelier counts plus half of its own. The half makes a range
// that stops at a remoteness of 80% the one nearest to 80%. Counts are whole, so one of at least 80% would be too wide.
func (d distribution) remoteness() []float64 {
	remoteness, taken := make([]float64, len(d)), 0.0
	high := slices.Index(d, slices.Max(d))
	for low := high - 1; low >= 0 || high < len(d); {
		count := high
		if high == len(d) || low >= 0 && d[low] > d[high] {
			count = low
			low--
		} else {
			high++
		}
		remoteness[count] = taken + d[count]/2
		taken += d[count]
	}
	return remoteness
}

// calibrate widens the range until it would have held in the past. Units are not independent: a full hospital or a
// snowfall slows many at once.
func (m *Model) calibrate(jobs []domain.Job, knownUntil time.Time) {
	m.coverage = Confidence
	from, to := period(slices.DeleteFunc(starts(jobs), knownUntil.Before))
	var remoteness []float64
	for q := range samples(jobs, from, to, max(Interval, to.Sub(from)/mostChecks)) {
		remoteness = append(remoteness, m.distribution(q.units, q.at).remoteness()[q.cleared])
	}
	if len(remoteness) >= fewestChecks {
		slices.Sort(remoteness)
		m.coverage = max(m.coverage, remoteness[int(Confidence*float64(len(remoteness)))])
	}
}
