package records

import (
	"encoding/json"
	"net/http"
	"strconv"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/server/internal/api"
	"github.com/surgeline/surgeline/sync"
)

// answerBatch submits the records unless they are held, and asks for a resend if this log never issued the cursor.
func (h *Handlers) answerBatch(
	c echo.Context, b batch, submit func([]json.RawMessage) (sync.Reply, error),
) (err error) {
	known := true
	if b.Cursor != "" {
		known, err = h.Log.Issued(c.Request().Context(), b.Cursor)
		if err != nil {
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
	if h.Gate.UnderHeavyLoad() {
		api.CloseAfterReply(c)
	}
	return writeReply(c, batchReply{reply, h.Log.Now(), !known})
}

// usualReplyBytes is more than the receipts of a full batch take, unless they repeat ids of absurd length.
const usualReplyBytes = 256 << 10

type batchReply struct {
	sync.Reply
	ServerTime time.Time `json:"server_time"`
	Resend     bool      `json:"resend"`
}

// writeReply counts an unusually long reply against the memory for uploads, since a sender that does not read it would
// hold it for minutes. If it does not fit, the sender tries again, and its records are then repeats.
func writeReply(c echo.Context, reply batchReply) error {
	text, err := json.Marshal(reply)
	if err != nil {
		return err
	}
	if len(text) > usualReplyBytes && !api.ReserveMemory(c, len(text)) {
		return api.ErrTooManyUploads
	}
	c.Response().Header().Set(echo.HeaderContentLength, strconv.Itoa(len(text)))
	return c.JSONBlob(http.StatusOK, text)
}
