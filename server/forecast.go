package server

import (
	"errors"
	"net/http"
	gosync "sync"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/forecast"
)

const (
	forecastDays = 28
	// A model is kept for an hour, and the lack of one for a minute.
	modelLife, noModelLife = time.Hour, time.Minute
)

func (s *Server) forecastRoutes() []route {
	f, w, planners := &forecaster{server: s}, &replayer{server: s}, only(domain.Officer, domain.Chief)
	return []route{
		{http.MethodGet, "/forecast", boards, f.get},
		{http.MethodGet, "/whatif", planners, w.get},
		{http.MethodPost, "/whatif", planners, w.post},
	}
}

type forecaster struct {
	server *Server

	mu      gosync.Mutex
	model   *forecast.Model
	jobs    int
	expires time.Time
}

type forecastReply struct {
	At        time.Time `json:"at"`
	Minutes   float64   `json:"minutes"`
	Committed int       `json:"committed"`
	// Estimate is null while LearntFrom is below Needed.
	Estimate   *forecast.Estimate `json:"estimate"`
	LearntFrom int                `json:"learnt_from"`
	Needed     int                `json:"needed"`
	Days       int                `json:"days"`
}

func (f *forecaster) get(c echo.Context) error {
	model, jobs, err := f.trained()
	if err != nil {
		return err
	}
	reply := forecastReply{Minutes: forecast.Horizon.Minutes(), LearntFrom: jobs, Needed: forecast.MinJobs, Days: forecastDays}
	units, err := look(f.server, func(state *domain.State) (units []domain.Phase) {
		reply.At = f.server.log.Now()
		for _, id := range state.TransportUnits() {
			units = append(units, forecast.Committed(state.Jobs(id, reply.At), reply.At)...)
		}
		return units
	})
	if err != nil {
		return err
	}
	if reply.Committed = len(units); model != nil {
		reply.Estimate = new(model.Ask(units, reply.At))
	}
	return c.JSON(http.StatusOK, reply)
}

// trained gives no model where there are too few jobs.
func (f *forecaster) trained() (*forecast.Model, int, error) {
	f.mu.Lock()
	defer f.mu.Unlock()
	now := f.server.log.Now()
	if now.Before(f.expires) {
		return f.model, f.jobs, nil
	}
	jobs, err := domain.GatherJobs(f.server.log.View, now.AddDate(0, 0, -forecastDays))
	if err != nil {
		return nil, 0, err
	}
	f.model, err = forecast.Train(jobs, now)
	if few, ok := errors.AsType[forecast.TooLittle](err); ok {
		f.jobs, f.expires = few.Jobs, now.Add(noModelLife)
	} else if err != nil {
		return nil, 0, err
	} else {
		f.jobs, f.expires = f.model.Jobs, now.Add(modelLife)
	}
	return f.model, f.jobs, nil
}
