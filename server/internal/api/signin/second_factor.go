package signin

import (
	"context"
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/internal/throttle"
)

const wrongCode = "That code is wrong or has been used. Wait for the next one, and check the phone's clock."

var (
	errWrongFactor    = api.NewProblem(http.StatusUnauthorized, "bad_code", wrongCode)
	errStaleChallenge = api.NewProblem(http.StatusUnauthorized, "bad_code",
		"This sign-in has run out of time or been used. Start again.")
	errNotInDrill = api.BadRequest("Anyone can be an admin in a drill, so this cannot be set here.")
)

type factorBody struct {
	Challenge, Code string
	Required        *bool
}

// limitTries counts a try at a code, and clears the count if it succeeds. Recovery codes are counted apart, so that
// someone who has the password cannot use up the tries at both.
func (h *Handlers) limitTries(against, code string, try func() error) error {
	key := throttle.KeyOf(throttle.AnyAddress, against+kindOfCode(code))
	if err := h.attempts.factors.Spend(key, h.Log.Now()); err != nil {
		return err
	}
	err := try()
	if err == nil {
		h.attempts.factors.Forget(key)
	}
	return err
}

func (h *Handlers) postSecondFactor(c echo.Context) error {
	var body factorBody
	if err := api.ReadJSON(c, api.SmallBodyBytes, &body); err != nil {
		return err
	}
	asked, recovery, err := h.answerChallenge(c.Request().Context(), body)
	switch {
	case errors.Is(err, account.ErrWrongCode):
		return h.refuseSignIn(c, asked.Account, "with a wrong second factor", errWrongFactor)
	case errors.Is(err, account.ErrDenied):
		return errStaleChallenge
	case err != nil:
		return err
	}
	return h.startSession(c, asked.Proof(), asked.How+" and "+kindOfCode(body.Code), recovery)
}

func (h *Handlers) answerChallenge(
	ctx context.Context, body factorBody,
) (asked account.Asked, recovery []string, err error) {
	asked, err = h.Accounts.Asked(body.Challenge)
	if err != nil {
		return asked, nil, err
	}
	err = h.limitTries(asked.Tally, body.Code, func() (err error) {
		recovery, err = h.Accounts.Answer(ctx, asked, body.Code)
		return err
	})
	return asked, recovery, err
}

func kindOfCode(code string) string {
	if account.IsRecoveryCode(code) {
		return "recovery code"
	}
	return "second factor"
}

func (h *Handlers) getSecondFactor(c echo.Context) error {
	standing, err := h.Accounts.FactorStanding(c.Request().Context(), api.Caller(c).ID)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, standing)
}

// changeFactor answers a wrong code with 400, since the app takes a 401 to mean that its token is stale.
func (h *Handlers) changeFactor(c echo.Context, change func(factorBody) (any, error)) error {
	var body factorBody
	if err := api.ReadJSON(c, api.SmallBodyBytes, &body); err != nil {
		return err
	}
	var reply any
	err := h.limitTries(api.Caller(c).ID+c.Path(), body.Code, func() (err error) {
		reply, err = change(body)
		return err
	})
	switch {
	case errors.Is(err, account.ErrWrongCode):
		return api.BadRequest(wrongCode)
	case errors.Is(err, account.ErrDenied):
		return api.BadRequest("This set-up has run out of time. Close it and start again.")
	case err != nil:
		return err
	}
	return c.JSON(http.StatusOK, reply)
}

func (h *Handlers) postFactorBegin(c echo.Context) error {
	return h.changeFactor(c, func(body factorBody) (any, error) {
		return h.Accounts.BeginFactor(c.Request().Context(), api.Caller(c), body.Code, h.agencyName)
	})
}

func (h *Handlers) postFactorConfirm(c echo.Context) error {
	return h.changeFactor(c, func(body factorBody) (any, error) {
		recovery, err := h.Accounts.ConfirmFactor(c.Request().Context(), api.Caller(c), body.Challenge, body.Code)
		return echo.Map{"recovery_codes": recovery}, err
	})
}

func (h *Handlers) postFactorRemove(c echo.Context) error {
	return h.changeFactor(c, func(body factorBody) (any, error) {
		return echo.Map{}, h.Accounts.RemoveFactor(c.Request().Context(), api.Caller(c), body.Code)
	})
}

func (h *Handlers) postFactorPolicy(c echo.Context) error {
	var body factorBody
	switch err := api.ReadJSON(c, api.SmallBodyBytes, &body); {
	case err != nil:
		return err
	case h.Drill != nil:
		return errNotInDrill
	case body.Required == nil:
		return api.BadRequest("required should be true or false.")
	}
	if err := h.Accounts.RequireFactor(c.Request().Context(), api.Caller(c), *body.Required); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{})
}
