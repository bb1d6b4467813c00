package router

import (
	"net/http"
	"slices"
	"strings"

	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/internal/api/accounts"
	"github.com/surgeline/surgeline/server/internal/api/app"
	"github.com/surgeline/surgeline/server/internal/api/cad"
	"github.com/surgeline/surgeline/server/internal/api/desk"
	"github.com/surgeline/surgeline/server/internal/api/health"
	"github.com/surgeline/surgeline/server/internal/api/inbox"
	"github.com/surgeline/surgeline/server/internal/api/keeping"
	"github.com/surgeline/surgeline/server/internal/api/live"
	"github.com/surgeline/surgeline/server/internal/api/notices"
	"github.com/surgeline/surgeline/server/internal/api/patients"
	"github.com/surgeline/surgeline/server/internal/api/plans"
	"github.com/surgeline/surgeline/server/internal/api/records"
	"github.com/surgeline/surgeline/server/internal/api/reports"
	"github.com/surgeline/surgeline/server/internal/api/roster"
	"github.com/surgeline/surgeline/server/internal/api/signin"
	"github.com/surgeline/surgeline/server/outlook"
)

// addRoutes is the route table. Each noun lists its own routes, with who may use them, in its routes.go.
func (r *Router) addRoutes(o Options) {
	a := o.Agency
	audit := api.Auditor{Accounts: a.Accounts}
	settings := api.Settings{Folder: a.Folder}
	inDrill := o.Drill != nil

	// /sync, /records
	r.add(records.New(a.Log, a.Accounts, r.gate).Routes())

	// /state, /ws
	liveState := live.New(a.Log, a.Accounts, o.Limits.Sockets, inDrill)
	r.Sockets = liveState.Sockets
	r.add(liveState.Routes())

	// /auth, /second-factor, /sso, /drill
	signIn := signin.New(a.Log, a.Accounts, o.Drill)
	r.add(signIn.Routes())
	r.add(signIn.DrillRoutes())

	// /accounts, /devices, /audit
	r.add((&accounts.Handlers{Accounts: a.Accounts, Audit: audit}).Routes())

	// /roster, /import
	r.add((&roster.Handlers{Log: a.Log, Accounts: a.Accounts, Audit: audit}).Routes())

	// /plans, /plan.schema.json, /whatif
	r.add((&plans.Handlers{Log: a.Log, Audit: audit}).Routes())

	// /patients, /incidents, /departures, /nemsis
	r.add((&patients.Handlers{Log: a.Log, Audit: audit, Settings: settings, InDrill: inDrill}).Routes())

	// /desk, /advice, /trend, /forecast
	r.add((&desk.Handlers{Log: a.Log, Forecaster: outlook.New(a.Log)}).Routes())

	// /inbox, /loose-ends
	r.add((&inbox.Handlers{Log: a.Log}).Routes())

	// /report, /log.jsonl
	r.add((&reports.Handlers{Log: a.Log, Folder: a.Folder, InDrill: inDrill}).Routes())

	// /push, /notices, /lists, /recipients
	r.add((&notices.Handlers{Log: a.Log, Notices: a.Notices, Audit: audit}).Routes())

	// /cad
	r.add((&cad.Handlers{Link: a.CAD, Audit: audit}).Routes())

	// /keeping
	r.add((&keeping.Handlers{
		Log: a.Log, Folder: a.Folder, Backups: a.Backups, Retention: a.Retention, Audit: audit,
	}).Routes())

	// /about, /openapi.json, /map
	webApp := app.New(a.Log, a.Accounts, settings, inDrill)
	r.add(webApp.Routes())

	// The rest are outside the API's root.
	getAndHead := []string{http.MethodGet, http.MethodHead}
	r.health = &health.Handlers{Log: a.Log, Gate: r.gate, MetricsToken: o.MetricsToken}
	r.echo.Match(getAndHead, "/healthz", r.health.GetHealth)
	r.echo.Match(getAndHead, "/readyz", r.health.GetReady)
	r.echo.GET("/metrics", r.observer.Observe("GET /metrics", r.health.Metrics(r.observer.Metrics.Handler())))
	for path, handle := range webApp.FileHandlers() {
		r.echo.Match(getAndHead, path, handle)
	}
}

// add serves routes under the API's root, each behind the gate.
func (r *Router) add(routes []api.Route) {
	r.routes = append(r.routes, routes...)
	for _, route := range routes {
		admitted := r.gate.Admit(route.Who, route.Handle)
		r.echo.Add(route.Method, api.Root+route.Path, r.observer.Observe(route.Name(), admitted))
	}
}

// Routes lists the API's routes, each as "METHOD /path".
func (r *Router) Routes() (names []string) {
	for _, route := range r.routes {
		names = append(names, route.Name())
	}
	return names
}

// OtherRoutes lists all else that the router answers, each as "METHOD /path" from the root.
func (r *Router) OtherRoutes() (names []string) {
	listed := r.Routes()
	for _, route := range r.echo.Routes() {
		path, underRoot := strings.CutPrefix(route.Path, api.Root)
		if !underRoot || !slices.Contains(listed, route.Method+" "+path) {
			names = append(names, route.Method+" "+route.Path)
		}
	}
	return names
}
