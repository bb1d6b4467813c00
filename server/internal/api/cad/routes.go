// Package cad takes the CAD's messages, and serves the link's status and mapping. Package server/cad reads the
// messages.
package cad

import (
	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/cad"
	"github.com/surgeline/surgeline/server/internal/api"
)

// Handlers holds what the routes depend on.
type Handlers struct {
	Link  *cad.Link
	Audit api.Auditor
}

// Routes lists the routes, with who may use each.
func (h *Handlers) Routes() []api.Route {
	return []api.Route{
		api.Post("/cad/messages", api.Only(domain.Feed), h.postCADMessages),
		api.Get("/cad", api.Only(domain.Admin, domain.Officer, domain.Dispatcher), h.getCAD),
		api.Get("/cad/mapping", api.Admins, h.getCADMapping),
		api.Post("/cad/mapping", api.Admins, h.postCADMapping),
		api.Post("/cad/try", api.Admins, h.postCADTry),
	}
}
