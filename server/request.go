package server

import (
	"bytes"
	"encoding/json"
	"errors"
	"net/http"
	"net/url"
	"os"
	"strconv"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
)

// smallBody is the limit for every JSON request but a sync.
const smallBody = 16 << 10

func mayBeLarge(r *http.Request) bool { return r.ContentLength < 0 || r.ContentLength > smallBody }

func readBody(c echo.Context, limit int64) ([]byte, error) {
	r := c.Request()
	if r.ContentLength > limit {
		return nil, oversize(limit)
	}
	// The length is only a claim, so no more is set aside for it than a request may hold uncounted.
	body := bytes.NewBuffer(make([]byte, 0, min(max(r.ContentLength, 0), smallBody)+bytes.MinRead))
	_, err := body.ReadFrom(http.MaxBytesReader(c.Response(), r.Body, limit))
	_, over := errors.AsType[*http.MaxBytesError](err)
	switch {
	case err == nil:
		return body.Bytes(), nil
	case over:
		return nil, oversize(limit)
	case errors.Is(err, errTooManyUploads):
		return nil, err
	case errors.Is(err, os.ErrDeadlineExceeded):
		return nil, errTooSlow
	}
	return nil, badRequest("The request was cut off before its end.")
}

func oversize(limit int64) error {
	return tooLarge("The request is larger than %d KiB, the limit here.", limit>>10)
}

func readJSON(c echo.Context, limit int64, into any) error {
	body, err := readBody(c, limit)
	if err != nil {
		return err
	}
	if domain.TooDeep(body) {
		return badRequest("The body is nested more than %d deep.", domain.MaxNesting)
	}
	return decodeJSON(body, into)
}

func decodeJSON(body []byte, into any) error {
	err := json.Unmarshal(bytes.TrimPrefix(body, []byte("\ufeff")), into)
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && mismatch.Field != "" {
		return badRequest("%q cannot be a JSON %s.", mismatch.Field, mismatch.Value)
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return badRequest("The body is not valid JSON, at byte %d.", syntax.Offset)
	}
	if err != nil {
		return badRequest("The body should be a JSON object.")
	}
	return nil
}

// pathID is the :id in a route. Echo leaves it escaped only when the path holds something like %2F.
func pathID(c echo.Context) string {
	id := c.Param("id")
	if unescaped, err := url.PathUnescape(id); err == nil && c.Request().URL.RawPath != "" {
		return unescaped
	}
	return id
}

const defaultPage, maxPage = 100, 1000

// pageOf reads ?after= and ?limit=. A limit above the greatest is taken as the greatest.
func pageOf(c echo.Context) (after int64, limit int, err error) {
	limit = defaultPage
	if text := c.QueryParam("after"); text != "" {
		if after, err = strconv.ParseInt(text, 10, 64); err != nil || after < 0 {
			return 0, 0, badRequest("after should be a whole number, zero or more.")
		}
	}
	if text := c.QueryParam("limit"); text != "" {
		if limit, err = strconv.Atoi(text); err != nil || limit < 1 {
			return 0, 0, badRequest("limit should be a whole number from 1 to %d.", maxPage)
		}
	}
	return after, min(limit, maxPage), nil
}
