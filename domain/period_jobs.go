package domain

import (
	"iter"
	"math"
	"slices"
	"sort"
	"time"
)

// Phase is a committed status, and when it began.
type Phase struct {
	Status Status
	Since  time.Time
}

// Job is a unit's work on one call. It has at least one phase.
type Job struct {
	Phases []Phase
	// Cleared is zero while the job is under way.
	Cleared time.Time
}

// TransportUnits is the ids of the units in the fleet that transport.
func (s *State) TransportUnits() (ids []string) {
	for id, u := range s.units {
		if u.counted != nil {
			ids = append(ids, id)
		}
	}
	slices.Sort(ids)
	return ids
}

// Jobs is a unit's jobs that had not cleared by an instant, oldest first. It reads no earlier part of the unit's past.
func (s *State) Jobs(unit string, since time.Time) []Job {
	u := s.units[unit]
	if u == nil {
		return nil
	}
	if !u.archivedUntil.Before(since) {
		s.recallBetween(unitSeries(unit), since, endOfTime, math.MaxInt)
	}
	return u.jobs(since)
}

// GatherJobs is every transport unit's jobs that had not cleared by an instant, in no order. It recalls nothing, and
// commits go on.
func GatherJobs(lend Lender, since time.Time) (jobs []Job, err error) {
	var units []string
	var volumes []volumeRef
	r := &stateReader{lend: lend}
	defer r.end()
	err = r.run(func(s *State) iter.Seq[struct{}] {
		jobs = nil
		units = s.TransportUnits()
		volumes = s.volumesBetween(since, endOfTime)
		return func(pause func(struct{}) bool) {
			for i, id := range units {
				jobs = append(jobs, s.units[id].jobs(since)...)
				if i%100 == 99 && !pause(struct{}{}) {
					return
				}
			}
		}
	})
	if err != nil {
		return nil, err
	}
	err = eachPage(r.source.archive, volumes, JobsPage, func(archived []unitJobs) {
		for _, of := range archived {
			if _, transports := slices.BinarySearch(units, of.Unit); transports {
				jobs = append(jobs, slices.DeleteFunc(of.Jobs, func(j Job) bool { return !j.Cleared.After(since) })...)
			}
		}
	})
	return jobs, err
}

func (u *unit) jobs(since time.Time) (jobs []Job) {
	i := sort.Search(len(u.steps), func(i int) bool { return u.steps[i].at.After(since) })
	if i > 0 && u.steps[i-1].status.Committed() {
		i--
		for u.continuesJob(i) {
			i--
		}
	}
	for ; i < len(u.steps); i++ {
		st, last := u.steps[i], len(jobs)-1
		if u.continuesJob(i) {
			if st.status != u.steps[i-1].status {
				jobs[last].Phases = append(jobs[last].Phases, Phase{st.status, st.at})
			}
			continue
		}
		if last >= 0 && jobs[last].Cleared.IsZero() {
			jobs[last].Cleared = st.at
		}
		if st.status.Committed() {
			jobs = append(jobs, Job{Phases: []Phase{{st.status, st.at}}})
		}
	}
	return jobs
}

// continuesJob is false for a unit that sets out again straight from a scene or a hospital: it was free to be sent.
func (u *unit) continuesJob(i int) bool {
	if i == 0 {
		return false
	}
	before, after := u.steps[i-1].status, u.steps[i].status
	if before.pastArrival() && u.steps[i].movedOn[0] == u.steps[i].event {
		return false
	}
	return before.Committed() && after.Committed() && (after.pastArrival() || !before.pastArrival())
}
