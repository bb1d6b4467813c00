package signin

import (
	"cmp"
	"errors"
	"log/slog"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/internal/api"
)

var (
	errNoSSO = api.NewProblem(http.StatusNotFound, "not_found",
		"Single sign-on is not set up here. Use a password or a code.")
	errProviderDown = api.NewProblem(http.StatusBadGateway, "sso_unavailable",
		"Your organisation's sign-in service is not answering. Use a password or a code, or try again soon.")
	errSSOFailed = api.NewProblem(http.StatusUnauthorized, "sso_failed",
		"That sign-in could not be confirmed. Start again.")
	errSSOUnknown = api.NewProblem(http.StatusForbidden, "sso_unknown",
		"Your organisation knows you, but you have no account in use here. "+
			"Ask an administrator to link you, then sign in again.")
)

func (h *Handlers) ssoProblem(c echo.Context, err error) error {
	switch {
	case errors.Is(err, account.ErrNoSSO):
		return errNoSSO
	case errors.Is(err, account.ErrProviderDown):
		slog.Warn("single sign-on is unavailable", "error", err)
		return errProviderDown
	case errors.Is(err, account.ErrUnlinked):
		return h.refuseSignIn(c, account.Account{}, "by single sign-on (no account in use)", errSSOUnknown)
	case errors.Is(err, account.ErrDenied):
		cause, _ := errors.AsType[account.Rejection](err)
		return h.refuseSignIn(c, account.Account{},
			"by single sign-on ("+cmp.Or(string(cause), "a stale or repeated return")+")", errSSOFailed)
	}
	return err
}

func (h *Handlers) postSSOStart(c echo.Context) error {
	departure, err := h.Accounts.Depart(c.Request().Context())
	if err != nil {
		return h.ssoProblem(c, err)
	}
	return c.JSON(http.StatusOK, departure)
}

func (h *Handlers) postSSOFinish(c echo.Context) error {
	var body struct{ Flow, State, Code string }
	if err := api.ReadJSON(c, api.SmallBodyBytes, &body); err != nil {
		return err
	}
	var a account.Account
	ctx := c.Request().Context()
	if err := h.attempts.providers.Run(ctx, sourceOf(c), func() (err error) {
		a, err = h.Accounts.Arrive(ctx, body.Flow, body.State, body.Code)
		return err
	}); err != nil {
		return h.ssoProblem(c, err)
	}
	return h.afterFirstFactor(c, account.Proof{Account: a}, "by single sign-on")
}

func (h *Handlers) getSSO(c echo.Context) error {
	settings, err := h.Accounts.SSO(c.Request().Context())
	if err != nil {
		return err
	}
	identities, err := h.Accounts.Identities(c.Request().Context(), settings.Issuer)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, struct {
		account.SSO
		Identities []account.Identity `json:"identities"`
	}{settings, identities})
}

func (h *Handlers) postSSO(c echo.Context) error {
	var settings account.SSO
	if err := api.ReadJSON(c, api.SmallBodyBytes, &settings); err != nil {
		return err
	}
	if h.Drill != nil {
		return errNotInDrill
	}
	if err := h.Accounts.ConfigureSSO(c.Request().Context(), settings); err != nil {
		return err
	}
	if err := h.Audit.Write(c, "changed single sign-on", cmp.Or(settings.Issuer, "Turned off")); err != nil {
		return err
	}
	return h.getSSO(c)
}

func (h *Handlers) postSSOLink(c echo.Context) error {
	var body struct{ Subject, Account string }
	if err := api.ReadJSON(c, api.SmallBodyBytes, &body); err != nil {
		return err
	}
	if err := h.Accounts.Link(c.Request().Context(), api.Caller(c), body.Subject, body.Account); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{})
}
