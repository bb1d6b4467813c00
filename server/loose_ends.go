package server

import (
	"cmp"
	"context"
	"encoding/json"
	"net/http"
	"slices"
	"strconv"

	"github.com/google/uuid"
	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

const (
	maxSettled, maxSettleBytes = 500, 128 << 10
	// settleStep is how many loose ends are looked up before commits get a turn.
	settleStep = 20
)

func (s *Server) looseEndRoutes() []route {
	return []route{
		{http.MethodGet, "/inbox", officers, s.getInbox},
		{http.MethodGet, "/loose-ends", officers, s.getLooseEnds},
		{http.MethodPost, "/loose-ends/settle", officers, s.postSettle},
	}
}

// loosePage reads one page. Next is nil after the last.
func (s *Server) loosePage(c echo.Context, q domain.LooseQuery) (page []domain.LooseEnd, next *string, err error) {
	q.Author = c.QueryParam("author")
	q.Before, q.Limit, err = pageOf(c)
	if err != nil {
		return nil, nil, err
	}
	page, more, err := domain.GatherLooseEnds(s.log.View, q)
	if more {
		next = new(strconv.FormatInt(page[len(page)-1].Seq, 10))
	}
	return page, next, err
}

func (s *Server) getInbox(c echo.Context) error {
	page, next, err := s.loosePage(c, domain.LooseQuery{Kind: domain.LooseItem, WholeInbox: true})
	if err != nil {
		return err
	}
	items := make([]*domain.InboxItem, len(page))
	for i, end := range page {
		items[i] = end.Item
	}
	return c.JSON(http.StatusOK, echo.Map{"inbox": items, "next": next})
}

func checkLooseKind(kind domain.LooseKind) error {
	if kind != domain.LoosePatient && kind != domain.LooseCall && kind != domain.LooseItem {
		return badRequest("kind should be one of: patient, call, inbox.")
	}
	return nil
}

func (s *Server) getLooseEnds(c echo.Context) error {
	kind := domain.LooseKind(c.QueryParam("kind"))
	if err := checkLooseKind(cmp.Or(kind, domain.LooseItem)); err != nil {
		return err
	}
	page, next, err := s.loosePage(c, domain.LooseQuery{Kind: kind})
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"loose_ends": page, "next": next})
}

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

func (s *Server) postSettle(c echo.Context) error {
	var body struct {
		LooseEnds []looseEndID `json:"loose_ends"`
	}
	if err := readJSON(c, maxSettleBytes, &body); err != nil {
		return err
	}
	if body.LooseEnds == nil {
		return badRequest("Give loose_ends: a list of the kind and the record of each.")
	}
	if len(body.LooseEnds) > maxSettled {
		return tooLarge("A request settles at most %d loose ends, and this has %d.", maxSettled, len(body.LooseEnds))
	}
	stored, err := s.settle(c.Request().Context(), callerOf(c).Author, body.LooseEnds)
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

func (s *Server) settle(ctx context.Context, officer domain.Author, ids []looseEndID) (sync.Reply, error) {
	s.settling.Lock()
	defer s.settling.Unlock()
	records, err := s.settlements(ids)
	if err != nil {
		return sync.Reply{}, err
	}
	return s.log.Submit(ctx, officer, records)
}

// settlements is a record for each loose end that one can settle.
func (s *Server) settlements(ids []looseEndID) (records []json.RawMessage, err error) {
	for _, id := range ids {
		if err := checkLooseKind(id.Kind); err != nil {
			return nil, err
		}
	}
	seen := map[looseEndID]bool{}
	for some := range slices.Chunk(ids, settleStep) {
		if err := s.log.View(func(state *domain.State) error {
			for _, id := range some {
				if r, ok := state.Settlement(id.Kind, id.Record, s.log.Now()); ok && !seen[id] {
					r.ID, seen[id] = uuid.Must(uuid.NewV7()).String(), true
					raw, _ := json.Marshal(r) // Its time is the log's.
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
