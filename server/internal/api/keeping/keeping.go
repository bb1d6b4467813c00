package keeping

import (
	"errors"
	"net/http"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/keeping"
	"github.com/surgeline/surgeline/sync"
	"github.com/surgeline/surgeline/sync/keys"
)

var errClockDisagrees = api.NewProblem(http.StatusConflict, "clock_disagrees",
	"The server's clock and this device's differ by over five minutes. Set whichever is wrong, then confirm.")

type keepingReply struct {
	Backups   keeping.BackupStatus    `json:"backups"`
	Retention keeping.RetentionStatus `json:"retention"`
	Keys      keys.Stage              `json:"keys"`
	SetAside  []string                `json:"set_aside"`
}

func (h *Handlers) getKeeping(c echo.Context) error {
	aside, err := keeping.SetAside(h.Folder)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, keepingReply{h.Backups.Status(), h.Retention.Status(), h.Folder.Keys.Stage(), aside})
}

func (h *Handlers) getRetentionDue(c echo.Context) error {
	days, err := strconv.Atoi(c.QueryParam("days"))
	if err != nil {
		return api.BadRequest("days should be a whole number.")
	}
	due, err := h.Retention.Due(c.Request().Context(), days)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"records": due})
}

func (h *Handlers) postRetention(c echo.Context) error {
	var body struct {
		Days *int `json:"days"`
	}
	if err := api.ReadJSON(c, api.SmallBodyBytes, &body); err != nil {
		return err
	}
	if body.Days == nil {
		return api.BadRequest("Give days: how long patient text is kept, or 0 for ever.")
	}
	if err := h.Retention.Set(c.Request().Context(), api.Caller(c).Author, *body.Days); err != nil {
		return err
	}
	return h.getKeeping(c)
}

func (h *Handlers) postClock(c echo.Context) error {
	var body struct{ Now string }
	if err := api.ReadJSON(c, api.SmallBodyBytes, &body); err != nil {
		return err
	}
	now, err := time.Parse(time.RFC3339, body.Now)
	if err != nil {
		return api.BadRequest("Give now: the time by your own clock, like 2026-01-05T14:03:00Z.")
	}
	err = h.Log.ConfirmClock(c.Request().Context(), now)
	if errors.Is(err, sync.ErrClockDisagrees) {
		return errClockDisagrees
	}
	if err != nil {
		return err
	}
	h.Retention.Wake()
	return h.Audit.Reply(c, "confirmed the server's clock", now.UTC().Format(time.RFC3339), h.Log.ClockStatus())
}
