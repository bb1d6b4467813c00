package server

import (
	"bytes"
	"io"
	"net/http"
	"net/netip"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/edge"
)

// limiter holds the counts behind the limits.
type limiter struct {
	limits       edge.Limits
	connections  *edge.Connections
	signedIn     room[string]
	strangers    room[netip.Addr]
	deviceRate   *edge.Rate[string]
	badTokenRate *edge.Rate[netip.Addr]
}

func newLimiter(o Options, refuseConnection func() *http.Response) *limiter {
	l := o.Limits.OrDefaults()
	return &limiter{
		limits: l, connections: edge.NewConnections(l.Connections, o.Proxies, refuseConnection),
		signedIn: newRoom[string](l), strangers: newRoom[netip.Addr](l),
		deviceRate: edge.NewRate[string](l.DeviceRate, time.Minute), badTokenRate: edge.NewRate[netip.Addr](l.BadTokenRate, time.Minute),
	}
}

// badToken counts only failures, so the good tokens behind the same address never feel it.
func (s *Server) badToken(from netip.Addr) error {
	if !s.badTokenRate.Allow(edge.Network(from), s.log.Now()) {
		return errBadTokenRate
	}
	return errBadToken
}

func (s *Server) refuseConnection() *http.Response {
	p, h := errTooManyConnections, http.Header{"Cache-Control": noStore}
	s.refused(p)
	body := p.encode(h)
	return &http.Response{StatusCode: p.Status, Header: h, ContentLength: int64(len(body)), Body: io.NopCloser(bytes.NewReader(body))}
}

// room is what one class of caller may have under way.
type room[K comparable] struct{ requests, bytes *edge.Pool[K] }

func newRoom[K comparable](l edge.Limits) room[K] {
	return room[K]{edge.NewPool[K](l.Requests), edge.NewPool[K](l.UploadMiB << 20)}
}

func within[K comparable](r room[K], holder K, c echo.Context, next echo.HandlerFunc) error {
	if !r.requests.Take(holder, 1) {
		return errTooManyRequests
	}
	defer r.requests.Return(holder, 1)
	if request := c.Request(); mayBeLarge(request) {
		// The HTTP server looks at its own request's body to decide what to do with the part that was not read.
		body, counted := &countedBody[K]{ReadCloser: request.Body, pool: r.bytes, holder: holder}, *request
		counted.Body = body
		c.SetRequest(&counted)
		defer func() { r.bytes.Return(holder, body.held) }()
	}
	return next(c)
}

// countedBody pays for bytes as they arrive, so that a length that is only claimed holds nothing.
type countedBody[K comparable] struct {
	io.ReadCloser
	pool   *edge.Pool[K]
	holder K
	held   int
}

func (b *countedBody[K]) Read(into []byte) (int, error) {
	n, err := b.ReadCloser.Read(into)
	if !b.pool.Take(b.holder, n) {
		return 0, errTooManyUploads
	}
	b.held += n
	return n, err
}
