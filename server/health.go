package server

import (
	"crypto/sha256"
	"crypto/subtle"
	"fmt"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/metrics"
	"github.com/surgeline/surgeline/sync"
)

func getHealth(c echo.Context) error { return c.String(http.StatusOK, "ok\n") }

// getReady does no I/O, so that it answers at once however the disk is faring.
func (s *Server) getReady(c echo.Context) error {
	if err := s.unready(); err != nil {
		return err
	}
	return getHealth(c)
}

func (s *Server) unready() error {
	if s.draining.Load() {
		return errDraining
	}
	if fault := s.log.Health().Fault; fault != nil {
		return fmt.Errorf("%w: %w", sync.ErrUnavailable, fault)
	}
	return nil
}

// Draining makes /readyz refuse from now on. All else is still served.
func (s *Server) Draining() { s.draining.Store(true) }

// scraping admits the scraper's own token, if there is one, and otherwise an admin.
func (s *Server) scraping(token string) echo.HandlerFunc {
	scrape := echo.WrapHandler(s.metrics.Handler())
	asAdmin, want := s.admitting(admins, scrape), sha256.Sum256([]byte(token))
	return func(c echo.Context) error {
		if got := sha256.Sum256([]byte(bearer(c.Request()))); token != "" && subtle.ConstantTimeCompare(got[:], want[:]) == 1 {
			return scrape(c)
		}
		return asAdmin(c)
	}
}

func (s *Server) load() metrics.Load {
	return metrics.Load{
		Ready: s.unready() == nil, Connections: s.connections.Taken(),
		Requests: s.signedIn.requests.Taken() + s.strangers.requests.Taken(), Sockets: s.sockets.Counts(),
	}
}
