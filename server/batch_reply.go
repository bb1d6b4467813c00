package server

import (
	"encoding/json"
	"net/http"
	"strconv"
	gosync "sync"
	"time"

	"github.com/labstack/echo/v4"

	"github.com/surgeline/surgeline/sync"
)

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
	if s.crowded() {
		closeAfterAnswer(c)
	}
	return writeReply(c, reply, s.log.Now(), !known)
}

// usualReplyBytes is more than the receipts of a full batch take, unless they repeat ids of absurd length.
const usualReplyBytes = 256 << 10

var replyRoom = gosync.Pool{New: func() any { return new([]byte) }}

// writeReply sends the length too, so that the reply goes out in one write.
func writeReply(c echo.Context, reply sync.Reply, now time.Time, resend bool) error {
	room := replyRoom.Get().(*[]byte)
	defer replyRoom.Put(room)
	text := (*room)[:0]
	text = append(text, `{"receipts":[`...)
	for i := range reply.Receipts {
		if i > 0 {
			text = append(text, ',')
		}
		text = reply.Receipts[i].AppendJSON(text)
	}
	text = append(append(append(text, `],"cursor":"`...), reply.Cursor...), `","server_time":"`...)
	text = strconv.AppendBool(append(now.AppendFormat(text, time.RFC3339Nano), `","resend":`...), resend)
	text = append(text, "}\n"...)
	if len(text) <= usualReplyBytes {
		*room = text
	} else if !quotaOf(c).reserve(cap(text)) {
		// A sender that does not read would hold this reply for minutes. Sent again, its records are repeats.
		return errTooManyUploads
	}
	c.Response().Header().Set(echo.HeaderContentLength, strconv.Itoa(len(text)))
	return c.JSONBlob(http.StatusOK, text)
}
