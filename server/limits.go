package server

import (
	"bytes"
	"io"
	"net/http"
	"net/netip"
	"time"

	"github.com/labstack/echo/v4"
	"golang.org/x/sync/semaphore"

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
	backlog      *semaphore.Weighted
}

func newLimiter(o Options, refuseConnection func() *http.Response) *limiter {
	l := o.Limits.OrDefaults()
	return &limiter{
		limits: l, connections: edge.NewConnections(l.Connections, o.Proxies, refuseConnection),
		signedIn: newRoom[string](l), strangers: newRoom[netip.Addr](l),
		deviceRate: edge.NewRate[string](l.DeviceRate, time.Minute), badTokenRate: edge.NewRate[netip.Addr](l.BadTokenRate, time.Minute),
		backlog: semaphore.NewWeighted(backlogTurns),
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
type room[K comparable] struct {
	requests, bytes *edge.Pool[K]
	decoding        *decodeTurns[K]
}

func newRoom[K comparable](l edge.Limits) room[K] {
	return room[K]{edge.NewPool[K](l.Requests), edge.NewPool[K](l.UploadMiB << 20), newDecodeTurns[K]()}
}

// within answers a request if there is room for it. The holder is the sender, or zero for one that may speak for many.
func within[K comparable](r room[K], holder, sender K, c echo.Context, next echo.HandlerFunc) error {
	if !r.requests.Take(holder, 1) {
		return errTooManyRequests
	}
	defer r.requests.Return(holder, 1)
	if c.Request().ContentLength != 0 {
		body := &roomQuota[K]{room: r, holder: holder, sender: sender}
		c.Set(quotaKey, body)
		defer body.release()
	}
	return next(c)
}
