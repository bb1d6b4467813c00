package api

import (
	"context"
	"errors"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/keeping"
	"github.com/surgeline/surgeline/sync"
)

// The problems that more than one noun can give. A noun's own are beside its handlers.
var (
	errBadToken = NewProblem(http.StatusUnauthorized, "bad_token",
		"The token is missing, wrong, expired or revoked. Sign in again.")
	errWrongRole   = NewProblem(http.StatusForbidden, "not_permitted", "Your role may not do this.")
	errNotEntitled = NewProblem(http.StatusForbidden, "not_permitted", "This is not open to you.")
	ErrNotFound    = NewProblem(http.StatusNotFound, "not_found", "There is no such thing here.")
	errMethod      = NewProblem(http.StatusMethodNotAllowed, "wrong_method", "This route does not take that method.")
	errTaken       = NewProblem(http.StatusConflict, "name_taken", "That user name is taken. Choose another.")
	errNoPassword  = NewProblem(http.StatusConflict, "no_password",
		"Your account has no password to change. An admin can set one.")
	errSetByFlag = NewProblem(http.StatusConflict, "set_by_flag",
		"The server was started with --retention-days, so the period can only be changed there.")
	errUnavailable = NewProblem(http.StatusServiceUnavailable, "unavailable",
		"The server cannot store anything just now. This may not be saved there; try again.")
	errDiskFull = NewProblem(http.StatusServiceUnavailable, "unavailable",
		"The server's disk is full. This may not be saved there; try again once an admin has made room.")
	errDiskFailing = NewProblem(http.StatusServiceUnavailable, "unavailable",
		"The server's disk is full or failing. This may not be saved there; try again.")
	ErrDraining = NewProblem(http.StatusServiceUnavailable, "unavailable", "The server is shutting down.")
	errTooSlow  = NewProblem(http.StatusRequestTimeout, "too_slow",
		"The request took too long to arrive. Try again.")
	errInternal = NewProblem(http.StatusInternalServerError, "internal", "The server failed. Try again.")
)

// The problems of the limits. Each names its flag, if it has one, so that an admin knows which to raise.
var (
	errTooManyConnections = tooMany("open connections", "--max-connections")
	ErrTooManySockets     = tooMany("open sockets", "--max-sockets")
	errTooManyRequests    = tooMany("requests under way", "--max-requests")
	ErrTooManyUploads     = tooMany("large requests under way", "--max-upload-memory")
	errNoDecodeSlot       = NewProblem(http.StatusServiceUnavailable, "busy",
		"The server is busy with other large requests. Try again shortly.")
	errDeviceRate = NewProblem(http.StatusTooManyRequests, "slow_down",
		"This device has made too many requests in a minute (--max-device-rate). Try again shortly.").WithRetryAfter(2)
	errBadTokenRate = NewProblem(http.StatusTooManyRequests, "slow_down",
		"This token is not valid, and too many others from this address were not "+
			"(--max-bad-tokens). Valid ones still work.").WithRetryAfter(5)
)

func tooMany(what, flag string) *Problem {
	return NewProblem(http.StatusServiceUnavailable, "busy", "The server has too many %s (%s). Try again shortly.",
		what, flag)
}

// problemFor is what the client is told of an error. One that is not recognised is a 500.
func problemFor(err error) *Problem {
	if p, ok := errors.AsType[*Problem](err); ok {
		return p
	}
	if invalid, ok := errors.AsType[account.Invalid](err); ok {
		return BadRequest("%s", invalid)
	}
	if mistakes, ok := errors.AsType[plan.Mistakes](err); ok {
		return BadRequest("%s", mistakes)
	}
	if sync.DiskFault(err) {
		return diskProblem(err)
	}
	for _, known := range []struct {
		cause  error
		answer *Problem
	}{
		{domain.ErrUnknown, ErrNotFound},
		{account.ErrUnknown, ErrNotFound},
		{echo.ErrNotFound, ErrNotFound},
		{echo.ErrMethodNotAllowed, errMethod},
		{domain.ErrForbidden, errNotEntitled},
		{account.ErrDenied, errBadToken},
		{account.ErrTaken, errTaken},
		{account.ErrNoPassword, errNoPassword},
		{keeping.ErrFixed, errSetByFlag},
		{sync.ErrUnavailable, errUnavailable},
		{context.Canceled, errUnavailable},
	} {
		if errors.Is(err, known.cause) {
			return known.answer
		}
	}
	return errInternal
}

// diskProblem names the cause in our own words, since the error's text may hold a path.
func diskProblem(err error) *Problem {
	if sync.DiskFull(err) {
		return errDiskFull
	}
	return errDiskFailing
}
