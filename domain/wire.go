package domain

import (
	"bytes"
	"encoding/json"
	"slices"
	"time"

	"github.com/tidwall/gjson"
)

// sentRecord is a record's members as they were sent, so that one of the wrong type does not hide the others.
type sentRecord struct {
	ID       json.RawMessage `json:"id"`
	Kind     json.RawMessage `json:"kind"`
	At       json.RawMessage `json:"at"`
	Data     json.RawMessage `json:"data"`
	DeviceAt json.RawMessage `json:"device_at"`
	Receipt  json.RawMessage `json:"receipt"`

	raw []byte
	// readable is false if raw is not a JSON object, or null.
	readable bool
}

func readSentRecord(raw []byte) sentRecord {
	var sent sentRecord
	sent.readable = json.Unmarshal(raw, &sent) == nil
	sent.raw = raw
	return sent
}

func (sent *sentRecord) record() Record {
	return Record{ID: stringOf(sent.ID), Kind: stringOf(sent.Kind), At: timeOf(sent.At), Data: sent.Data}
}

// stringOf reads anything but a string as missing.
func stringOf(raw json.RawMessage) (text string) {
	_ = json.Unmarshal(raw, &text)
	return text
}

// timeOf reads anything but an RFC 3339 time as missing.
func timeOf(raw json.RawMessage) time.Time {
	at, err := time.Parse(time.RFC3339Nano, stringOf(raw))
	if err != nil {
		return time.Time{}
	}
	return at
}

// SentReceipt is the receipt that came with a resent record, not yet verified, or "".
func (sub *Submission) SentReceipt() string { return string(sub.sent.Receipt) }

// holdsMore reports whether whole has a value, at any depth, that its operational part lacks. Both are objects.
func holdsMore(whole, operational []byte) bool {
	return !bytes.Equal(whole, operational) && hasMore(gjson.ParseBytes(whole), gjson.ParseBytes(operational))
}

func hasMore(whole, operational gjson.Result) (more bool) {
	type member struct {
		key   string
		value gjson.Result
	}
	// Past this many, the rest is taken to hold more, which only stores it whole as well.
	const mostCompared = 64
	kept := make([]member, 0, 16)
	operational.ForEach(func(key, value gjson.Result) bool {
		kept = append(kept, member{key.Str, value})
		return len(kept) < mostCompared
	})
	whole.ForEach(func(key, value gjson.Result) bool {
		i := slices.IndexFunc(kept, func(m member) bool { return m.key == key.Str })
		more = i < 0 || value.IsObject() && hasMore(value, kept[i].value)
		return !more
	})
	return more
}
