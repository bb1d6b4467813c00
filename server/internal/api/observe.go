package api

import (
	"bytes"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"runtime/debug"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/edge"
	"github.com/surgeline/surgeline/server/metrics"
)

// Observer turns errors into replies, and counts and logs what happens to requests.
type Observer struct{ Metrics *metrics.Metrics }

// Observe times a route, and turns its error or panic into a reply. It logs the route's pattern and never the URL,
// which can hold an id, a file's name or a code.
func (o Observer) Observe(route string, next echo.HandlerFunc) echo.HandlerFunc {
	record := o.Metrics.Route(route)
	return func(c echo.Context) error {
		began := time.Now()
		if err := callRecovering(c, next); err != nil {
			o.WriteProblem(err, c)
		}
		took := time.Since(began)
		record(took)
		if ctx := c.Request().Context(); slog.Default().Enabled(ctx, slog.LevelDebug) {
			slog.Debug("request", "route", route, "status", c.Response().Status,
				"ms", took.Milliseconds(), "from", c.RealIP())
		}
		return nil
	}
}

func callRecovering(c echo.Context, next echo.HandlerFunc) (err error) {
	defer func() {
		fault := recover()
		if fault == http.ErrAbortHandler { //nolint:errorlint // The HTTP server compares it the same way.
			panic(fault)
		}
		if fault != nil {
			err = fmt.Errorf("panic: %v\n%s", fault, debug.Stack())
		}
	}()
	return next(c)
}

// limitWarnings keeps a flood of refusals from becoming a flood of log lines.
var limitWarnings = edge.NewRate[string](1, time.Minute)

func (o Observer) countRefusal(p *Problem) {
	o.Metrics.Refused(p.Code)
	if p.retryAfter > 0 && limitWarnings.Allow(p.Code, time.Now()) {
		slog.Warn("requests are being refused", "code", p.Code, "detail", p.Detail)
	}
}

// WriteProblem replies with an error, unless a reply has begun.
func (o Observer) WriteProblem(err error, c echo.Context) {
	p := problemFor(err)
	if p == errInternal {
		slog.Error("request failed", "route", c.Path(), "error", err)
	}
	if c.Response().Committed {
		return
	}
	o.countRefusal(p)
	// Close the connection, or the HTTP server would wait for the rest of the body before it replied.
	if r := c.Request(); r.ProtoMajor == 1 && MayBeLarge(r) {
		c.Response().Header().Set("Connection", "close")
	}
	_ = c.Blob(p.Status, problemType, p.encode(c.Response().Header())) // It fails only if the client has gone.
}

// RefuseConnection is the reply to a connection over the limit, which never reaches a handler.
func (o Observer) RefuseConnection() *http.Response {
	p := errTooManyConnections
	h := http.Header{"Cache-Control": noStore}
	o.countRefusal(p)
	body := p.encode(h)
	return &http.Response{
		StatusCode: p.Status, Header: h, ContentLength: int64(len(body)), Body: io.NopCloser(bytes.NewReader(body)),
	}
}
