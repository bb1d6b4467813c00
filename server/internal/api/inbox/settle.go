package inbox

import (
	"context"
	"encoding/json"
	"net/http"
	"slices"

	"github.com/google/uuid"
	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/sync"
)

const (
	maxSettled     = 500
	maxSettleBytes = 128 << 10
	// settleStep is how many loose ends are looked up at a time, so that commits are not held up for long.
	settleStep = 20
)

// looseEndID names a line of the list.
type looseEndID struct {
	Kind   domain.LooseKind `json:"kind"`
	Record string           `json:"record"`
}

type settleReply struct {
	Settled int `json:"settled"`
	// Skipped counts those that were already settled, or that need a decision.
	Skipped int `json:"skipped"`
}

func (h *Handlers) postSettle(c echo.Context) error {
	var body struct {
		LooseEnds []looseEndID `json:"loose_ends"`
	}
	if err := api.ReadJSON(c, maxSettleBytes, &body); err != nil {
		return err
	}
	if body.LooseEnds == nil {
		return api.BadRequest("Give loose_ends: a list of the kind and the record of each.")
	}
	if len(body.LooseEnds) > maxSettled {
		return api.TooLarge("A request settles at most %d loose ends, and this has %d.", maxSettled,
			len(body.LooseEnds))
	}
	stored, err := h.settle(c.Request().Context(), api.Caller(c).Author, body.LooseEnds)
	if err != nil {
		return err
	}
	reply := settleReply{}
	for _, receipt := range stored.Receipts {
		if receipt.Result == domain.Stored {
			reply.Settled++
		}
	}
	reply.Skipped = len(body.LooseEnds) - reply.Settled
	return c.JSON(http.StatusOK, reply)
}

func (h *Handlers) settle(ctx context.Context, officer domain.Author, ids []looseEndID) (sync.Reply, error) {
	h.settling.Lock()
	defer h.settling.Unlock()
	records, err := h.settlements(ids)
	if err != nil {
		return sync.Reply{}, err
	}
	return h.Log.Submit(ctx, officer, records)
}

// settlements makes a record for each loose end that can be settled with no decision.
func (h *Handlers) settlements(ids []looseEndID) (records []json.RawMessage, err error) {
	for _, id := range ids {
		if err := checkLooseKind(id.Kind); err != nil {
			return nil, err
		}
	}
	seen := map[looseEndID]bool{}
	for some := range slices.Chunk(ids, settleStep) {
		if err := h.Log.View(func(state *domain.State) error {
			for _, id := range some {
				if r, ok := state.Settlement(id.Kind, id.Record, h.Log.Now()); ok && !seen[id] {
					seen[id] = true
					r.ID = uuid.Must(uuid.NewV7()).String()
					raw, _ := json.Marshal(r) // Only a bad time could fail, and this one is the log's.
					records = append(records, raw)
				}
			}
			return nil
		}); err != nil {
			return nil, err
		}
	}
	return records, nil
}
