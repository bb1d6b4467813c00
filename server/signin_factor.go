package server

import (
	"context"
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
)

const wrongCode = "That code is wrong or has been used. Wait for the next one, and check the phone's clock."

var (
	errWrongFactor    = newProblem(http.StatusUnauthorized, "bad_code", wrongCode)
	errStaleChallenge = newProblem(http.StatusUnauthorized, "bad_code", "This sign-in has run out of time or been used. Start again.")
	errNotInDrill     = badRequest("Anyone can be an admin in a drill, so this cannot be set here.")
)

type factorBody struct {
	Challenge, Code string
	Required        *bool
}

// guessing counts a try at a code. Recovery codes count apart, so that someone who has the password cannot use up both.
func (s *Server) guessing(against, code string, try func() error) error {
	t := tallyOf(everywhere, against+kindOfCode(code))
	if err := s.attempts.factors.spend(t, s.log.Now()); err != nil {
		return err
	}
	err := try()
	if err == nil {
		s.attempts.factors.Forget(t)
	}
	return err
}

func (s *Server) postSecondFactor(c echo.Context) error {
	var body factorBody
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	asked, recovery, err := s.answerChallenge(c.Request().Context(), body)
	switch {
	case errors.Is(err, account.ErrWrongCode):
		return s.turnAway(c, asked.Account, "with a wrong second factor", errWrongFactor)
	case errors.Is(err, account.ErrDenied):
		return errStaleChallenge
	case err != nil:
		return err
	}
	return s.startSession(c, asked.Proof(), asked.How+" and "+kindOfCode(body.Code), recovery)
}

func (s *Server) answerChallenge(ctx context.Context, body factorBody) (asked account.Asked, recovery []string, err error) {
	asked, err = s.accounts.Asked(body.Challenge)
	if err != nil {
		return asked, nil, err
	}
	err = s.guessing(asked.Tally, body.Code, func() (err error) {
		recovery, err = s.accounts.Answer(ctx, asked, body.Code)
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

func (s *Server) getSecondFactor(c echo.Context) error {
	standing, err := s.accounts.FactorStanding(c.Request().Context(), callerOf(c).ID)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, standing)
}

// changingFactor answers a wrong code with 400, as the app takes a 401 to mean that its token is stale.
func (s *Server) changingFactor(c echo.Context, change func(factorBody) (any, error)) error {
	var body factorBody
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	var reply any
	err := s.guessing(callerOf(c).ID+c.Path(), body.Code, func() (err error) { reply, err = change(body); return err })
	switch {
	case errors.Is(err, account.ErrWrongCode):
		return badRequest(wrongCode)
	case errors.Is(err, account.ErrDenied):
		return badRequest("This set-up has run out of time. Close it and start again.")
	case err != nil:
		return err
	}
	return c.JSON(http.StatusOK, reply)
}

func (s *Server) postFactorBegin(c echo.Context) error {
	return s.changingFactor(c, func(body factorBody) (any, error) {
		return s.accounts.BeginFactor(c.Request().Context(), callerOf(c), body.Code, s.agencyName)
	})
}

func (s *Server) postFactorConfirm(c echo.Context) error {
	return s.changingFactor(c, func(body factorBody) (any, error) {
		recovery, err := s.accounts.ConfirmFactor(c.Request().Context(), callerOf(c), body.Challenge, body.Code)
		return echo.Map{"recovery_codes": recovery}, err
	})
}

func (s *Server) postFactorRemove(c echo.Context) error {
	return s.changingFactor(c, func(body factorBody) (any, error) {
		return echo.Map{}, s.accounts.RemoveFactor(c.Request().Context(), callerOf(c), body.Code)
	})
}

func (s *Server) postFactorPolicy(c echo.Context) error {
	var body factorBody
	switch err := readJSON(c, smallBody, &body); {
	case err != nil:
		return err
	case s.drill != nil:
		return errNotInDrill
	case body.Required == nil:
		return badRequest("required should be true or false.")
	}
	if err := s.accounts.RequireFactor(c.Request().Context(), callerOf(c), *body.Required); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{})
}
