package server

import (
	"net/http"
	"strconv"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
)

// administered writes the caller's change to the audit trail, and answers.
func (s *Server) administered(c echo.Context, action, subject string, status int, body any) error {
	if err := s.accounts.Audit(c.Request().Context(), callerOf(c).Author, action, subject); err != nil {
		return err
	}
	return c.JSON(status, body)
}

func auditSearch(c echo.Context) (q account.Search, err error) {
	q = account.Search{Account: c.QueryParam("account"), Action: c.QueryParam("action"), NewestFirst: c.QueryParam("order") == "newest"}
	if order := c.QueryParam("order"); !q.NewestFirst && order != "" && order != "oldest" {
		return q, badRequest("order should be oldest or newest.")
	}
	if text := c.QueryParam("before"); text != "" {
		if q.Before, err = strconv.ParseInt(text, 10, 64); err != nil || q.Before < 1 {
			return q, badRequest("before should be a whole number, one or more.")
		}
	}
	q.After, q.Limit, err = pageOf(c)
	return q, err
}

func (s *Server) getAudit(c echo.Context) error {
	q, err := auditSearch(c)
	if err != nil {
		return err
	}
	page := echo.Map{}
	if page["entries"], err = s.accounts.SearchTrail(c.Request().Context(), q); err == nil && q.NewestFirst {
		page["actions"], err = s.accounts.Actions(c.Request().Context())
	}
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, page)
}
