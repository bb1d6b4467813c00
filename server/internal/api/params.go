package api

import (
	"net/url"
	"strconv"

	"github.com/labstack/echo/v4"
)

// PathID is the :id in a route. Echo leaves it escaped only when the path holds something like %2F.
func PathID(c echo.Context) string {
	id := c.Param("id")
	if unescaped, err := url.PathUnescape(id); err == nil && c.Request().URL.RawPath != "" {
		return unescaped
	}
	return id
}

const defaultPage, maxPage = 100, 1000

// ReadPage reads ?after= and ?limit=. A limit above maxPage is lowered to it.
func ReadPage(c echo.Context) (after int64, limit int, err error) {
	limit = defaultPage
	if text := c.QueryParam("after"); text != "" {
		after, err = strconv.ParseInt(text, 10, 64)
		if err != nil || after < 0 {
			return 0, 0, BadRequest("after should be a whole number, zero or more.")
		}
	}
	if text := c.QueryParam("limit"); text != "" {
		limit, err = strconv.Atoi(text)
		if err != nil || limit < 1 {
			return 0, 0, BadRequest("limit should be a whole number from 1 to %d.", maxPage)
		}
	}
	return after, min(limit, maxPage), nil
}
