package api

import "github.com/labstack/echo/v4"

const budgetKey = "budget"

// bodyBudget is one request's use of the memory for large bodies, and of the slots to decode them.
type bodyBudget interface {
	// reserve takes memory until the request ends, and reports whether there was enough. It never waits.
	reserve(bytes int) bool
	// awaitSlot waits for a decode slot, which is held until the reply starts. A weight of zero needs none.
	awaitSlot(c echo.Context, weight int64) error
}

func budgetOf(c echo.Context) bodyBudget {
	if b, ok := c.Get(budgetKey).(bodyBudget); ok {
		return b
	}
	return noBody{}
}

// noBody is the budget of a request that has no body.
type noBody struct{}

func (noBody) reserve(int) bool                    { return false }
func (noBody) awaitSlot(echo.Context, int64) error { return nil }

// poolBudget is a budget that draws on shared pools.
type poolBudget[K comparable] struct {
	pools          pools[K]
	holder, sender K
	reserved       int
	// slotWeight is the weight of the slot that it holds, or zero.
	slotWeight int64
}

func (b *poolBudget[K]) reserve(bytes int) bool {
	if !b.pools.bytes.Take(b.holder, bytes) {
		return false
	}
	b.reserved += bytes
	return true
}

func (b *poolBudget[K]) awaitSlot(c echo.Context, weight int64) error {
	if weight == 0 {
		return nil
	}
	if b.pools.decoding.acquire(c.Request().Context(), b.sender, weight) != nil {
		return errNoDecodeSlot
	}
	b.slotWeight = weight
	c.Response().Before(b.releaseSlot) // A sender that is slow to read its reply must not keep the slot.
	return nil
}

func (b *poolBudget[K]) releaseSlot() {
	if b.slotWeight > 0 {
		b.pools.decoding.release(b.sender, b.slotWeight)
		b.slotWeight = 0
	}
}

func (b *poolBudget[K]) release() {
	b.releaseSlot()
	if b.reserved > 0 {
		b.pools.bytes.Return(b.holder, b.reserved)
	}
}

// ReserveMemory counts bytes against the memory for large bodies until the request ends, and reports whether they fit.
func ReserveMemory(c echo.Context, bytes int) bool { return budgetOf(c).reserve(bytes) }
