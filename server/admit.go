package server

import (
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/edge"
)

const callerKey = "caller"

func callerOf(c echo.Context) account.Caller { return c.Get(callerKey).(account.Caller) }

// admitting checks who is calling and that there is room, before anything of the body is read.
func (s *Server) admitting(who access, next echo.HandlerFunc) echo.HandlerFunc {
	if who.public {
		return s.admittingStrangers(next)
	}
	return func(c echo.Context) error {
		from := edge.Address(c.Request().RemoteAddr)
		caller, err := s.verifyCaller(c)
		if err != nil {
			return s.badToken(from)
		}
		if !slices.Contains(who.roles, caller.Role) {
			return errWrongRole
		}
		c.Set(callerKey, caller)
		// A program on this machine, such as a benchmark, may speak for many with one token.
		device := ""
		if !from.IsLoopback() {
			device = caller.Device
			if !s.deviceRate.Allow(device, s.log.Now()) {
				return errDeviceRate
			}
		}
		return within(s.signedIn, device, caller.Device, c, next)
	}
}

// strangerBodyWithin is shorter than the usual deadline, since no route that is open to anyone takes much.
const strangerBodyWithin = time.Minute

// Strangers have no rate limit here: one would let a single person stop a hospital's shared address from signing in.
func (s *Server) admittingStrangers(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if c.Request().ContentLength != 0 {
			_ = http.NewResponseController(c.Response()).SetReadDeadline(time.Now().Add(strangerBodyWithin)) // Failing leaves the usual deadline.
		}
		from := edge.Address(c.Request().RemoteAddr)
		return within(s.strangers, edge.Holder(from), edge.Network(from), c, next)
	}
}

func bearer(r *http.Request) string {
	scheme, token, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return ""
	}
	return strings.TrimSpace(token)
}
