package server

import (
	"log/slog"
	"net/http"
	"time"

	"github.com/labstack/echo/v4"

	files "github.com/surgeline/surgeline/server/report"
)

func (s *Server) getLogLines(c echo.Context) error {
	s.nameDownload(c, "log.jsonl")
	c.Response().Header().Set("Content-Type", "application/jsonl")
	err := files.WriteLog(c.Request().Context(), unhurried{c.Response()}, s.folder.Reader(), s.drill != nil)
	if err != nil && c.Response().Committed {
		// Breaking the connection is the only way left to say that the file is not whole.
		slog.Warn("an export of the log was cut short", "error", err)
		panic(http.ErrAbortHandler)
	}
	return err
}

// unhurried lets a download run past the server's deadline for as long as it keeps moving.
type unhurried struct{ http.ResponseWriter }

func (w unhurried) Write(page []byte) (int, error) {
	_ = http.NewResponseController(w.ResponseWriter).SetWriteDeadline(time.Now().Add(time.Minute)) // Failing leaves the usual deadline.
	return w.ResponseWriter.Write(page)
}
