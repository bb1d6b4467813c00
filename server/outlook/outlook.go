// Package outlook says how many of a live fleet's committed units will soon clear, from the agency's own log.
package outlook

import (
	"errors"
	gosync "sync"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/forecast"
	"github.com/surgeline/surgeline/sync"
)

const (
	days = 28
	// A model is kept for an hour, and the lack of one for a minute.
	modelLife, noModelLife = time.Hour, time.Minute
)

// Outlook is the forecast at one moment.
type Outlook struct {
	At        time.Time `json:"at"`
	Minutes   float64   `json:"minutes"`
	Committed int       `json:"committed"`
	// Estimate is null while LearntFrom is below Needed.
	Estimate   *forecast.Estimate `json:"estimate"`
	LearntFrom int                `json:"learnt_from"`
	Needed     int                `json:"needed"`
	Days       int                `json:"days"`
}

// Forecaster learns when it is first asked, and again once that is old. It is safe for concurrent use.
type Forecaster struct {
	log *sync.Log

	mu    gosync.Mutex
	model *forecast.Model
	jobs  int
	// learnt is kept so that a clock that is set back does not make the model last longer.
	learnt, expires time.Time
}

// New reads nothing yet.
func New(log *sync.Log) *Forecaster { return &Forecaster{log: log} }

// Now is the outlook for the units that are committed at this moment.
func (f *Forecaster) Now() (Outlook, error) {
	model, jobs, err := f.trained()
	if err != nil {
		return Outlook{}, err
	}
	units, at, err := f.committed()
	o := Outlook{
		At: at, Minutes: forecast.Horizon.Minutes(), Committed: len(units),
		LearntFrom: jobs, Needed: forecast.MinJobs, Days: days,
	}
	if err == nil && model != nil {
		o.Estimate = new(model.Ask(units, at))
	}
	return o, err
}

func (f *Forecaster) committed() (units []domain.Phase, at time.Time, err error) {
	err = f.log.View(func(state *domain.State) error {
		units, at = nil, f.log.Now()
		for _, id := range state.TransportUnits() {
			units = append(units, forecast.Committed(state.Jobs(id, at), at)...)
		}
		return nil
	})
	return units, at, err
}

// trained gives no model where there are too few jobs.
func (f *Forecaster) trained() (*forecast.Model, int, error) {
	f.mu.Lock()
	defer f.mu.Unlock()
	now := f.log.Now()
	if now.Before(f.expires) && !now.Before(f.learnt) {
		return f.model, f.jobs, nil
	}
	jobs, err := domain.GatherJobs(f.log.View, now.AddDate(0, 0, -days))
	if err != nil {
		return nil, 0, err
	}
	f.learnt, f.expires = now, now
	f.model, err = forecast.Train(jobs, now)
	if few, ok := errors.AsType[forecast.TooLittle](err); ok {
		f.jobs = few.Jobs
		f.expires = now.Add(noModelLife)
	} else if err != nil {
		return nil, 0, err
	} else {
		f.jobs = f.model.Jobs
		f.expires = now.Add(modelLife)
	}
	return f.model, f.jobs, nil
}
