package server

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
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
	return readWeighed(c, limit, documentWeight)
}

// readWeighed returns once the body has arrived and, if it is large, has its turn to be decoded.
func readWeighed(c echo.Context, limit int64, weightPerByte int) ([]byte, error) {
	if c.Request().ContentLength > limit {
		return nil, oversize(limit)
	}
	body, err := receive(c, limit)
	_, over := errors.AsType[*http.MaxBytesError](err)
	switch {
	case err == nil:
		return body, quotaOf(c).awaitTurn(c, decodeWeight(body, weightPerByte))
	case over:
		return nil, oversize(limit)
	case errors.Is(err, errTooManyUploads):
		return nil, err
	case errors.Is(err, os.ErrDeadlineExceeded):
		return nil, errTooSlow
	}
	return nil, badRequest("The request was cut off before its end.")
}

// receive pays for its buffer as the bytes arrive, so that a length that is only claimed holds nothing.
func receive(c echo.Context, limit int64) ([]byte, error) {
	r := c.Request()
	most, size := int(r.ContentLength), min(int(r.ContentLength), smallBody)
	if most < 0 {
		most, size = int(limit), bytes.MinRead
	}
	in := http.MaxBytesReader(c.Response(), r.Body, limit)
	body := make([]byte, 0, size+1) // The last byte is room to find the end in.
	for {
		n, err := in.Read(body[len(body):cap(body)])
		body = body[:len(body)+n]
		if errors.Is(err, io.EOF) {
			return body, nil
		}
		if err != nil {
			return nil, err
		}
		if len(body) < cap(body) {
			continue
		}
		if size >= most {
			return nil, &http.MaxBytesError{Limit: limit}
		}
		grown := min(2*size, most)
		if grown > smallBody && !quotaOf(c).reserve(grown-max(size, smallBody)) {
			return nil, errTooManyUploads
		}
		size, body = grown, append(make([]byte, 0, grown+1), body...)
	}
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
	if most := max(int(limit)/bytesPerValue, smallBody); len(body) > most && countValues(body) > most {
		return tooLarge("The body has more than %d values, the limit here.", most)
	}
	return decodeJSON(body, into)
}

// bytesPerValue turns a route's limit in bytes into one in values. A value of two bytes can take a hundred once decoded.
const bytesPerValue = 16

// countValues counts the members and items in JSON, and an empty object or list as having one.
func countValues(text []byte) (values int) {
	inString := false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '"':
			inString = !inString
		case inString && c == '\\':
			i++
		case !inString && (c == ',' || c == '[' || c == '{'):
			values++
		}
	}
	return values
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
		after, err = strconv.ParseInt(text, 10, 64)
		if err != nil || after < 0 {
			return 0, 0, badRequest("after should be a whole number, zero or more.")
		}
	}
	if text := c.QueryParam("limit"); text != "" {
		limit, err = strconv.Atoi(text)
		if err != nil || limit < 1 {
			return 0, 0, badRequest("limit should be a whole number from 1 to %d.", maxPage)
		}
	}
	return after, min(limit, maxPage), nil
}
