package api

import (
	"github.com/labstack/echo/v4"
	"golang.org/x/sync/errgroup"

	"github.com/surgeline/surgeline/server/account"
)

// heavyLoadDevices is how many devices must have a request under way for the load to count as heavy. That happens when
// a whole state's phones reconnect.
const heavyLoadDevices = 600

// UnderHeavyLoad reports whether requests should save memory, at a small cost in time.
func (g *Gate) UnderHeavyLoad() bool { return g.signedIn.requests.Holders() >= heavyLoadDevices }

// CloseAfterReply closes the connection once the reply is sent. An idle one holds about 25 KiB for two minutes.
func CloseAfterReply(c echo.Context) { c.Response().Header().Set("Connection", "close") }

// verifyCaller checks a request's token. Under heavy load it uses another goroutine, because the check doubles the
// stack, and the request would keep that stack while it waits for its commit.
func (g *Gate) verifyCaller(c echo.Context) (account.Caller, error) {
	token := BearerToken(c.Request())
	if !g.UnderHeavyLoad() {
		return g.accounts.Verify(token)
	}
	CloseAfterReply(c)
	var caller account.Caller
	var checking errgroup.Group
	checking.Go(func() (err error) {
		caller, err = g.accounts.Verify(token)
		return err
	})
	err := checking.Wait()
	return caller, err
}
