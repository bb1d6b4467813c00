package server

import (
	"context"
	"encoding/json"
	"fmt"
	"log/slog"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
)

const (
	maxReviewRecords, maxReviewBytes = 100, 1 << 20
	// maxHandover is all that one ended sign-in may send, counting a record once for each weightBytes of it.
	maxHandover, weightBytes = 5000, 4 << 10
)

var (
	errSignInAgain  = newProblem(http.StatusConflict, "sign_in_again", "Sign in again, and these records will take effect as normal.")
	errHandoverFull = newProblem(http.StatusTooManyRequests, "slow_down", "This device has sent all that it may without a sign-in. Sign in again to send the rest.").after(3600)
)

// postReview is a sync for a device whose sign-in has ended. Its refresh token says who it was, and opens nothing else.
func (s *Server) postReview(c echo.Context) error {
	ctx := c.Request().Context()
	former, err := s.accounts.Former(ctx, bearer(c.Request()))
	if err != nil {
		return err
	}
	if err := s.attempts.handovers.spend(tallyOf(everywhere, former.Device), s.log.Now()); err != nil {
		return err
	}
	body, err := readHandover(c, former)
	if err != nil {
		return err
	}
	// One at a time, so that requests sent together cannot each find the same room.
	return s.attempts.handingIn.inTurn(ctx, former.Device, func() error { return s.takeHandover(c, former, body) })
}

func readHandover(c echo.Context, from account.Former) (batch, error) {
	body, err := readBatch(c, batchLimits{maxReviewRecords, maxReviewBytes})
	// What goes to review stays there, so a device says when it has given up waiting for its person.
	if err == nil && len(body.Records) > 0 && from.MaySignIn && c.QueryParam("insist") != "1" {
		err = errSignInAgain
	}
	return body, err
}

func (s *Server) takeHandover(c echo.Context, from account.Former, body batch) error {
	ctx := c.Request().Context()
	if weight, err := s.accounts.HandedIn(ctx, from); err != nil {
		return err
	} else if weight >= maxHandover && len(body.Records) > 0 {
		return errHandoverFull
	}
	return s.answerBatch(c, body, func(records []json.RawMessage) (sync.Reply, error) {
		reply, err := s.log.SubmitForReview(ctx, from.Author, records, from.Why)
		if err == nil {
			s.noteHandover(context.WithoutCancel(ctx), from, records, reply.Receipts)
		}
		return reply, err
	})
}

// noteHandover cannot fail the request: the records are on disk, and their receipts are owed.
func (s *Server) noteHandover(ctx context.Context, from account.Former, records []json.RawMessage, receipts []sync.Receipt) {
	var fresh, weight int
	for i, receipt := range receipts {
		if !receipt.Repeat {
			fresh, weight = fresh+1, weight+1+len(records[i])/weightBytes
		}
	}
	if fresh == 0 {
		return
	}
	if err := s.accounts.NoteHandover(ctx, from, weight, fmt.Sprintf("records: %d", fresh)); err != nil {
		slog.Error("records sent for review could not be audited", "error", err)
	}
}
