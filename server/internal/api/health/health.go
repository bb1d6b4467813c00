// Package health serves /healthz, /readyz and /metrics, which are outside the API's root.
package health

import (
	"crypto/sha256"
	"crypto/subtle"
	"fmt"
	"net/http"
	"sync/atomic"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/sync"
)

// Handlers holds what the routes depend on.
type Handlers struct {
	Log  *sync.Log
	Gate *api.Gate
	// MetricsToken, if set, opens /metrics.
	MetricsToken string

	draining atomic.Bool
}

// GetHealth answers for as long as the process runs.
func (h *Handlers) GetHealth(c echo.Context) error { return c.String(http.StatusOK, "ok\n") }

// GetReady does no I/O, so that it answers at once even when the disk is slow.
func (h *Handlers) GetReady(c echo.Context) error {
	if err := h.CheckReady(); err != nil {
		return err
	}
	return h.GetHealth(c)
}

// CheckReady says why the server should be sent no traffic, or is nil.
func (h *Handlers) CheckReady() error {
	if h.draining.Load() {
		return api.ErrDraining
	}
	if fault := h.Log.Health().Fault; fault != nil {
		return fmt.Errorf("%w: %w", sync.ErrUnavailable, fault)
	}
	return nil
}

// Draining makes /readyz refuse from now on. All else is still served.
func (h *Handlers) Draining() { h.draining.Store(true) }

// Metrics serves scrape to a caller with the metrics token, or to an admin.
func (h *Handlers) Metrics(scrape http.Handler) echo.HandlerFunc {
	serve := echo.WrapHandler(scrape)
	serveAdmin := h.Gate.Admit(api.Admins, serve)
	want := sha256.Sum256([]byte(h.MetricsToken))
	return func(c echo.Context) error {
		got := sha256.Sum256([]byte(api.BearerToken(c.Request())))
		if h.MetricsToken != "" && subtle.ConstantTimeCompare(got[:], want[:]) == 1 {
			return serve(c)
		}
		return serveAdmin(c)
	}
}
