package sync

import (
	"crypto/hmac"
	"encoding/base64"
	"encoding/json"
	"fmt"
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

// offer is a record made ready for the committer, with all the work done that needs no state.
type offer struct {
	domain.Submission
	raw      json.RawMessage
	digest   []byte
	deviceAt time.Time
}

func (l *Log) prepare(raw json.RawMessage, author domain.Author) *offer {
	o := &offer{Submission: domain.Read(raw), raw: raw}
	o.Lost = l.gap.holds(o.At)
	var extras struct {
		content
		DeviceAt json.RawMessage `json:"device_at"`
		Receipt  json.RawMessage `json:"receipt"`
	}
	if json.Unmarshal(raw, &extras) != nil {
		o.digest = l.digestKey.Sign(raw)
		return o
	}
	o.digest = l.digestKey.Sign(extras.canonical(o.Submission))
	if err := json.Unmarshal(extras.DeviceAt, &o.deviceAt); err != nil || o.deviceAt.UTC().Year() < 1 || o.deviceAt.UTC().Year() > 9999 {
		o.deviceAt = time.Time{}
	}
	var first Receipt
	if json.Unmarshal(extras.Receipt, &first) == nil && hmac.Equal([]byte(first.Signature), []byte(l.sign(first, o.digest, author.ID))) {
		first.Flags = append([]domain.Code{}, first.Flags...)
		o.First = &domain.FirstReceipt{Verdict: first.Verdict, Received: first.ReceivedAt.UTC()}
	}
	return o
}

// content is what makes two records the same record.
type content struct {
	ID   any `json:"id"`
	Kind any `json:"kind"`
	At   any `json:"at"`
	Data any `json:"data"`
}

// canonical is the same however the record's JSON was spaced, ordered or spelt. Stored digests depend on it.
func (c content) canonical(sub domain.Submission) []byte {
	if sub.ID != "" {
		c.ID = sub.ID
	}
	if !sub.At.IsZero() {
		c.At = sub.At
	}
	text, _ := json.Marshal(c) // It came from JSON.
	return text
}

func (l *Log) receiptFor(o *offer, r *Row, repeat bool) Receipt {
	receipt := Receipt{ID: o.SentID, Seq: r.Seq, Verdict: r.Verdict, Repeat: repeat, ReceivedAt: r.Received}
	receipt.Signature = l.sign(receipt, r.digest, r.Author.ID)
	return receipt
}

func (l *Log) sign(r Receipt, digest []byte, author string) string {
	message := fmt.Appendf(nil, "%x %q %q %q %q %q %d", digest, author, r.Result, r.Code, r.Message, r.Flags, r.ReceivedAt.UnixNano())
	return base64.RawURLEncoding.EncodeToString(l.receiptKey.Sign(message)[:16])
}
