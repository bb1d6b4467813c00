// Package app serves the app's files, and what the app asks about this server.
//
//	files.go  the app's files, with their security policy
//	tiles.go  where the map's background comes from
//	about.go  the agency's name and ways of signing in, and the API's description
package app

import (
	gosync "sync"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/pwa"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/sync"
)

// Handlers holds what the routes depend on.
type Handlers struct {
	Log      *sync.Log
	Accounts *account.Store
	Audit    api.Auditor
	Settings api.Settings
	InDrill  bool

	files *fileServer
	// changingTiles keeps the files' security policy in step with the stored tiles.
	changingTiles gosync.Mutex
}

// New serves the built app.
func New(log *sync.Log, accounts *account.Store, settings api.Settings, inDrill bool) *Handlers {
	h := &Handlers{
		Log: log, Accounts: accounts, Audit: api.Auditor{Accounts: accounts}, Settings: settings, InDrill: inDrill,
	}
	h.files = newFileServer(pwa.Files(), h.storedTiles().imageSource())
	return h
}

// Routes lists the routes, with who may use each.
func (h *Handlers) Routes() []api.Route {
	mapReaders := api.Only(domain.Officer, domain.Chief, domain.Dispatcher, domain.Admin)
	return []api.Route{
		api.Get("/about", api.Anyone, h.getAbout),
		api.Get("/openapi.json", api.Anyone, getDescription),
		api.Get("/map", mapReaders, h.getMap),
		api.Post("/map", api.Admins, h.postMap),
	}
}
