package desk

import (
	"net/http"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/desk"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/internal/api"
)

const (
	maxCandidates  = 2000
	maxAdviceBytes = 1 << 20
)

func (h *Handlers) getDesk(c echo.Context) error {
	var seq int64
	picture, err := api.View(h.Log, func(state *domain.State) domain.Picture {
		seq = state.Seq()
		return state.Picture(h.Log.Now())
	})
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, struct {
		Seq int64 `json:"seq"`
		desk.Board
	}{seq, desk.Work(picture)})
}

func (h *Handlers) postAdvice(c echo.Context) error {
	var q desk.Question
	if err := api.ReadJSON(c, maxAdviceBytes, &q); err != nil {
		return err
	}
	p, err := api.View(h.Log, func(state *domain.State) *plan.Plan {
		if q.Level == "" {
			q.Level = state.Level()
		}
		return state.Plan()
	})
	if err == nil {
		err = checkQuestion(p, q)
	}
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, desk.Advise(p, q))
}

func checkQuestion(p *plan.Plan, q desk.Question) error {
	switch {
	case p.Rank(q.Level) < 0:
		return api.BadRequest("level should be one of: %s.", strings.Join(p.LevelIDs(), ", "))
	case q.WaitingMinutes < 0:
		return api.BadRequest("waiting_minutes cannot be below zero.")
	case len(q.Candidates) > maxCandidates:
		return api.TooLarge("A question takes at most %d candidates.", maxCandidates)
	}
	for i, c := range q.Candidates {
		if c.Unit == "" || c.Minutes < 0 || !slices.Contains(plan.UnitTypes, c.Type) {
			return api.BadRequest("Candidate %d needs a unit and a type (%s), and its minutes cannot be below zero.",
				i+1, strings.Join(plan.UnitTypes, ", "))
		}
	}
	return nil
}
