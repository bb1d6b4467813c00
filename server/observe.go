package server

import (
	"fmt"
	"log/slog"
	"net/http"
	"runtime/debug"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/edge"
)

// observed times a route, and turns its panic into a 500. It names the route's pattern and never its URL,
// which can hold an id, a file's name or a code.
func (s *Server) observed(route string, next echo.HandlerFunc) echo.HandlerFunc {
	record := s.metrics.Route(route)
	return func(c echo.Context) error {
		began := time.Now()
		if err := recovered(c, next); err != nil {
			s.writeProblem(err, c)
		}
		took := time.Since(began)
		record(took)
		if ctx := c.Request().Context(); slog.Default().Enabled(ctx, slog.LevelDebug) {
			slog.Debug("request", "route", route, "status", c.Response().Status, "ms", took.Milliseconds(), "from", c.RealIP())
		}
		return nil
	}
}

func recovered(c echo.Context, next echo.HandlerFunc) (err error) {
	defer func() {
		if fault := recover(); fault == http.ErrAbortHandler { //nolint:errorlint // The HTTP server compares it the same way.
			panic(fault)
		} else if fault != nil {
			err = fmt.Errorf("panic: %v\n%s", fault, debug.Stack())
		}
	}()
	return next(c)
}

// limitWarnings keeps a flood of refusals from becoming a flood of log lines.
var limitWarnings = edge.NewRate[string](1, time.Minute)

func (s *Server) refused(p *problem) {
	s.metrics.Refused(p.Code)
	if p.retryAfter > 0 && limitWarnings.Allow(p.Code, time.Now()) {
		slog.Warn("requests are being refused", "code", p.Code, "detail", p.Detail)
	}
}
