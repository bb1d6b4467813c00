// Package accounts serves the admin's lists of people and devices, and the audit trail.
//
//	accounts.go  adding, changing and inviting people
//	devices.go   listing and revoking devices
//	audit.go     searching the audit trail
package accounts

import (
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/internal/api"
)

// Handlers holds what the routes depend on.
type Handlers struct {
	Accounts *account.Store
	Audit    api.Auditor
}

// Routes lists the routes, with who may use each.
func (h *Handlers) Routes() []api.Route {
	return []api.Route{
		api.Get("/accounts", api.Admins, h.getAccounts),
		api.Post("/accounts", api.Admins, h.postAccount),
		api.Post("/accounts/:id", api.Admins, h.postAccountChange),
		api.Post("/accounts/:id/enrolment", api.Admins, h.postEnrolment),
		api.Post("/accounts/:id/sign-out", api.Admins, h.postSignOutEverywhere),
		api.Get("/devices", api.Admins, h.getDevices),
		api.Post("/devices/:id/revoke", api.Admins, h.postRevoke),
		api.Get("/audit", api.Admins, h.getAudit),
	}
}
