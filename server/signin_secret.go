package server

import (
	"errors"
	"fmt"
	"net/netip"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
)

func (s *Server) postSetup(c echo.Context) error {
	var body struct {
		account.Account
		Code, Password string
	}
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	var admin account.Account
	ctx := c.Request().Context()
	err := s.attempts.hashing.inTurn(ctx, sourceOf(c), func() error {
		password, err := account.NewPassword(body.Password)
		if err == nil {
			admin, err = s.accounts.Setup(ctx, body.Code, body.Account, password)
		}
		return err
	})
	return s.letInByCode(c, admin, "by the setup link", err)
}

func (s *Server) postLogin(c echo.Context) error {
	var body struct{ User, Password string }
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	proof, err := s.tryPassword(c, body.User, body.Password)
	if err == nil {
		err = s.letIn(c, proof, "by password")
	}
	if errors.Is(err, account.ErrDenied) {
		named, _ := s.accounts.Named(c.Request().Context(), body.User) // A name with no account is noted as someone unknown.
		return s.turnAway(c, named, "by password", errBadLogin)
	}
	return err
}

// tryPassword counts in turn, which lets a crowd share one account: each success clears the count before the next try.
func (s *Server) tryPassword(c echo.Context, user, password string) (proof account.Proof, err error) {
	ctx, from := c.Request().Context(), sourceOf(c)
	err = s.attempts.hashing.inTurn(ctx, from, func() (err error) {
		err = s.countPassword(from, user)
		if err != nil {
			return err
		}
		proof, err = s.accounts.Prove(ctx, user, password)
		if err == nil {
			s.attempts.passwords.Forget(passwordTally(from, user))
			s.attempts.widespread.Forget(passwordTally(everywhere, user))
		}
		return err
	})
	return proof, err
}

func (s *Server) countPassword(from netip.Addr, user string) error {
	here, now := passwordTally(from, user), s.log.Now()
	if err := s.attempts.passwords.spend(here, now); err != nil || s.attempts.familiar.Contains(here) {
		return err
	}
	return s.attempts.widespread.spend(passwordTally(everywhere, user), now)
}

func (s *Server) postEnrol(c echo.Context) error {
	var body struct{ Code string }
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	// A code's first four characters stand in for a user name, and the other 40 bits for its password.
	if err := s.attempts.codes.spend(tallyOf(sourceOf(c), fmt.Sprintf("%.4s", account.TidyCode(body.Code))), s.log.Now()); err != nil {
		return err
	}
	a, err := s.accounts.Enrol(c.Request().Context(), body.Code)
	return s.letInByCode(c, a, "by enrolment code", err)
}

func (s *Server) letInByCode(c echo.Context, a account.Account, how string, err error) error {
	switch {
	case err == nil:
		return s.letIn(c, account.Proof{Account: a}, how)
	case !errors.Is(err, account.ErrDenied):
		return err
	}
	err = s.attempts.wrongCodes.spend(tallyOf(sourceOf(c), ""), s.log.Now())
	if err == nil {
		err = errBadCode
	}
	return s.turnAway(c, account.Account{}, how, err)
}
