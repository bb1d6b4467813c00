package plans

import (
	"errors"
	"net/http"
	"strings"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/internal/api"
)

func getPlanSchema(c echo.Context) error {
	return c.Blob(http.StatusOK, "application/schema+json", plan.Schema())
}

type builtinPlan struct {
	ID     string `json:"id"`
	Name   string `json:"name"`
	Source string `json:"source"`
}

func builtinPlans() (all []builtinPlan, err error) {
	for _, id := range plan.BuiltinNames() {
		p, err := plan.Builtin(id)
		if err != nil {
			return nil, err
		}
		all = append(all, builtinPlan{id, p.Name, p.Source})
	}
	return all, nil
}

func (h *Handlers) getPlans(c echo.Context) error {
	body, err := api.View(h.Log, func(state *domain.State) echo.Map {
		return echo.Map{"versions": state.PlanVersions(), "sections": state.Plan().Sections()}
	})
	if err != nil {
		return err
	}
	body["builtin"], err = builtinPlans()
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, body)
}

func readPlan(c echo.Context) (*plan.Plan, error) {
	u, err := api.ReadUpload(c, plan.MaxBytes)
	if err != nil {
		return nil, err
	}
	return plan.Parse(u.Name, u.Content)
}

func (h *Handlers) postPlanPreview(c echo.Context) error {
	p, err := readPlan(c)
	if mistakes, ok := errors.AsType[plan.Mistakes](err); ok {
		return c.JSON(http.StatusOK, echo.Map{"mistakes": mistakes})
	}
	if err != nil {
		return err
	}
	preview, err := api.View(h.Log, func(state *domain.State) echo.Map {
		id, explanation := state.LevelUnder(p, h.Log.Now())
		return echo.Map{
			"mistakes": plan.Mistakes{}, "name": p.Name, "differences": plan.Differences(state.Plan(), p),
			"level": echo.Map{"id": id, "name": p.LevelName(id), "explanation": explanation},
		}
	})
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, preview)
}

func (h *Handlers) postPlan(c echo.Context) error {
	p, err := readPlan(c)
	if err != nil {
		return err
	}
	return h.activate(c, func(*plan.Plan) (*plan.Plan, error) { return p, nil })
}

func (h *Handlers) postMedicalDirector(c echo.Context) error {
	var body struct{ Name string }
	if err := api.ReadJSON(c, api.SmallBodyBytes, &body); err != nil {
		return err
	}
	name := strings.Join(strings.Fields(body.Name), " ")
	if name == "" {
		return api.BadRequest("Give the name of the medical director who authorised it.")
	}
	return h.activate(c, func(inForce *plan.Plan) (*plan.Plan, error) { return inForce.AuthorisedBy(name) })
}

func (h *Handlers) activate(c echo.Context, next func(inForce *plan.Plan) (*plan.Plan, error)) error {
	var p *plan.Plan
	if err := h.Log.Administer(c.Request().Context(), func(state *domain.State, now time.Time) (err error) {
		p, err = next(state.Plan())
		if err == nil {
			state.Activate(p, api.Caller(c).Author, now)
		}
		return err
	}); err != nil {
		return err
	}
	return h.Audit.Reply(c, "activated plan", p.Name, echo.Map{"name": p.Name})
}
