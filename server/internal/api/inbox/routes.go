// Package inbox serves the officers' inbox and the loose ends, and settles many of them at once.
package inbox

import (
	gosync "sync"

	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/sync"
)

// Handlers holds what the routes depend on.
type Handlers struct {
	Log *sync.Log

	// settling is held from looking loose ends up until they are settled, so that two officers never both settle one.
	settling gosync.Mutex
}

// Routes lists the routes, with who may use each.
func (h *Handlers) Routes() []api.Route {
	return []api.Route{
		api.Get("/inbox", api.Officers, h.getInbox),
		api.Get("/loose-ends", api.Officers, h.getLooseEnds),
		api.Post("/loose-ends/settle", api.Officers, h.postSettle),
	}
}
