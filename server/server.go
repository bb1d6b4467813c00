// Package server is the outside world: the HTTP routes, the socket and the app's files.
package server

import (
	"context"
	"net"
	"net/http"
	gosync "sync"
	"sync/atomic"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/pwa"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/server/cad"
	"github.com/surgeline/surgeline/server/edge"
	"github.com/surgeline/surgeline/server/metrics"
	"github.com/surgeline/surgeline/server/notice"
	"github.com/surgeline/surgeline/server/outlook"
	"github.com/surgeline/surgeline/server/socket"
	"github.com/surgeline/surgeline/sync"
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
	sockets  *socket.Hub

	app *app
	// changingTiles keeps the app's policy the same as the stored tiles.
	changingTiles gosync.Mutex
	forecaster    *outlook.Forecaster
	replaying     gosync.Mutex
	// settling is held from looking loose ends up until they are settled, so that two officers never both settle one.
	settling gosync.Mutex

	*limiter
	proxies  edge.Proxies
	metrics  *metrics.Metrics
	draining atomic.Bool
}

// New makes a server that is ready to answer.
func New(o Options) *Server {
	s := &Server{
		agency: o.Agency, folder: o.Agency.Folder, log: o.Agency.Log, accounts: o.Agency.Accounts, notices: o.Agency.Notices, cad: o.Agency.CAD, drill: o.Drill,
		echo: echo.New(), attempts: newAttempts(), proxies: o.Proxies, forecaster: outlook.New(o.Agency.Log),
	}
	s.app = newApp(pwa.Files(), s.storedTiles().imageSource())
	s.limiter = newLimiter(o, s.refuseConnection)
	s.sockets = s.newSockets()
	s.metrics = metrics.New(o.Agency, o.Version, s.load)
	if s.drill != nil {
		s.notices.Silence()
	}
	s.addRoutes(o.MetricsToken)
	return s
}

func (s *Server) addRoutes(metricsToken string) {
	e := s.echo
	e.HTTPErrorHandler, e.IPExtractor, e.SchemeExtractor = s.writeProblem, echo.ExtractIPDirect(), edge.Scheme
	for _, r := range s.routes() {
		e.Add(r.method, apiRoot+r.path, s.observed(r.method+" "+r.path, s.admitting(r.who, r.handle)))
	}
	e.Match(reads, "/healthz", getHealth)
	e.Match(reads, "/readyz", s.getReady)
	e.GET("/metrics", s.observed("GET /metrics", s.scraping(metricsToken)))
	s.app.addRoutes(e)
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	r = s.proxies.Unwrap(r)
	secureHeaders(w.Header(), r)
	s.echo.ServeHTTP(w, r)
}

// Serve answers plain HTTP on a listener until ctx ends, then lets the requests under way finish.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	return s.ServeAt(ctx, edge.Door{Listener: listener})
}

// ServeAt is Serve with a say in HTTPS and in the draining.
func (s *Server) ServeAt(ctx context.Context, door edge.Door) error {
	if door.Certificates != nil {
		s.metrics.WatchCertificate(door.Certificates.Expires)
	}
	return door.Serve(ctx, s, s.connections)
}
