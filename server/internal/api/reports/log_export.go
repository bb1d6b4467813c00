package reports

import (
	"log/slog"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	files "github.com/surgeline/surgeline/server/report"
)

func (h *Handlers) getLogLines(c echo.Context) error {
	h.setDownloadName(c, "log.jsonl")
	c.Response().Header().Set("Content-Type", "application/jsonl")
	err := files.WriteLog(c.Request().Context(), deadlineExtender{c.Response()}, h.Folder.Reader(), h.InDrill)
	if err != nil && c.Response().Committed {
		// Breaking the connection is the only way left to say that the file is not whole.
		slog.Warn("an export of the log was cut short", "error", err)
		panic(http.ErrAbortHandler)
	}
	return err
}

// deadlineExtender moves the write deadline on at each write, so that a download lasts as long as it keeps moving.
type deadlineExtender struct{ http.ResponseWriter }

func (w deadlineExtender) Write(page []byte) (int, error) {
	// Failing leaves the usual deadline.
	_ = http.NewResponseController(w.ResponseWriter).SetWriteDeadline(time.Now().Add(time.Minute))
	return w.ResponseWriter.Write(page)
}
