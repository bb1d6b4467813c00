package server

import (
	"cmp"
	"errors"
	"log/slog"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
)

var (
	errNoSSO        = newProblem(http.StatusNotFound, "not_found", "Single sign-on is not set up here. Use a password or a code.")
	errProviderDown = newProblem(http.StatusBadGateway, "sso_unavailable", "Your organisation's sign-in service is not answering. Use a password or a code, or try again soon.")
	errSSOFailed    = newProblem(http.StatusUnauthorized, "sso_failed", "That sign-in could not be confirmed. Start again.")
	errSSOUnknown   = newProblem(http.StatusForbidden, "sso_unknown", "Your organisation knows you, but you have no account in use here. Ask an administrator to link you, then sign in again.")
)

func (s *Server) ssoProblem(c echo.Context, err error) error {
	switch {
	case errors.Is(err, account.ErrNoSSO):
		return errNoSSO
	case errors.Is(err, account.ErrProviderDown):
		slog.Warn("single sign-on is unavailable", "error", err)
		return errProviderDown
	case errors.Is(err, account.ErrUnlinked):
		return s.turnAway(c, account.Account{}, "by single sign-on (no account in use)", errSSOUnknown)
	case errors.Is(err, account.ErrDenied):
		cause, _ := errors.AsType[account.Rejection](err)
		return s.turnAway(c, account.Account{}, "by single sign-on ("+cmp.Or(string(cause), "a stale or repeated return")+")", errSSOFailed)
	}
	return err
}

func (s *Server) postSSOStart(c echo.Context) error {
	departure, err := s.accounts.Depart(c.Request().Context())
	if err != nil {
		return s.ssoProblem(c, err)
	}
	return c.JSON(http.StatusOK, departure)
}

func (s *Server) postSSOFinish(c echo.Context) error {
	var body struct{ Flow, State, Code string }
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	var a account.Account
	ctx := c.Request().Context()
	if err := s.attempts.providers.inTurn(ctx, sourceOf(c), func() (err error) {
		a, err = s.accounts.Arrive(ctx, body.Flow, body.State, body.Code)
		return err
	}); err != nil {
		return s.ssoProblem(c, err)
	}
	return s.letIn(c, account.Proof{Account: a}, "by single sign-on")
}

func (s *Server) getSSO(c echo.Context) error {
	settings, err := s.accounts.SSO(c.Request().Context())
	if err != nil {
		return err
	}
	identities, err := s.accounts.Identities(c.Request().Context(), settings.Issuer)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, struct {
		account.SSO
		Identities []account.Identity `json:"identities"`
	}{settings, identities})
}

func (s *Server) postSSO(c echo.Context) error {
	var settings account.SSO
	if err := readJSON(c, smallBody, &settings); err != nil {
		return err
	} else if s.drill != nil {
		return errNotInDrill
	}
	if err := s.accounts.ConfigureSSO(c.Request().Context(), settings); err != nil {
		return err
	}
	if err := s.audit(c, "changed single sign-on", cmp.Or(settings.Issuer, "Turned off")); err != nil {
		return err
	}
	return s.getSSO(c)
}

func (s *Server) postSSOLink(c echo.Context) error {
	var body struct{ Subject, Account string }
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	if err := s.accounts.Link(c.Request().Context(), callerOf(c), body.Subject, body.Account); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{})
}
