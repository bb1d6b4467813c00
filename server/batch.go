package server

import (
	"encoding/json"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/sync"
)

// batch is what a device sends to a sync, or for review.
type batch struct {
	Cursor  string            `json:"cursor"`
	Records []json.RawMessage `json:"records"`
	// Hold keeps new records from being judged before the older ones that a restore lost, such as their author's sign-on.
	Hold bool `json:"hold_if_restored"`
}

// answerBatch submits the records unless they are held, and asks for a resend if this log never issued the cursor.
func (s *Server) answerBatch(c echo.Context, b batch, submit func([]json.RawMessage) (sync.Reply, error)) (err error) {
	known := true
	if b.Cursor != "" {
		if known, err = s.log.Issued(c.Request().Context(), b.Cursor); err != nil {
			return err
		}
	}
	if !known && b.Hold {
		b.Records = nil
	}
	reply, err := submit(b.Records)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, syncReply{reply, s.log.Now(), !known})
}
