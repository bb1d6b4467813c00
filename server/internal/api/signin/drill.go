package signin

import (
	"context"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/internal/api"
)

// Drill is a simulated county that anyone may enter. See server.Drill.
type Drill interface {
	Describe() any
	Enter(ctx context.Context, persona string) (account.Account, error)
	ChangeLoad(by int) error
}

// DrillRoutes is empty on a real server.
func (h *Handlers) DrillRoutes() []api.Route {
	if h.Drill == nil {
		return nil
	}
	return []api.Route{
		api.Get("/drill", api.Anyone, h.getDrill),
		api.Post("/drill/enter", api.Anyone, h.postDrillEnter),
		api.Post("/drill/load", api.Anyone, h.postDrillLoad),
	}
}

func (h *Handlers) getDrill(c echo.Context) error { return c.JSON(http.StatusOK, h.Drill.Describe()) }

func (h *Handlers) postDrillEnter(c echo.Context) error {
	var body struct{ Persona string }
	if err := api.ReadJSON(c, api.SmallBodyBytes, &body); err != nil {
		return err
	}
	visitor, err := h.Drill.Enter(c.Request().Context(), body.Persona)
	if err != nil {
		return err
	}
	return h.afterFirstFactor(c, account.Proof{Account: visitor}, "to the drill")
}

func (h *Handlers) postDrillLoad(c echo.Context) error {
	var body struct{ Change int }
	if err := api.ReadJSON(c, api.SmallBodyBytes, &body); err != nil {
		return err
	}
	if body.Change != 1 && body.Change != -1 {
		return api.BadRequest("change should be 1 to add load, or -1 to ease it.")
	}
	if err := h.Drill.ChangeLoad(body.Change); err != nil {
		return err
	}
	return h.getDrill(c)
}
