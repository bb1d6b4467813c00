// Package router gives each noun's handlers their dependencies, and serves their routes. routes.go says which package
// has which route.
package router

import (
	"context"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/server/edge"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/internal/api/health"
	"github.com/surgeline/surgeline/server/internal/api/signin"
	"github.com/surgeline/surgeline/server/metrics"
	"github.com/surgeline/surgeline/server/socket"
)

// Options is server.Options, which describes the fields.
type Options struct {
	Agency       *agency.Agency
	Drill        signin.Drill
	Limits       edge.Limits
	Proxies      edge.Proxies
	MetricsToken string
	Version      string
}

// Router is an http.Handler.
type Router struct {
	Sockets *socket.Hub

	echo        *echo.Echo
	routes      []api.Route
	proxies     edge.Proxies
	gate        *api.Gate
	connections *edge.Connections
	observer    api.Observer
	health      *health.Handlers
}

// New makes a router that is ready to answer.
func New(o Options) *Router {
	o.Limits = o.Limits.OrDefaults()
	if o.Drill != nil {
		o.Agency.Notices.Silence()
	}
	r := &Router{echo: echo.New(), proxies: o.Proxies}
	r.gate = api.NewGate(o.Agency.Accounts, o.Agency.Log.Now, o.Limits)
	r.observer = api.Observer{Metrics: metrics.New(o.Agency, o.Version, r.load)}
	r.connections = edge.NewConnections(o.Limits.Connections, o.Proxies, r.observer.RefuseConnection)
	r.echo.HTTPErrorHandler = r.observer.WriteProblem
	r.echo.IPExtractor = echo.ExtractIPDirect()
	r.echo.SchemeExtractor = edge.Scheme
	r.addRoutes(o)
	return r
}

func (r *Router) ServeHTTP(w http.ResponseWriter, request *http.Request) {
	request = r.proxies.Unwrap(request)
	api.SetSecureHeaders(w.Header(), request)
	r.echo.ServeHTTP(w, request)
}

// Serve answers at a door until ctx ends, then lets the requests under way finish.
func (r *Router) Serve(ctx context.Context, door edge.Door) error {
	if door.Certificates != nil {
		r.observer.Metrics.WatchCertificate(door.Certificates.Expires)
	}
	return door.Serve(ctx, r, r.connections)
}

// Draining makes /readyz refuse from now on. A door calls it when it starts to shut down.
func (r *Router) Draining() { r.health.Draining() }

// CloseSockets tells every open socket to reconnect.
func (r *Router) CloseSockets() { r.Sockets.Close() }

// load is read at each scrape of the metrics.
func (r *Router) load() metrics.Load {
	return metrics.Load{
		Ready:       r.health.CheckReady() == nil,
		Connections: r.connections.Taken(),
		Requests:    r.gate.Requests(),
		Sockets:     r.Sockets.Counts(),
	}
}
