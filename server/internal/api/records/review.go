package records

import (
	"context"
	"encoding/json"
	"fmt"
	"log/slog"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/server/internal/throttle"
	"github.com/surgeline/surgeline/sync"
)

const (
	maxReviewRecords = 100
	maxReviewBytes   = 1 << 20
	// maxReviewWeight is all that one ended sign-in may send. A record weighs one, plus one for each weightBytes of it.
	maxReviewWeight = 5000
	weightBytes     = 4 << 10
)

var (
	errSignInAgain = api.NewProblem(http.StatusConflict, "sign_in_again",
		"Sign in again, and these records will take effect as normal.")
	errReviewLimit = api.NewProblem(http.StatusTooManyRequests, "slow_down",
		"This device has sent all that it may without a sign-in. Sign in again to send the rest.").WithRetryAfter(3600)
)

// postReview is a sync for a device whose sign-in has ended. Its refresh token says who it was, and opens nothing else.
func (h *Handlers) postReview(c echo.Context) error {
	ctx := c.Request().Context()
	former, err := h.Accounts.Former(ctx, api.BearerToken(c.Request()))
	if err != nil {
		return err
	}
	if err := h.reviewRate.Spend(throttle.KeyOf(throttle.AnyAddress, former.Device), h.Log.Now()); err != nil {
		return err
	}
	body, err := readForReview(c, former)
	if err != nil {
		return err
	}
	// A device's requests run one at a time, so that several cannot each pass the check of maxReviewWeight.
	return h.reviewQueues.Run(ctx, former.Device, func() error { return h.storeForReview(c, former, body) })
}

func readForReview(c echo.Context, from account.Former) (batch, error) {
	body, err := readBatch(c, batchLimits{maxReviewRecords, maxReviewBytes})
	// A record that goes to review needs an officer, so someone who can sign in again is asked to, unless the device
	// insists.
	if err == nil && len(body.Records) > 0 && from.MaySignIn && c.QueryParam("insist") != "1" {
		err = errSignInAgain
	}
	return body, err
}

func (h *Handlers) storeForReview(c echo.Context, from account.Former, body batch) error {
	ctx := c.Request().Context()
	weight, err := h.Accounts.HandedIn(ctx, from)
	if err != nil {
		return err
	}
	if weight >= maxReviewWeight && len(body.Records) > 0 {
		return errReviewLimit
	}
	return h.answerBatch(c, body, func(records []json.RawMessage) (sync.Reply, error) {
		reply, err := h.Log.SubmitForReview(ctx, from.Author, records, from.Why)
		if err == nil {
			h.auditReview(context.WithoutCancel(ctx), from, records, reply.Receipts)
		}
		return reply, err
	})
}

// auditReview only logs a failure, since the records are on disk and the device must get its receipts.
func (h *Handlers) auditReview(
	ctx context.Context, from account.Former, records []json.RawMessage, receipts []sync.Receipt,
) {
	var fresh, weight int
	for i, receipt := range receipts {
		if !receipt.Repeat {
			fresh++
			weight += 1 + len(records[i])/weightBytes
		}
	}
	if fresh == 0 {
		return
	}
	if err := h.Accounts.NoteHandover(ctx, from, weight, fmt.Sprintf("records: %d", fresh)); err != nil {
		slog.Error("records sent for review could not be audited", "error", err)
	}
}
