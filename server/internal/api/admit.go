package api

import (
	"net/http"
	"net/netip"
	"slices"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/edge"
)

// Gate decides which requests are let in.
type Gate struct {
	accounts *account.Store
	now      func() time.Time

	// Callers with no token have pools of their own, so that they cannot use up those of the signed-in.
	signedIn  pools[string]
	anonymous pools[netip.Addr]

	deviceRate   *edge.Rate[string]
	badTokenRate *edge.Rate[netip.Addr]
}

// NewGate takes limits whose defaults are filled in.
func NewGate(accounts *account.Store, now func() time.Time, limits edge.Limits) *Gate {
	return &Gate{
		accounts:     accounts,
		now:          now,
		signedIn:     newPools[string](limits),
		anonymous:    newPools[netip.Addr](limits),
		deviceRate:   edge.NewRate[string](limits.DeviceRate, time.Minute),
		badTokenRate: edge.NewRate[netip.Addr](limits.BadTokenRate, time.Minute),
	}
}

const callerKey = "caller"

// Caller is who made a request. It panics on a route that is open to anyone.
func Caller(c echo.Context) account.Caller { return c.Get(callerKey).(account.Caller) }

// Admit checks the caller's token, role and limits before any of the body is read.
func (g *Gate) Admit(who Access, next echo.HandlerFunc) echo.HandlerFunc {
	if who.public {
		return g.admitAnonymous(next)
	}
	return func(c echo.Context) error {
		from := edge.Address(c.Request().RemoteAddr)
		caller, err := g.verifyCaller(c)
		if err != nil {
			return g.refuseToken(from)
		}
		if !slices.Contains(who.roles, caller.Role) {
			return errWrongRole
		}
		c.Set(callerKey, caller)
		// A program on this machine, such as a benchmark, may act for many devices with one token, so it has no
		// per-device limit.
		device := ""
		if !from.IsLoopback() {
			device = caller.Device
			if !g.deviceRate.Allow(device, g.now()) {
				return errDeviceRate
			}
		}
		return serveWithin(g.signedIn, device, caller.Device, c, next)
	}
}

// anonymousBodyTimeout is shorter than the usual deadline, since the routes that need no token take small bodies.
const anonymousBodyTimeout = time.Minute

// admitAnonymous has no rate limit, since one person could then stop everyone at a hospital's address from signing in.
func (g *Gate) admitAnonymous(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		if c.Request().ContentLength != 0 {
			// Failing leaves the usual deadline.
			_ = http.NewResponseController(c.Response()).SetReadDeadline(time.Now().Add(anonymousBodyTimeout))
		}
		from := edge.Address(c.Request().RemoteAddr)
		return serveWithin(g.anonymous, edge.Holder(from), edge.Network(from), c, next)
	}
}

// BearerToken is the token in the Authorization header, or "".
func BearerToken(r *http.Request) string {
	scheme, token, _ := strings.Cut(r.Header.Get("Authorization"), " ")
	if !strings.EqualFold(scheme, "Bearer") {
		return ""
	}
	return strings.TrimSpace(token)
}

// refuseToken counts only bad tokens, so good ones from the same address are never slowed.
func (g *Gate) refuseToken(from netip.Addr) error {
	if !g.badTokenRate.Allow(edge.Network(from), g.now()) {
		return errBadTokenRate
	}
	return errBadToken
}
