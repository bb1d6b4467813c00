package accounts

import (
	"net/http"
	"strconv"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/internal/api"
)

func readAuditSearch(c echo.Context) (q account.Search, err error) {
	q = account.Search{
		Account: c.QueryParam("account"), Action: c.QueryParam("action"),
		NewestFirst: c.QueryParam("order") == "newest",
	}
	if order := c.QueryParam("order"); !q.NewestFirst && order != "" && order != "oldest" {
		return q, api.BadRequest("order should be oldest or newest.")
	}
	if text := c.QueryParam("before"); text != "" {
		q.Before, err = strconv.ParseInt(text, 10, 64)
		if err != nil || q.Before < 1 {
			return q, api.BadRequest("before should be a whole number, one or more.")
		}
	}
	q.After, q.Limit, err = api.ReadPage(c)
	return q, err
}

func (h *Handlers) getAudit(c echo.Context) error {
	q, err := readAuditSearch(c)
	if err != nil {
		return err
	}
	page := echo.Map{}
	page["entries"], err = h.Accounts.SearchTrail(c.Request().Context(), q)
	if err == nil && q.NewestFirst {
		page["actions"], err = h.Accounts.Actions(c.Request().Context())
	}
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, page)
}
