// Package live serves the state that a caller may see: once on request, or as it changes over a WebSocket.
package live

import (
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/socket"
	"github.com/surgeline/surgeline/sync"
	"github.com/surgeline/surgeline/sync/feed"
)

// Handlers holds what the routes depend on.
type Handlers struct {
	Log     *sync.Log
	Sockets *socket.Hub
	InDrill bool
}

// New starts the hub of the sockets.
func New(log *sync.Log, accounts *account.Store, maxSockets int, inDrill bool) *Handlers {
	h := &Handlers{Log: log, InDrill: inDrill}
	h.Sockets = socket.New(socket.Options{
		Feed:     log.Feed,
		Accounts: accounts,
		Now:      log.Now,
		Limits:   socket.LimitsFor(maxSockets),
		Extras:   func() feed.State { return h.withServerFields(feed.State{}) },
	})
	return h
}

// Routes lists the routes, with who may use each.
func (h *Handlers) Routes() []api.Route {
	return []api.Route{
		api.Get("/state", api.EveryRole, h.getState),
		api.Get("/ws", api.Anyone, h.getSocket), // Its first frame carries the token.
	}
}
