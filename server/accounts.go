package server

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
)

func (s *Server) getAccounts(c echo.Context) error {
	accounts, err := s.accounts.List(c.Request().Context())
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"accounts": accounts})
}

func (s *Server) postAccount(c echo.Context) error {
	var edit account.Edit
	if err := readJSON(c, smallBody, &edit); err != nil {
		return err
	}
	p, err := s.accounts.Add(c.Request().Context(), edit)
	if err != nil {
		return err
	}
	if err := s.audit(c, "added person", p.User); err != nil {
		return err
	}
	return c.JSON(http.StatusCreated, p)
}

func (s *Server) postAccountChange(c echo.Context) error {
	var edit account.Edit
	if err := readJSON(c, smallBody, &edit); err != nil {
		return err
	}
	p, err := s.accounts.Change(c.Request().Context(), callerOf(c).Author, pathID(c), edit)
	if err != nil {
		return err
	}
	return s.audited(c, "changed person", p.User, p)
}

func (s *Server) postSignOutEverywhere(c echo.Context) error {
	p, err := s.accounts.SignOutEverywhere(c.Request().Context(), pathID(c))
	if err != nil {
		return err
	}
	return s.audited(c, "signed person out everywhere", p.User, echo.Map{})
}

func (s *Server) postEnrolment(c echo.Context) error {
	enrolment, err := s.accounts.Invite(c.Request().Context(), pathID(c))
	if err != nil {
		return err
	}
	return s.audited(c, "made enrolment code", pathID(c), enrolment)
}
