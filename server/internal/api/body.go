package api

import (
	"bytes"
	"errors"
	"io"
	"net/http"
	"os"

	"github.com/labstack/echo/v4"
)

const (
	// SmallBodyBytes is the limit for most JSON requests. A body within it needs no reserved memory and no decode slot.
	SmallBodyBytes = 16 << 10
	// MaxBatchBytes is the limit for a sync.
	MaxBatchBytes = 4 << 20
)

// MayBeLarge reports whether a body is over SmallBodyBytes, or of unknown length.
func MayBeLarge(r *http.Request) bool { return r.ContentLength < 0 || r.ContentLength > SmallBodyBytes }

// ReadBody reads a body that is to be parsed whole.
func ReadBody(c echo.Context, limit int64) ([]byte, error) {
	return ReadWeighted(c, limit, documentWeight)
}

// ReadWeighted returns once the body has arrived and, if it is large, has a slot to be decoded in.
func ReadWeighted(c echo.Context, limit int64, weightPerByte int) ([]byte, error) {
	if c.Request().ContentLength > limit {
		return nil, BodyTooLarge(limit)
	}
	body, err := receive(c, limit)
	_, over := errors.AsType[*http.MaxBytesError](err)
	switch {
	case err == nil:
		return body, budgetOf(c).awaitSlot(c, decodeWeight(body, weightPerByte))
	case over:
		return nil, BodyTooLarge(limit)
	case errors.Is(err, ErrTooManyUploads):
		return nil, err
	case errors.Is(err, os.ErrDeadlineExceeded):
		return nil, errTooSlow
	}
	return nil, BadRequest("The request was cut off before its end.")
}

// receive reserves memory as the bytes arrive, so that a sender who only claims a great length holds none.
func receive(c echo.Context, limit int64) ([]byte, error) {
	r := c.Request()
	most := int(r.ContentLength)
	size := min(most, SmallBodyBytes)
	if most < 0 {
		most = int(limit)
		size = bytes.MinRead
	}
	in := http.MaxBytesReader(c.Response(), r.Body, limit)
	body := make([]byte, 0, size+1) // The extra byte lets a read report the end.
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
		if grown > SmallBodyBytes && !budgetOf(c).reserve(grown-max(size, SmallBodyBytes)) {
			return nil, ErrTooManyUploads
		}
		size = grown
		body = append(make([]byte, 0, grown+1), body...)
	}
}

// BodyTooLarge is the problem of a body over its limit.
func BodyTooLarge(limit int64) error {
	return TooLarge("The request is larger than %d KiB, the limit here.", limit>>10)
}
