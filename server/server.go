// Package server is the outside world: the HTTP routes, the socket and the app's files.
package server

import (
	"context"
	"errors"
	"net"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"

	"github.com/surgeline/surgeline/pwa"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/server/cad"
	"github.com/surgeline/surgeline/server/notice"
	"github.com/surgeline/surgeline/sync"
)

// Options is what a Server is made from.
type Options struct {
	Agency *agency.Agency
	// Drill is nil except under "demo".
	Drill Drill
}

// Server is an http.Handler.
type Server struct {
	agency   *agency.Agency
	folder   *sync.Folder
	log      *sync.Log
	accounts *account.Store
	notices  *notice.Queue
	cad      *cad.Link
	drill    Drill
	echo     *echo.Echo
	attempts *attempts
	sockets  *sockets
}

// New registers the routes.
func New(o Options) *Server {
	s := &Server{
		agency: o.Agency, folder: o.Agency.Folder, log: o.Agency.Log, accounts: o.Agency.Accounts, notices: o.Agency.Notices, cad: o.Agency.CAD, drill: o.Drill,
		echo: echo.New(), attempts: newAttempts(), sockets: newSockets(),
	}
	if s.drill != nil {
		s.notices.Silence()
	}
	e := s.echo
	e.HTTPErrorHandler, e.IPExtractor = writeProblem, echo.ExtractIPDirect()
	e.Use(middleware.Recover(), secureHeaders)
	for _, r := range s.routes() {
		e.Add(r.method, apiRoot+r.path, r.handle, s.admitting(r.who))
	}
	e.Match([]string{http.MethodGet, http.MethodHead}, "/healthz", func(c echo.Context) error { return c.String(http.StatusOK, "ok\n") })
	serveApp(e, pwa.Files())
	return s
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) { s.echo.ServeHTTP(w, r) }

// Serve answers on a listener until ctx ends, then lets the requests under way finish.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	// The body deadlines allow for a full batch over a poor signal.
	web := &http.Server{
		Handler: s, ReadHeaderTimeout: 15 * time.Second, ReadTimeout: 3 * time.Minute, WriteTimeout: 4 * time.Minute,
		IdleTimeout: 2 * time.Minute, MaxHeaderBytes: 32 << 10,
	}
	failed := make(chan error, 1)
	go func() { failed <- web.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	s.CloseSockets()
	grace, cancel := context.WithTimeout(context.Background(), 5*time.Second)
	defer cancel()
	if err := web.Shutdown(grace); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	return web.Close()
}

// Images may come from any https address because the map's tiles do, and a phone keeps this header with its cached app.
const contentPolicy = "default-src 'self'; img-src 'self' data: blob: https:; media-src 'self' blob:; object-src 'none'; " +
	"base-uri 'none'; form-action 'self'; frame-ancestors 'none'"

func secureHeaders(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		h := c.Response().Header()
		h.Set("Content-Security-Policy", contentPolicy)
		h.Set("X-Content-Type-Options", "nosniff")
		h.Set("Referrer-Policy", "no-referrer")
		h.Set("Cache-Control", "no-store")
		return next(c)
	}
}
