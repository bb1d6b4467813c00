package inbox

import (
	"cmp"
	"net/http"
	"strconv"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
)

// loosePage reads one page. next is nil after the last.
func (h *Handlers) loosePage(c echo.Context, q domain.LooseQuery) (page []domain.LooseEnd, next *string, err error) {
	q.Author = c.QueryParam("author")
	q.Before, q.Limit, err = api.ReadPage(c)
	if err != nil {
		return nil, nil, err
	}
	page, more, err := domain.GatherLooseEnds(h.Log.View, q)
	if more {
		next = new(strconv.FormatInt(page[len(page)-1].Seq, 10))
	}
	return page, next, err
}

func (h *Handlers) getInbox(c echo.Context) error {
	page, next, err := h.loosePage(c, domain.LooseQuery{Kind: domain.LooseItem, WholeInbox: true})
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
		return api.BadRequest("kind should be one of: patient, call, inbox.")
	}
	return nil
}

func (h *Handlers) getLooseEnds(c echo.Context) error {
	kind := domain.LooseKind(c.QueryParam("kind"))
	if err := checkLooseKind(cmp.Or(kind, domain.LooseItem)); err != nil {
		return err
	}
	page, next, err := h.loosePage(c, domain.LooseQuery{Kind: kind})
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"loose_ends": page, "next": next})
}
