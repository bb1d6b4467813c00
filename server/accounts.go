package server

import (
	"net/http"

	"github.com/labstack/echo/v4"
)

func (s *Server) getAccounts(c echo.Context) error {
	accounts, err := s.accounts.List(c.Request().Context())
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"accounts": accounts})
}

func (s *Server) postAccount(c echo.Context) error {
	body, password, err := readNewAccount(c)
	if err != nil {
		return err
	}
	made, err := s.accounts.Create(c.Request().Context(), body.Account, password)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusCreated, made)
}

func (s *Server) getAudit(c echo.Context) error {
	after, limit, err := pageOf(c)
	if err != nil {
		return err
	}
	entries, err := s.accounts.Trail(c.Request().Context(), after, limit)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, echo.Map{"entries": entries})
}
