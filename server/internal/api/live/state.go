package live

import (
	"net/http"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/sync/feed"
)

func (h *Handlers) getState(c echo.Context) error {
	_, state := h.Log.Feed.Subscribe(api.Caller(c).Author)
	return c.JSON(http.StatusOK, h.withServerFields(state))
}

// withServerFields adds to a whole state the fields that do not come from the log.
func (h *Handlers) withServerFields(state feed.State) feed.State {
	state["server_time"] = h.Log.Now()
	state["drill"] = h.InDrill
	return state
}
