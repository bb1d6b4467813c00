package server

import (
	"encoding/json"
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/sync"
	"github.com/surgeline/surgeline/sync/feed"
)

const maxSyncRecords, maxSyncBytes = 500, 4 << 20

var syncLimits = batchLimits{maxSyncRecords, maxSyncBytes}

func (s *Server) postSync(c echo.Context) error {
	body, err := s.readSync(c)
	if err != nil {
		return err
	}
	return s.answerBatch(c, body, func(records []json.RawMessage) (sync.Reply, error) {
		return s.log.Submit(c.Request().Context(), callerOf(c).Author, records)
	})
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
