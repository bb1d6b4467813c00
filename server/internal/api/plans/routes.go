// Package plans serves the surge plan: previewing and activating one, and replaying past calls under one.
package plans

import (
	gosync "sync"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/sync"
)

// Handlers holds what the routes depend on.
type Handlers struct {
	Log   *sync.Log
	Audit api.Auditor

	// replaying is held for the whole of a replay.
	replaying gosync.Mutex
}

// Routes lists the routes, with who may use each.
func (h *Handlers) Routes() []api.Route {
	planners := api.Only(domain.Officer, domain.Chief)
	return []api.Route{
		api.Get("/plans", api.Admins, h.getPlans),
		api.Post("/plans", api.Admins, h.postPlan),
		api.Post("/plans/preview", api.Admins, h.postPlanPreview),
		api.Post("/plans/medical-director", api.Admins, h.postMedicalDirector),
		api.Get("/plan.schema.json", api.Anyone, getPlanSchema),
		api.Get("/whatif", planners, h.getWhatIf),
		api.Post("/whatif", planners, h.oneReplayAtATime(h.postWhatIf)),
	}
}
