package server

import (
	"errors"
	"net/http"
	"net/url"
	"strings"

	"github.com/gorilla/websocket"
	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/socket"
	"github.com/surgeline/surgeline/sync/feed"
)

var errWrongOrigin = newProblem(http.StatusForbidden, "wrong_origin",
	"Only this server's own pages may open its socket. Behind a proxy, have it pass the Host header on.")

func (s *Server) newSockets() *socket.Hub {
	return socket.New(socket.Options{
		Feed: s.log.Feed, Accounts: s.accounts, Now: s.log.Now, Limits: socket.LimitsFor(s.limits.Sockets),
		Extras: func() feed.State { return s.completed(feed.State{}) },
	})
}

func (s *Server) getSocket(c echo.Context) error {
	r := c.Request()
	if !websocket.IsWebSocketUpgrade(r) {
		return badRequest("This route is a WebSocket.")
	}
	if !fromOwnPage(r) {
		return errWrongOrigin
	}
	err := s.sockets.Open(c.Response(), r)
	if _, bad := errors.AsType[socket.BadHandshake](err); bad {
		return refusal(err)
	}
	switch {
	case errors.Is(err, socket.ErrFull):
		return errTooManySockets
	case errors.Is(err, socket.ErrClosed):
		return errDraining
	}
	return err
}

// fromOwnPage also admits programs, which send no origin. The scheme is not compared, since a proxy may have ended TLS.
func fromOwnPage(r *http.Request) bool {
	origins := r.Header.Values("Origin")
	if len(origins) == 0 {
		return true
	}
	origin, err := url.Parse(origins[0])
	if err != nil || origin.Host == "" {
		return false
	}
	usualPort := map[string]string{"http": ":80", "https": ":443"}[origin.Scheme]
	return strings.EqualFold(strings.TrimSuffix(origin.Host, usualPort), strings.TrimSuffix(r.Host, usualPort))
}

// Watching reports whether anyone of a role has the app open.
func (s *Server) Watching(role domain.Role) bool { return s.sockets.Counts().ByRole[role] > 0 }

// Heartbeat brings every open socket up to date and sends it a heartbeat, without waiting for the next.
func (s *Server) Heartbeat() { s.sockets.Beat() }

// CloseSockets tells every open socket to reconnect, as the server is going away.
func (s *Server) CloseSockets() { s.sockets.Close() }
