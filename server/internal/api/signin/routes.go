// Package signin serves every way of signing in and out, and the settings for them.
//
//	login.go          by password, enrolment code or setup link
//	sso.go            by single sign-on
//	drill.go          into a drill, whose other routes are here too
//	second_factor.go  an admin's second factor
//	session.go        starting, renewing and ending a session
//	password.go       changing one's own password
//	attempts.go       the limits on guessing
//	device_label.go   naming a device for the admin's list
package signin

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
	// Drill is nil on a real server.
	Drill Drill

	attempts *attempts
}

// New takes a nil drill on a real server.
func New(log *sync.Log, accounts *account.Store, drill Drill) *Handlers {
	return &Handlers{
		Log: log, Accounts: accounts, Audit: api.Auditor{Accounts: accounts}, Drill: drill, attempts: newAttempts(),
	}
}

// Routes lists the routes, with who may use each.
func (h *Handlers) Routes() []api.Route {
	return []api.Route{
		api.Post("/auth/setup", api.Anyone, h.postSetup),
		api.Post("/auth/login", api.Anyone, h.postLogin),
		api.Post("/auth/refresh", api.Anyone, h.postRefresh),
		api.Post("/auth/enrol", api.Anyone, h.postEnrol),
		api.Post("/auth/logout", api.EveryRole, h.postLogout),
		api.Post("/auth/password", api.EveryRole, h.postPassword),
		api.Post("/auth/second-factor", api.Anyone, h.postSecondFactor),
		api.Post("/auth/sso/start", api.Anyone, h.postSSOStart),
		api.Post("/auth/sso/finish", api.Anyone, h.postSSOFinish),
		api.Get("/second-factor", api.Admins, h.getSecondFactor),
		api.Post("/second-factor/begin", api.Admins, h.postFactorBegin),
		api.Post("/second-factor/confirm", api.Admins, h.postFactorConfirm),
		api.Post("/second-factor/remove", api.Admins, h.postFactorRemove),
		api.Post("/second-factor/policy", api.Admins, h.postFactorPolicy),
		api.Get("/sso", api.Admins, h.getSSO),
		api.Post("/sso", api.Admins, h.postSSO),
		api.Post("/sso/links", api.Admins, h.postSSOLink),
	}
}
