package forecast

import (
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
)

const (
	// Horizon is how far ahead a forecast looks.
	Horizon = 30 * time.Minute
	// MinJobs is the fewest finished jobs that give a forecast.
	MinJobs = 100

	// priorJobs is the weight, in jobs, with which a band is pulled toward the one before it, so that a band with
	// little data is not trusted.
	priorJobs = 2
)

// bandStarts divides the minutes spent in a phase. The last band has no end.
var bandStarts = [...]float64{0, 2, 4, 6, 8, 10, 13, 16, 20, 25, 30, 35, 40, 50, 60, 80, 120}

// TooLittle is the error for a history with fewer than MinJobs finished jobs.
type TooLittle struct{ Jobs int }

func (e TooLittle) Error() string {
	return fmt.Sprintf("too little history: a forecast needs %d finished responses to learn from, and there are %d",
		MinJobs, e.Jobs)
}

// Model is the chance of clearing within the Horizon, by phase and by time in that phase.
type Model struct {
	// Jobs is how many finished jobs it learnt from.
	Jobs int
	// Share is the chance for a committed unit of which nothing more is known.
	Share   float64
	chances map[domain.Status][]float64
	// coverage is how much of the count's distribution a range takes in.
	coverage float64
}

// minutes is time that units spent committed, and the part of it that was within the Horizon of their clearing.
type minutes struct{ all, clearing float64 }

type bands [len(bandStarts)]minutes

// Train learns from the jobs as they were known at an instant: nothing later has any effect.
func Train(jobs []domain.Job, asOf time.Time) (*Model, error) {
	m := &Model{chances: map[domain.Status][]float64{}}
	seen, knownUntil := map[domain.Status]*bands{}, asOf.Add(-Horizon)
	for _, job := range jobs {
		if clearedBy(job, asOf) {
			m.Jobs++
		}
		for i, phase := range job.Phases {
			if !phase.Since.Before(knownUntil) {
				break
			}
			if seen[phase.Status] == nil {
				seen[phase.Status] = &bands{}
			}
			seen[phase.Status].add(job, i, knownUntil)
		}
	}
	if m.Jobs < MinJobs {
		return nil, TooLittle{m.Jobs}
	}
	m.fit(seen)
	m.calibrate(jobs, knownUntil)
	return m, nil
}

func clearedBy(job domain.Job, at time.Time) bool {
	return !job.Cleared.IsZero() && !job.Cleared.After(at)
}

// add counts one phase of a job, up to the last instant whose outcome is known.
func (b *bands) add(job domain.Job, i int, knownUntil time.Time) {
	since, clearing := job.Phases[i].Since, math.Inf(1)
	length := knownUntil.Sub(since).Minutes()
	if !job.Cleared.IsZero() {
		length = min(length, job.Cleared.Sub(since).Minutes())
		clearing = (job.Cleared.Sub(since) - Horizon).Minutes()
	}
	if i+1 < len(job.Phases) {
		length = min(length, job.Phases[i+1].Since.Sub(since).Minutes())
	}
	for band, from := range bandStarts {
		to := length
		if band+1 < len(bandStarts) {
			to = min(to, bandStarts[band+1])
		}
		b[band].all += max(to-from, 0)
		b[band].clearing += max(to-max(from, clearing), 0)
	}
}

func (m *Model) fit(seen map[domain.Status]*bands) {
	var whole minutes
	for _, b := range seen {
		for _, band := range b {
			whole.all += band.all
			whole.clearing += band.clearing
		}
	}
	m.Share = whole.clearing / max(whole.all, 1)
	for status, b := range seen {
		chance := m.Share
		for i, band := range b {
			next := min(i+1, len(bandStarts)-1)
			prior := priorJobs * (bandStarts[next] - bandStarts[next-1])
			chance = (band.clearing + prior*chance) / (band.all + prior)
			m.chances[status] = append(m.chances[status], chance)
		}
	}
}

// Chance is that of a unit in this phase clearing within the Horizon of now.
func (m *Model) Chance(phase domain.Phase, now time.Time) float64 {
	chances, known := m.chances[phase.Status]
	if !known {
		return m.Share
	}
	band, exact := slices.BinarySearch(bandStarts[:], max(now.Sub(phase.Since).Minutes(), 0))
	if !exact {
		band--
	}
	return chances[band]
}
