package server

import (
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
	about := echo.Map{"drill": s.drill != nil, "needs_setup": code != "" && s.drill == nil}
	if err := s.log.View(func(state *domain.State) error { about["agency"] = state.Plan().Name; return nil }); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, about)
}

// newAccount is the body that makes an account.
type newAccount struct {
	account.Account
	Password string `json:"password"`
	Code     string `json:"code"`
}

func readNewAccount(c echo.Context) (body newAccount, password account.Password, err error) {
	if err = readJSON(c, smallBody, &body); err == nil {
		password, err = account.NewPassword(body.Password)
	}
	return body, password, err
}

func (s *Server) postSetup(c echo.Context) error {
	body, password, err := readNewAccount(c)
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
	attempt := attemptKey{c.RealIP(), account.Login(body.User)}
	if !s.attempts.allow(attempt, s.log.Now()) {
		return errSlowDown
	}
	a, err := s.accounts.Authenticate(c.Request().Context(), body.User, body.Password)
	if errors.Is(err, account.ErrDenied) {
		return errBadLogin
	} else if err != nil {
		return err
	}
	s.attempts.forget(attempt)
	return s.signIn(c, a)
}

func (s *Server) signIn(c echo.Context, a account.Account) error {
	session, err := s.accounts.SignIn(c.Request().Context(), a)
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
