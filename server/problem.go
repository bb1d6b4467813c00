package server

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"strconv"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/keeping"
	"github.com/surgeline/surgeline/sync"
)

// problem is an RFC 9457 body. Its code is stable, and its detail is fit to show.
type problem struct {
	Status int    `json:"status"`
	Code   string `json:"code"`
	Title  string `json:"title"`
	Detail string `json:"detail"`
	// retryAfter is in seconds.
	retryAfter int
}

func (p *problem) Error() string { return p.Detail }

func newProblem(status int, code, format string, args ...any) *problem {
	p := &problem{Status: status, Code: code, Title: http.StatusText(status), Detail: fmt.Sprintf(format, args...)}
	switch status {
	case http.StatusTooManyRequests:
		p.retryAfter = 30
	case http.StatusServiceUnavailable:
		p.retryAfter = 5
	}
	return p
}

// after is the same problem with another Retry-After.
func (p problem) after(seconds int) *problem {
	p.retryAfter = seconds
	return &p
}

// The catalogue.
var (
	errBadToken    = newProblem(http.StatusUnauthorized, "bad_token", "The token is missing, wrong, expired or revoked. Sign in again.")
	errBadLogin    = newProblem(http.StatusUnauthorized, "bad_login", "That user name and password do not match.")
	errBadCode     = newProblem(http.StatusUnauthorized, "bad_code", "This link or code is wrong, has expired or has already been used.")
	errWrongRole   = newProblem(http.StatusForbidden, "not_permitted", "Your role may not do this.")
	errNotEntitled = newProblem(http.StatusForbidden, "not_permitted", "This is not open to you.")
	errNotFound    = newProblem(http.StatusNotFound, "not_found", "There is no such thing here.")
	errMethod      = newProblem(http.StatusMethodNotAllowed, "wrong_method", "This route does not take that method.")
	errTaken       = newProblem(http.StatusConflict, "name_taken", "That user name is taken. Choose another.")
	errSlowDown    = newProblem(http.StatusTooManyRequests, "slow_down", "Too many tries. Wait half a minute.")
	errUnavailable = newProblem(http.StatusServiceUnavailable, "unavailable", "The server cannot store anything just now. Nothing was saved there; try again.")
	errDiskFull    = newProblem(http.StatusServiceUnavailable, "unavailable", "The server's disk is full. Nothing was saved there; try again once an admin has made room.")
	errDiskFailing = newProblem(http.StatusServiceUnavailable, "unavailable", "The server's disk is full or failing. Nothing was saved there; try again.")
	errDraining    = newProblem(http.StatusServiceUnavailable, "unavailable", "The server is shutting down.")
	errTooSlow     = newProblem(http.StatusRequestTimeout, "too_slow", "The request took too long to arrive. Try again.")
	errInternal    = newProblem(http.StatusInternalServerError, "internal", "The server failed. Try again.")
)

// The limits. Each that has a flag names it, since whoever meets one must tell an admin which it was.
var (
	errTooManyConnections = busy("open connections", "--max-connections")
	errTooManySockets     = busy("open sockets", "--max-sockets")
	errTooManyRequests    = busy("requests under way", "--max-requests")
	errTooManyUploads     = busy("large requests under way", "--max-upload-memory")
	errNoTurn             = newProblem(http.StatusServiceUnavailable, "busy", "The server is busy with other large requests. Try again shortly.")
	errDeviceRate         = newProblem(http.StatusTooManyRequests, "slow_down", "This device has made too many requests in a minute (--max-device-rate). Try again shortly.").after(2)
	errBadTokenRate       = newProblem(http.StatusTooManyRequests, "slow_down", "This token is not valid, and too many others from this address were not (--max-bad-tokens). Valid ones still work.").after(5)
)

func busy(what, flag string) *problem {
	return newProblem(http.StatusServiceUnavailable, "busy", "The server has too many %s (%s). Try again shortly.", what, flag)
}

func badRequest(format string, args ...any) *problem {
	return newProblem(http.StatusBadRequest, "invalid", format, args...)
}

// refusal makes a 400 of an error that says what is wrong with the request, if there is one.
func refusal(cause error) error {
	if cause == nil {
		return nil
	}
	return badRequest("%v", cause)
}

func tooLarge(format string, args ...any) *problem {
	return newProblem(http.StatusRequestEntityTooLarge, "too_large", format, args...)
}

func problemFor(err error) *problem {
	if p, ok := errors.AsType[*problem](err); ok {
		return p
	}
	if invalid, ok := errors.AsType[account.Invalid](err); ok {
		return badRequest("%s", invalid)
	}
	if mistakes, ok := errors.AsType[plan.Mistakes](err); ok {
		return badRequest("%s", mistakes)
	}
	if sync.DiskFault(err) {
		return diskProblem(err)
	}
	for _, known := range []struct {
		cause   error
		problem *problem
	}{
		{domain.ErrUnknown, errNotFound}, {account.ErrUnknown, errNotFound}, {echo.ErrNotFound, errNotFound},
		{echo.ErrMethodNotAllowed, errMethod}, {domain.ErrForbidden, errNotEntitled}, {account.ErrDenied, errBadToken},
		{account.ErrTaken, errTaken}, {account.ErrNoPassword, errNoPassword}, {keeping.ErrFixed, errSetByFlag},
		{sync.ErrUnavailable, errUnavailable}, {context.Canceled, errUnavailable},
	} {
		if errors.Is(err, known.cause) {
			return known.problem
		}
	}
	return errInternal
}

// diskProblem names the cause in our own words, since the error's text may hold a path.
func diskProblem(err error) *problem {
	if sync.DiskFull(err) {
		return errDiskFull
	}
	return errDiskFailing
}

func (s *Server) writeProblem(err error, c echo.Context) {
	p := problemFor(err)
	if p == errInternal {
		slog.Error("request failed", "route", c.Path(), "error", err)
	}
	if c.Response().Committed {
		return
	}
	s.refused(p)
	// To keep the connection, the HTTP server would wait for the rest of the body before it answered.
	if r := c.Request(); r.ProtoMajor == 1 && mayBeLarge(r) {
		c.Response().Header().Set("Connection", "close")
	}
	_ = c.Blob(p.Status, problemType, p.encode(c.Response().Header())) // The client has gone.
}

const problemType = "application/problem+json"

// encode sets the problem's headers, and gives its body.
func (p *problem) encode(h http.Header) []byte {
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
