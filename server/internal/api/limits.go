package api

import (
	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/edge"
)

// pools is what one class of caller shares: requests under way, memory for large bodies, and slots to decode them.
type pools[K comparable] struct {
	requests, bytes *edge.Pool[K]
	decoding        *decodeSlots[K]
}

func newPools[K comparable](limits edge.Limits) pools[K] {
	return pools[K]{edge.NewPool[K](limits.Requests), edge.NewPool[K](limits.UploadMiB << 20), newDecodeSlots[K]()}
}

// serveWithin serves a request if the pools can take it. The holder is whose share of the pools it uses, or zero for no
// limit of its own. The sender is whose queue it joins to be decoded.
func serveWithin[K comparable](p pools[K], holder, sender K, c echo.Context, next echo.HandlerFunc) error {
	if !p.requests.Take(holder, 1) {
		return errTooManyRequests
	}
	defer p.requests.Return(holder, 1)
	if c.Request().ContentLength != 0 {
		budget := &poolBudget[K]{pools: p, holder: holder, sender: sender}
		c.Set(budgetKey, budget)
		defer budget.release()
	}
	return next(c)
}

// Requests counts the requests under way.
func (g *Gate) Requests() int { return g.signedIn.requests.Taken() + g.anonymous.requests.Taken() }
