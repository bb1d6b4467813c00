package app

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/openapi"
)

func getDescription(c echo.Context) error {
	document, err := openapi.Document()
	if err != nil {
		return err
	}
	return c.JSONBlob(http.StatusOK, document)
}

// getAbout tells the sign-in screen what to offer.
func (h *Handlers) getAbout(c echo.Context) error {
	code, setupErr := h.Accounts.SetupCode(c.Request().Context())
	sso, ssoErr := h.Accounts.SSO(c.Request().Context())
	agency, nameErr := api.View(h.Log, func(state *domain.State) string { return state.Plan().Name })
	if err := errors.Join(setupErr, ssoErr, nameErr); err != nil {
		return err
	}
	about := echo.Map{"agency": agency, "drill": h.InDrill, "needs_setup": code != "" && !h.InDrill}
	if sso.Issuer != "" {
		about["sso"] = sso.Name
	}
	return c.JSON(http.StatusOK, about)
}
