package server

import (
	"bytes"
	"encoding/json"
	"net/http"
	"strconv"
	gosync "sync"
	"time"
	"unsafe"

	"github.com/labstack/echo/v4"
	"github.com/tidwall/gjson"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// batch is what a device sends to a sync, or for review.
type batch struct {
	Cursor  string            `json:"cursor"`
	Records []json.RawMessage `json:"records"`
	// Hold keeps new records from being judged before the older ones that a restore lost, such as their author's sign-on.
	Hold bool `json:"hold_if_restored"`
	// Kind is here only to notice a record that was sent by itself.
	Kind json.RawMessage `json:"kind"`
}

// readBatch lets a record that is nested too deep fail alone.
func readBatch(c echo.Context, limit int64) (b batch, err error) {
	body, err := readBody(c, limit)
	if err != nil {
		return b, err
	}
	if b.split(body) {
		return b, nil
	}
	b = batch{}
	if err = decodeJSON(domain.FoldDeep(body), &b); err == nil && b.Kind != nil && b.Records == nil {
		err = badRequest(`Nothing was stored: a record goes in a list, as {"records": […]}.`)
	}
	return b, err
}

// usualRecordBytes is a little less than a status change takes.
const usualRecordBytes = 200

// split reads a body of the usual shape, and gives each record as a part of it. Anything else is left to encoding/json, and its errors.
func (b *batch) split(body []byte) (usual bool) {
	if !bytes.HasPrefix(body, []byte("{")) {
		return false
	}
	whole := gjson.Parse(unsafe.String(&body[0], len(body))) // Nothing changes the body.
	usual = true
	whole.ForEach(func(key, value gjson.Result) bool {
		switch {
		case key.Str == "cursor" && value.Type == gjson.String:
			b.Cursor = value.Str
		case key.Str == "hold_if_restored" && value.IsBool():
			b.Hold = value.Bool()
		case key.Str == "records" && value.IsArray() && b.Records == nil:
			b.Records = make([]json.RawMessage, 0, min(len(value.Raw)/usualRecordBytes+1, maxSyncRecords))
			value.ForEach(func(_, record gjson.Result) bool {
				raw := body[record.Index:][:len(record.Raw):len(record.Raw)]
				b.Records, usual = append(b.Records, raw), !domain.TooDeep(raw)
				return usual
			})
		default:
			usual = false
		}
		return usual
	})
	return usual && gjson.ValidBytes(body) // It recurses, so comes after the records are known to be shallow.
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
	return writeReply(c, reply, s.log.Now(), !known)
}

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
	*room = text
	c.Response().Header().Set(echo.HeaderContentLength, strconv.Itoa(len(*room)))
	return c.JSONBlob(http.StatusOK, *room)
}
