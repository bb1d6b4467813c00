package server

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log/slog"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
)

// problem is an RFC 9457 body. Its code is stable, and its detail is fit to show.
type problem struct {
	Status int    `json:"status"`
	Code   string `json:"code"`
	Title  string `json:"title"`
	Detail string `json:"detail"`
}

func (p *problem) Error() string { return p.Detail }

func newProblem(status int, code, format string, args ...any) *problem {
	return &problem{status, code, http.StatusText(status), fmt.Sprintf(format, args...)}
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
	errInternal    = newProblem(http.StatusInternalServerError, "internal", "The server failed. Try again.")
)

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
	for _, known := range []struct {
		cause   error
		problem *problem
	}{
		{domain.ErrUnknown, errNotFound}, {account.ErrUnknown, errNotFound}, {echo.ErrNotFound, errNotFound},
		{echo.ErrMethodNotAllowed, errMethod}, {domain.ErrForbidden, errNotEntitled}, {account.ErrDenied, errBadToken},
		{account.ErrTaken, errTaken}, {sync.ErrUnavailable, errUnavailable}, {context.Canceled, errUnavailable},
	} {
		if errors.Is(err, known.cause) {
			return known.problem
		}
	}
	return errInternal
}

func writeProblem(err error, c echo.Context) {
	p := problemFor(err)
	if p == errInternal {
		slog.Error("request failed", "route", c.Path(), "error", err)
	}
	if c.Response().Committed {
		return
	}
	switch h := c.Response().Header(); p.Status {
	case http.StatusUnauthorized:
		h.Set("WWW-Authenticate", "Bearer")
	case http.StatusTooManyRequests:
		h.Set("Retry-After", "30")
	}
	body, _ := json.Marshal(p)                             // It is plain data.
	_ = c.Blob(p.Status, "application/problem+json", body) // The client has gone.
}
