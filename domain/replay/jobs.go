package replay

import (
	"cmp"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// Jobs is the export's responses as a board would have shown them. Overlapping rows of one unit make one job.
func (e *Export) Jobs() (jobs []domain.Job) {
	responses := slices.DeleteFunc(slices.Clone(e.Responses), func(r Response) bool { return !r.Committed().Valid() })
	slices.SortStableFunc(responses, func(a, b Response) int {
		return cmp.Or(cmp.Compare(a.Unit, b.Unit), cmp.Compare(a.Dispatched, b.Dispatched))
	})
	for i, r := range responses {
		from, to := r.Dispatched.Time(), r.Cleared.Time()
		if i == 0 || r.Unit == 0 || r.Unit != responses[i-1].Unit || !from.Before(jobs[len(jobs)-1].Cleared) {
			jobs = append(jobs, domain.Job{Phases: r.phases(), Cleared: to})
			continue
		}
		job := &jobs[len(jobs)-1]
		job.Phases = slices.DeleteFunc(job.Phases, func(p domain.Phase) bool { return !p.Since.Before(from) })
		job.Phases = append(job.Phases, r.phases()...)
		if to.After(job.Cleared) {
			job.Cleared = to
		}
	}
	return jobs
}

// phases goes by time alone, so that what is shown at one moment never depends on a later entry in the row.
func (r Response) phases() []domain.Phase {
	statuses := [...]domain.Status{
		domain.Dispatched, domain.EnRoute, domain.OnScene, domain.Transporting, domain.AtHospital,
	}
	phases := make([]domain.Phase, 0, len(statuses))
	for i, at := range [...]Instant{r.Dispatched, r.EnRoute, r.OnScene, r.Transporting, r.AtHospital} {
		if r.Dispatched <= at && at <= r.Cleared {
			phases = append(phases, domain.Phase{Status: statuses[i], Since: at.Time()})
		}
	}
	slices.SortStableFunc(phases, func(a, b domain.Phase) int { return a.Since.Compare(b.Since) })
	return phases
}

// Jobs is every job in the log that was replayed. An export's come from the export.
func (r Result) Jobs() (jobs []domain.Job) {
	for _, unit := range r.state.TransportUnits() {
		jobs = append(jobs, r.state.Jobs(unit, time.Time{})...)
	}
	return jobs
}
