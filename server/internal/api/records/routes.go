// Package records takes records from devices, and shows the log to officers.
//
//	sync.go     records from a device that is signed in
//	review.go   records from a device whose sign-in has ended
//	batch*.go   the request and the reply that those two share
//	records.go  reading the log
package records

import (
	"time"

	"golang.org/x/sync/semaphore"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/internal/throttle"
	"github.com/surgeline/surgeline/sync"
)

// Handlers holds what the routes depend on.
type Handlers struct {
	Log      *sync.Log
	Accounts *account.Store
	Audit    api.Auditor
	Gate     *api.Gate

	backlog *semaphore.Weighted
	// reviewRate and reviewQueues are by device.
	reviewRate   throttle.Limit
	reviewQueues *throttle.Queues[string]
}

// New makes the handlers with their limits.
func New(log *sync.Log, accounts *account.Store, gate *api.Gate) *Handlers {
	return &Handlers{
		Log:          log,
		Accounts:     accounts,
		Audit:        api.Auditor{Accounts: accounts},
		Gate:         gate,
		backlog:      semaphore.NewWeighted(backlogSlots),
		reviewRate:   throttle.NewLimit(60, 2*time.Second),
		reviewQueues: throttle.NewQueues[string](1),
	}
}

// Routes lists the routes, with who may use each.
func (h *Handlers) Routes() []api.Route {
	return []api.Route{
		api.Post("/sync", api.EveryRole, h.postSync),
		api.Post("/sync/review", api.Anyone, h.postReview), // It takes a refresh token in place of an access token.
		api.Get("/records", api.Officers, h.getRecords),
		api.Get("/records/:id", api.Officers, h.getRecord),
	}
}
