package server

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
)

var (
	// errWrongPassword is not a 401, which the app takes to mean that its token is stale.
	errWrongPassword = newProblem(http.StatusBadRequest, "wrong_password", "That is not your present password. If you have forgotten it, ask an admin to set a new one.")
	errNoPassword    = newProblem(http.StatusConflict, "no_password", "Your account has no password to change. An admin can set one.")
)

func (s *Server) postPassword(c echo.Context) error {
	var change account.PasswordChange
	if err := readJSON(c, smallBody, &change); err != nil {
		return err
	}
	if err := change.Check(); err != nil {
		return err
	}
	others, err := s.changePassword(c, change)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, others)
}

// changePassword counts the present password as a try at signing in, so a phone left open gives no more guesses.
func (s *Server) changePassword(c echo.Context, change account.PasswordChange) (others account.OtherSignIns, err error) {
	ctx, caller := c.Request().Context(), callerOf(c)
	own, err := s.accounts.WithPassword(ctx, caller)
	if err != nil {
		return others, err
	}
	proof, err := s.tryPassword(c, own.User, change.Present)
	if err == nil {
		others, err = s.accounts.ChangePassword(ctx, caller, proof, change)
	}
	if errors.Is(err, account.ErrDenied) {
		err = s.turnAway(c, own, "while changing the password", errWrongPassword)
	}
	return others, err
}
