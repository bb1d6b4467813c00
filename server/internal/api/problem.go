package api

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strconv"
)

// Problem is an error with an RFC 9457 body. Its code is stable, and its detail can be shown to a user.
type Problem struct {
	Status int    `json:"status"`
	Code   string `json:"code"`
	Title  string `json:"title"`
	Detail string `json:"detail"`
	// retryAfter is in seconds.
	retryAfter int
}

func (p *Problem) Error() string { return p.Detail }

// NewProblem gives a 429 or a 503 the usual Retry-After.
func NewProblem(status int, code, format string, args ...any) *Problem {
	p := &Problem{Status: status, Code: code, Title: http.StatusText(status), Detail: fmt.Sprintf(format, args...)}
	switch status {
	case http.StatusTooManyRequests:
		p.retryAfter = 30
	case http.StatusServiceUnavailable:
		p.retryAfter = 5
	}
	return p
}

// WithRetryAfter is a copy of the problem with another Retry-After.
func (p Problem) WithRetryAfter(seconds int) *Problem {
	p.retryAfter = seconds
	return &p
}

// BadRequest is a 400.
func BadRequest(format string, args ...any) *Problem {
	return NewProblem(http.StatusBadRequest, "invalid", format, args...)
}

// AsBadRequest is a 400 with an error's text, or nil for a nil error.
func AsBadRequest(cause error) error {
	if cause == nil {
		return nil
	}
	return BadRequest("%v", cause)
}

// TooLarge is a 413.
func TooLarge(format string, args ...any) *Problem {
	return NewProblem(http.StatusRequestEntityTooLarge, "too_large", format, args...)
}

const problemType = "application/problem+json"

// encode sets the problem's headers, and gives its body.
func (p *Problem) encode(h http.Header) []byte {
	h.Set("Content-Type", problemType)
	if p.Status == http.StatusUnauthorized {
		h.Set("WWW-Authenticate", "Bearer")
	}
	if p.retryAfter > 0 {
		h.Set("Retry-After", strconv.Itoa(p.retryAfter))
	}
	body, _ := json.Marshal(p) // It is plain data.
	return body
}
