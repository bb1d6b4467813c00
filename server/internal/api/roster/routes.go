// Package roster serves the units, stations, hospitals and run cards, and imports them and people from files.
//
//	roster.go    reading and changing the roster
//	import_*.go  importing a file
//	audit.go     describing a change for the audit trail
package roster

import (
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/sync"
)

// Handlers holds what the routes depend on.
type Handlers struct {
	Log      *sync.Log
	Accounts *account.Store
	Audit    api.Auditor
}

// Routes lists the routes, with who may use each.
func (h *Handlers) Routes() []api.Route {
	return []api.Route{
		api.Get("/roster", api.Admins, h.getRoster),
		api.Post("/roster", api.Admins, h.postRoster),
		api.Post("/import/:id", api.Admins, h.postImport),
	}
}
