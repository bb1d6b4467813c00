package signin

import (
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/internal/api"
)

// errWrongPassword is not a 401, which the app takes to mean that its token is stale.
var errWrongPassword = api.NewProblem(http.StatusBadRequest, "wrong_password",
	"That is not your present password. If you have forgotten it, ask an admin to set a new one.")

func (h *Handlers) postPassword(c echo.Context) error {
	var change account.PasswordChange
	if err := api.ReadJSON(c, api.SmallBodyBytes, &change); err != nil {
		return err
	}
	if err := change.Check(); err != nil {
		return err
	}
	others, err := h.changePassword(c, change)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, others)
}

// changePassword counts the present password as a try at signing in, so that a phone left unlocked gives no extra
// guesses.
func (h *Handlers) changePassword(
	c echo.Context, change account.PasswordChange,
) (others account.OtherSignIns, err error) {
	ctx := c.Request().Context()
	caller := api.Caller(c)
	own, err := h.Accounts.WithPassword(ctx, caller)
	if err != nil {
		return others, err
	}
	proof, err := h.tryPassword(c, own.User, change.Present)
	if err == nil {
		others, err = h.Accounts.ChangePassword(ctx, caller, proof, change)
	}
	if errors.Is(err, account.ErrDenied) {
		err = h.refuseSignIn(c, own, "while changing the password", errWrongPassword)
	}
	return others, err
}
