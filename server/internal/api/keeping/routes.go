// Package keeping serves the status of backups and keys, the retention period, and the confirming of the server's
// clock. Package server/keeping does the work.
package keeping

import (
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/keeping"
	"github.com/surgeline/surgeline/sync"
)

// Handlers holds what the routes depend on.
type Handlers struct {
	Log       *sync.Log
	Folder    *sync.Folder
	Backups   *keeping.Backups
	Retention *keeping.Retention
	Audit     api.Auditor
}

// Routes lists the routes, with who may use each.
func (h *Handlers) Routes() []api.Route {
	return []api.Route{
		api.Get("/keeping", api.Admins, h.getKeeping),
		api.Get("/keeping/retention", api.Admins, h.getRetentionDue),
		api.Post("/keeping/retention", api.Admins, h.postRetention),
		api.Post("/keeping/clock", api.Admins, h.postClock),
	}
}
