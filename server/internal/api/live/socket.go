package live

import (
	"errors"
	"net/http"
	"net/url"
	"strings"

	"github.com/gorilla/websocket"
	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/socket"
)

var errWrongOrigin = api.NewProblem(http.StatusForbidden, "wrong_origin",
	"Only this server's own pages may open its socket. Behind a proxy, have it pass the Host header on.")

func (h *Handlers) getSocket(c echo.Context) error {
	r := c.Request()
	if !websocket.IsWebSocketUpgrade(r) {
		return api.BadRequest("This route is a WebSocket.")
	}
	if !fromOwnPage(r) {
		return errWrongOrigin
	}
	err := h.Sockets.Open(c.Response(), r)
	if _, bad := errors.AsType[socket.BadHandshake](err); bad {
		return api.AsBadRequest(err)
	}
	switch {
	case errors.Is(err, socket.ErrFull):
		return api.ErrTooManySockets
	case errors.Is(err, socket.ErrClosed):
		return api.ErrDraining
	}
	return err
}

// fromOwnPage reports whether a request comes from this server's pages, or from a program, which sends no origin. The
// scheme is not compared, since a proxy may have ended TLS.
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
