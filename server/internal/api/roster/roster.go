package roster

import (
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
)

func (h *Handlers) getRoster(c echo.Context) error {
	roster, err := api.View(h.Log, (*domain.State).WholeRoster)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, roster)
}

func (h *Handlers) postRoster(c echo.Context) error {
	var change domain.Roster
	if err := api.ReadJSON(c, api.MaxUploadBytes, &change); err != nil {
		return err
	}
	if err := h.changeRoster(c, change); err != nil {
		return err
	}
	return h.getRoster(c)
}

func (h *Handlers) postImport(c echo.Context) error {
	if api.PathID(c) == "people" {
		return api.HandleImport(c, h.importPeople)
	}
	return api.HandleImport(c, h.importRoster)
}

func (h *Handlers) changeRoster(c echo.Context, change domain.Roster) error {
	if len(entriesOf(change)) == 0 {
		return nil
	}
	var old domain.Roster
	if err := h.Log.Administer(c.Request().Context(), func(state *domain.State, now time.Time) error {
		old = state.WholeRoster()
		return api.AsBadRequest(state.ChangeRoster(change, api.Caller(c).Author, now))
	}); err != nil {
		return err
	}
	return h.Audit.Write(c, "changed roster", describeRosterChange(old, change))
}
