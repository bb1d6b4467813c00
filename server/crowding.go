package server

import (
	gosync "sync"
	"time"

	"github.com/labstack/echo/v4"
	"golang.org/x/sync/errgroup"

	"github.com/surgeline/surgeline/server/account"
)

const (
	// manyDevices is how many must have a request under way for the server to be crowded, as it is when a whole
	// state's phones reconnect. It then saves memory on each request, at a small cost in time.
	manyDevices = 600
	// backlogTurns is how many batches a crowded server reads ahead of the writer. It is enough to fill a commit.
	backlogTurns = 256
	// leastBacklog is more than a poll or a single tap takes, so those are read at once.
	leastBacklog = 1 << 10
	// backlogArrivesWithin is how long a turn is kept for a body, so that a slow sender holds nobody up.
	backlogArrivesWithin = 250 * time.Millisecond
)

func (l *limiter) crowded() bool { return l.signedIn.requests.Holders() >= manyDevices }

// closeAfterAnswer is for a crowded server, where each idle connection would hold about 25 KiB for two minutes.
func closeAfterAnswer(c echo.Context) { c.Response().Header().Set("Connection", "close") }

// verifyCaller checks a request's token. A crowded server does so on another goroutine, because the check doubles a
// stack, which the request would hold while it waits.
func (s *Server) verifyCaller(c echo.Context) (account.Caller, error) {
	token := bearer(c.Request())
	if !s.crowded() {
		return s.accounts.Verify(token)
	}
	closeAfterAnswer(c)
	var caller account.Caller
	var checking errgroup.Group
	checking.Go(func() (err error) {
		caller, err = s.accounts.Verify(token)
		return err
	})
	err := checking.Wait()
	return caller, err
}

// readSync reads a sync's body. On a crowded server it first waits for a turn, which lasts until the answer starts.
// The batches that wait stay in the system's buffers, where they cost far less. Large ones have turns of their own.
func (l *limiter) readSync(c echo.Context) (batch, error) {
	r := c.Request()
	if r.ContentLength < leastBacklog || mayBeLarge(r) || !l.crowded() {
		return readBatch(c, syncLimits)
	}
	if err := l.backlog.Acquire(r.Context(), 1); err != nil {
		return batch{}, err
	}
	endTurn := gosync.OnceFunc(func() { l.backlog.Release(1) })
	c.Response().Before(endTurn) // Every request is answered, even after a panic.
	lapse := time.AfterFunc(backlogArrivesWithin, endTurn)
	defer lapse.Stop()
	return readBatch(c, syncLimits)
}
