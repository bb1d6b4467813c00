package server

import (
	"context"
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
)

func (s *Server) getAbout(c echo.Context) error {
	code, err := s.accounts.SetupCode(c.Request().Context())
	if err != nil {
		return err
	}
	p, err := look(s, (*domain.State).Plan)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"agency": p.Name, "drill": s.drill != nil, "needs_setup": code != "" && s.drill == nil})
}

func (s *Server) postSetup(c echo.Context) error {
	var body struct {
		account.Account
		Code, Password string
	}
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	password, err := account.NewPassword(body.Password)
	if err != nil {
		return err
	}
	admin, err := s.accounts.Setup(c.Request().Context(), body.Code, body.Account, password)
	if errors.Is(err, account.ErrDenied) {
		return errBadCode
	} else if err != nil {
		return err
	}
	return s.signIn(c, admin)
}

func (s *Server) postLogin(c echo.Context) error {
	var body struct{ User, Password string }
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	return s.attempt(c, "user "+account.Login(body.User), errBadLogin, func(ctx context.Context) (account.Account, error) {
		return s.accounts.Authenticate(ctx, body.User, body.Password)
	})
}

func (s *Server) postEnrol(c echo.Context) error {
	var body struct{ Code string }
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	return s.attempt(c, "enrolment", errBadCode, func(ctx context.Context) (account.Account, error) { return s.accounts.Enrol(ctx, body.Code) })
}

// attempt signs in with a secret that could be guessed, and so counts the tries.
func (s *Server) attempt(c echo.Context, target string, wrong *problem, try func(context.Context) (account.Account, error)) error {
	key := attemptKey{c.RealIP(), target}
	if !s.attempts.allow(key, s.log.Now()) {
		return errSlowDown
	}
	a, err := try(c.Request().Context())
	if errors.Is(err, account.ErrDenied) {
		return wrong
	} else if err != nil {
		return err
	}
	s.attempts.forget(key)
	return s.signIn(c, a)
}

func (s *Server) signIn(c echo.Context, a account.Account) error {
	session, err := s.accounts.SignIn(c.Request().Context(), a, deviceLabel(c.Request().UserAgent()))
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, session)
}

func (s *Server) postRefresh(c echo.Context) error {
	var body struct {
		RefreshToken string `json:"refresh_token"`
	}
	if err := readJSON(c, smallBody, &body); err != nil {
		return err
	}
	session, err := s.accounts.Refresh(c.Request().Context(), body.RefreshToken)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, session)
}

func (s *Server) postLogout(c echo.Context) error {
	if err := s.accounts.SignOut(c.Request().Context(), callerOf(c).Device); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{})
}
