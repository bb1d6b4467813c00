// Package desk serves what the boards work out on request: dispatch advice, the trend and the forecast.
package desk

import (
	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/outlook"
	"github.com/surgeline/surgeline/sync"
)

// Handlers holds what the routes depend on.
type Handlers struct {
	Log        *sync.Log
	Forecaster *outlook.Forecaster
}

// Routes lists the routes, with who may use each.
func (h *Handlers) Routes() []api.Route {
	boards := api.Only(domain.Officer, domain.Chief, domain.Dispatcher)
	boardsAndFeed := api.Only(domain.Officer, domain.Chief, domain.Dispatcher, domain.Feed)
	return []api.Route{
		api.Get("/desk", boards, h.getDesk),
		api.Post("/advice/dispatch", boardsAndFeed, h.postAdvice),
		api.Get("/trend", boards, h.getTrend),
		api.Get("/forecast", boards, h.getForecast),
	}
}
