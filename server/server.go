// Package server is the HTTP server: the API, the socket and the app's files.
//
// This package only forwards. internal/router says where every route is, internal/api is what the handlers share, and
// each package below that has one noun's handlers and their tests.
package server

import (
	"context"
	"net"
	"net/http"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/server/edge"
	"github.com/surgeline/surgeline/server/internal/router"
)

// Options is what a Server is made from.
type Options struct {
	Agency *agency.Agency
	// Drill is nil except under "demo".
	Drill   Drill
	Limits  edge.Limits
	Proxies edge.Proxies
	// MetricsToken, if set, opens /metrics and nothing else.
	MetricsToken string
	// Version is the program's, for the metrics.
	Version string
}

// Drill is a simulated county that anyone may enter.
type Drill interface {
	// Describe is the body of GET /drill.
	Describe() any
	// Enter makes a new person of one kind, and gives them a part to play.
	Enter(ctx context.Context, persona string) (account.Account, error)
	// ChangeLoad adds load for 1, and eases it for -1.
	ChangeLoad(by int) error
}

// Server is an http.Handler.
type Server struct {
	// This field keeps Server incomparable, as it was released, so that it may gain any field later.
	_      [0]func()
	router *router.Router
}

// New makes a server that is ready to answer.
func New(o Options) *Server {
	return &Server{router: router.New(router.Options{
		Agency:       o.Agency,
		Drill:        o.Drill,
		Limits:       o.Limits,
		Proxies:      o.Proxies,
		MetricsToken: o.MetricsToken,
		Version:      o.Version,
	})}
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) { s.router.ServeHTTP(w, r) }

// Serve answers plain HTTP on a listener until ctx ends, then lets the requests under way finish.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	return s.ServeAt(ctx, edge.Door{Listener: listener})
}

// ServeAt is Serve with the door's settings for HTTPS and for draining.
func (s *Server) ServeAt(ctx context.Context, door edge.Door) error { return s.router.Serve(ctx, door) }

// Routes lists the API's routes, each as "METHOD /path".
func (s *Server) Routes() []string { return s.router.Routes() }

// OtherRoutes lists all else that the router answers, each as "METHOD /path" from the root.
func (s *Server) OtherRoutes() []string { return s.router.OtherRoutes() }

// Draining makes /readyz refuse from now on. All else is still served.
func (s *Server) Draining() { s.router.Draining() }

// Watching reports whether anyone of a role has the app open.
func (s *Server) Watching(role domain.Role) bool { return s.router.Sockets.Counts().ByRole[role] > 0 }

// Heartbeat brings every open socket up to date and sends it a heartbeat, without waiting for the next.
func (s *Server) Heartbeat() { s.router.Sockets.Beat() }

// CloseSockets tells every open socket to reconnect, as the server is going away.
func (s *Server) CloseSockets() { s.router.CloseSockets() }
