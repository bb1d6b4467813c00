package server

import (
	"encoding/json"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/sync"
	"github.com/surgeline/surgeline/sync/feed"
)

const maxSyncRecords, maxSyncBytes = 500, 4 << 20

type syncReply struct {
	sync.Reply
	ServerTime time.Time `json:"server_time"`
	Resend     bool      `json:"resend"`
}

func (s *Server) postSync(c echo.Context) (err error) {
	var body struct {
		Cursor  string            `json:"cursor"`
		Records []json.RawMessage `json:"records"`
		// Hold keeps new records from being judged before the older ones that a restore lost, such as their author's sign-on.
		Hold bool `json:"hold_if_restored"`
	}
	if err := readBatch(c, maxSyncBytes, &body); err != nil {
		return err
	}
	if len(body.Records) > maxSyncRecords {
		return tooLarge("A request takes at most %d records, and this has %d.", maxSyncRecords, len(body.Records))
	}
	ctx, known := c.Request().Context(), true
	if body.Cursor != "" {
		if known, err = s.log.Issued(ctx, body.Cursor); err != nil {
			return err
		}
	}
	if !known && body.Hold {
		body.Records = nil
	}
	reply, err := s.log.Submit(ctx, callerOf(c).Author, body.Records)
	if err != nil {
		return err
	}
	return c.JSON(http.StatusOK, syncReply{reply, s.log.Now(), !known})
}

func (s *Server) getState(c echo.Context) error {
	_, state := s.log.Feed.Subscribe(callerOf(c).Author)
	return c.JSON(http.StatusOK, s.completed(state))
}

// completed adds to a whole state what the log does not know.
func (s *Server) completed(state feed.State) feed.State {
	state["server_time"], state["drill"] = s.log.Now(), s.drill != nil
	return state
}
