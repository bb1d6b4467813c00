package server

import (
	"net/http"
	"strconv"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
)

// audit writes what the caller did to the trail.
func (s *Server) audit(c echo.Context, action, subject string) error {
	return s.accounts.Audit(c.Request().Context(), callerOf(c).Author, action, subject)
}

// audited answers only once the trail has what the caller did.
func (s *Server) audited(c echo.Context, action, subject string, reply any) error {
	if err := s.audit(c, action, subject); err != nil {
		return err
	}
	return c.JSON(http.StatusOK, reply)
}

func auditSearch(c echo.Context) (q account.Search, err error) {
	q = account.Search{Account: c.QueryParam("account"), Action: c.QueryParam("action"), NewestFirst: c.QueryParam("order") == "newest"}
	if order := c.QueryParam("order"); !q.NewestFirst && order != "" && order != "oldest" {
		return q, badRequest("order should be oldest or newest.")
	}
	if text := c.QueryParam("before"); text != "" {
		q.Before, err = strconv.ParseInt(text, 10, 64)
		if err != nil || q.Before < 1 {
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
	page["entries"], err = s.accounts.SearchTrail(c.Request().Context(), q)
	if err == nil && q.NewestFirst {
		page["actions"], err = s.accounts.Actions(c.Request().Context())
	}
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, page)
}
