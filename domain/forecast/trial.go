package forecast

import (
	"errors"
	"iter"
	"math"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// Interval is how often a trial asks.
const Interval = 15 * time.Minute

// Trial is the result of a backtest: the forecast learnt from From to Split, and was asked from Split to To.
type Trial struct {
	From      time.Time `json:"from"`
	Split     time.Time `json:"split"`
	To        time.Time `json:"to"`
	TrainedOn int       `json:"trained_on"`
	// Strays counts the outlying jobs, which are so far from the rest that the period leaves them out.
	Strays int `json:"strays"`
	// Asked leaves out the moments at which no unit was committed.
	Asked         int     `json:"asked"`
	MeanCommitted float64 `json:"mean_committed"`
	MeanError     float64 `json:"mean_absolute_error"`
	Share         float64 `json:"constant_share"`
	ShareError    float64 `json:"constant_share_error"`
	RangeHeld     float64 `json:"range_held"`
	MeanWidth     float64 `json:"mean_range_width"`
}

// Try trains on the first half of a history's period, and asks at every Interval of the second.
func Try(jobs []domain.Job) (Trial, error) {
	var t Trial
	all := starts(jobs)
	t.From, t.To = period(all)
	t.Split = t.From.Add(t.To.Sub(t.From) / 2).Round(Interval)
	t.Strays = len(slices.DeleteFunc(all, func(at time.Time) bool { return !at.Before(t.From) && !at.After(t.To) }))
	m, err := Train(jobs, t.Split)
	if err != nil {
		return t, err
	}
	t.TrainedOn, t.Share = m.Jobs, m.Share
	for q := range samples(jobs, t.Split, t.To, Interval) {
		t.score(q, m.Ask(q.units, q.at))
	}
	if t.Asked == 0 {
		return t, errors.New("no unit is committed at any quarter hour of the second half, so there is nothing to ask")
	}
	for _, sum := range []*float64{&t.MeanCommitted, &t.MeanError, &t.ShareError, &t.RangeHeld, &t.MeanWidth} {
		*sum /= float64(t.Asked)
	}
	return t, nil
}

func (t *Trial) score(q sample, e Estimate) {
	committed, truth := float64(len(q.units)), float64(q.cleared)
	t.Asked++
	t.MeanCommitted += committed
	t.MeanError += math.Abs(float64(e.Likely) - truth)
	t.ShareError += math.Abs(t.Share*committed - truth)
	t.MeanWidth += float64(e.High - e.Low)
	if e.Low <= q.cleared && q.cleared <= e.High {
		t.RangeHeld++
	}
}

func starts(jobs []domain.Job) []time.Time {
	all := make([]time.Time, len(jobs))
	for i, job := range jobs {
		all[i] = job.Phases[0].Since
	}
	slices.SortFunc(all, time.Time.Compare)
	return all
}

// period runs from the first to the last of some sorted times, less any outside Tukey's fences.
func period(times []time.Time) (from, to time.Time) {
	if len(times) == 0 {
		return from, to
	}
	lower, upper := times[len(times)/4], times[len(times)*3/4]
	margin := upper.Sub(lower) / 2 * 3
	first, _ := slices.BinarySearchFunc(times, lower.Add(-margin), time.Time.Compare)
	end, _ := slices.BinarySearchFunc(times, upper.Add(margin+1), time.Time.Compare)
	return times[first], times[end-1]
}

// sample is what a board showed at a past moment, and how many of those units then cleared within the Horizon.
type sample struct {
	at      time.Time
	units   []domain.Phase
	cleared int
}

func samples(jobs []domain.Job, from, to time.Time, every time.Duration) iter.Seq[sample] {
	return func(yield func(sample) bool) {
		coming := slices.SortedFunc(slices.Values(jobs), func(a, b domain.Job) int {
			return a.Phases[0].Since.Compare(b.Phases[0].Since)
		})
		var open []domain.Job
		for at := from; !at.After(to); at = at.Add(every) {
			for ; len(coming) > 0 && !coming[0].Phases[0].Since.After(at); coming = coming[1:] {
				open = append(open, coming[0])
			}
			open = slices.DeleteFunc(open, func(job domain.Job) bool { return clearedBy(job, at) })
			if len(open) > 0 && !yield(sampleAt(open, at)) {
				return
			}
		}
	}
}

func sampleAt(open []domain.Job, at time.Time) sample {
	q := sample{at: at, units: Committed(open, at)}
	for _, job := range open {
		if clearedBy(job, at.Add(Horizon)) {
			q.cleared++
		}
	}
	return q
}

// Committed is the phase, at an instant, of each job then under way.
func Committed(jobs []domain.Job, at time.Time) (units []domain.Phase) {
	for _, job := range jobs {
		for _, phase := range slices.Backward(job.Phases) {
			if !phase.Since.After(at) && !clearedBy(job, at) {
				units = append(units, phase)
				break
			}
		}
	}
	return units
}
