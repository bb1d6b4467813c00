package sync

import (
	"encoding/json"
	"strconv"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// Receipt is the server's word that a record is on disk, and what became of it.
type Receipt struct {
	ID  string `json:"id"`
	Seq int64  `json:"seq"`
	domain.Verdict
	Repeat     bool      `json:"repeat,omitempty"`
	ReceivedAt time.Time `json:"received_at"`
	// Signature lets a restored server, which has forgotten the record, trust this verdict.
	Signature string `json:"signature"`
}

// AppendJSON appends what encoding/json would write, and is much quicker for the receipt of a record stored with no flags.
func (r *Receipt) AppendJSON(to []byte) []byte {
	if r.Result != domain.Stored || r.Code != "" || r.Message != "" || r.Flags == nil || len(r.Flags) > 0 || r.Repeat || !bare(r.ID) || !bare(r.Signature) {
		text, _ := json.Marshal(*r) // It is plain data.
		return append(to, text...)
	}
	to = strconv.AppendInt(append(append(append(to, `{"id":"`...), r.ID...), `","seq":`...), r.Seq, 10)
	to = r.ReceivedAt.AppendFormat(append(to, `,"result":"stored","flags":[],"received_at":"`...), time.RFC3339Nano)
	return append(append(append(to, `","signature":"`...), r.Signature...), `"}`...)
}

// bare reports whether text needs no escaping, in JSON or in Go.
func bare(text string) bool {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<' || c == '>' || c == '&' {
			return false
		}
	}
	return true
}
