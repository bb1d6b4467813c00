package server

import "github.com/labstack/echo/v4"

const quotaKey = "quota"

// bodyQuota is what one request may take of the memory for large bodies, and of the turns to decode them.
type bodyQuota interface {
	// reserve takes memory until the request ends, and reports whether there was that much. It never waits.
	reserve(bytes int) bool
	// awaitTurn waits for a turn of some weight, which lasts until the answer starts. A weight of zero needs none.
	awaitTurn(c echo.Context, weight int64) error
}

func quotaOf(c echo.Context) bodyQuota {
	if a, ok := c.Get(quotaKey).(bodyQuota); ok {
		return a
	}
	return noBody{}
}

// noBody is the quota of a request that has no body.
type noBody struct{}

func (noBody) reserve(int) bool                    { return false }
func (noBody) awaitTurn(echo.Context, int64) error { return nil }

// roomQuota is a quota that is drawn from a room.
type roomQuota[K comparable] struct {
	room           room[K]
	holder, sender K
	reserved       int
	// turn is the weight of the turn that it has now.
	turn int64
}

func (a *roomQuota[K]) reserve(bytes int) bool {
	if !a.room.bytes.Take(a.holder, bytes) {
		return false
	}
	a.reserved += bytes
	return true
}

func (a *roomQuota[K]) awaitTurn(c echo.Context, weight int64) error {
	if weight == 0 {
		return nil
	}
	if a.room.decoding.take(c.Request().Context(), a.sender, weight) != nil {
		return errNoTurn
	}
	a.turn = weight
	c.Response().Before(a.endTurn) // A sender that is slow to read its answer must not keep the turn.
	return nil
}

func (a *roomQuota[K]) endTurn() {
	if a.turn > 0 {
		a.room.decoding.give(a.sender, a.turn)
		a.turn = 0
	}
}

func (a *roomQuota[K]) release() {
	a.endTurn()
	if a.reserved > 0 {
		a.room.bytes.Return(a.holder, a.reserved)
	}
}
