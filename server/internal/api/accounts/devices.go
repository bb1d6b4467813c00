package accounts

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/internal/api"
)

func (h *Handlers) getDevices(c echo.Context) error {
	devices, err := h.Accounts.Devices(c.Request().Context())
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"devices": devices})
}

func (h *Handlers) postRevoke(c echo.Context) error {
	d, err := h.Accounts.Revoke(c.Request().Context(), api.PathID(c))
	if err != nil {
		return err
	}
	return h.Audit.Reply(c, "revoked device", d.Name+": "+d.Label, echo.Map{})
}
