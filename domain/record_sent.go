package domain

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"time"

	"github.com/tidwall/gjson"
)

// sentRecord is the JSON of each of a record's members, as it was sent. They are read separately, so that one of the
// wrong type does not hide the others.
type sentRecord struct {
	raw []byte
	// readable is false if raw is not a JSON object, or null.
	readable                              bool
	id, kind, at, data, deviceAt, receipt string
}

// readSentRecord matches members' names as encoding/json does, since stored digests depend on that: it ignores case,
// and takes the last of two with one name.
func readSentRecord(raw []byte) sentRecord {
	whole := gjson.ParseBytes(raw)
	sent := sentRecord{raw: raw, readable: json.Valid(raw) && (whole.IsObject() || whole.Type == gjson.Null)}
	if !sent.readable {
		return sent
	}
	whole.ForEach(func(key, value gjson.Result) bool {
		switch name := key.Str; {
		case strings.EqualFold(name, "id"):
			sent.id = value.Raw
		case strings.EqualFold(name, "kind"):
			sent.kind = value.Raw
		case strings.EqualFold(name, "at"):
			sent.at = value.Raw
		case strings.EqualFold(name, "data"):
			sent.data = value.Raw
		case strings.EqualFold(name, "device_at"):
			sent.deviceAt = value.Raw
		case strings.EqualFold(name, "receipt"):
			sent.receipt = value.Raw
		}
		return true
	})
	return sent
}

func (sent *sentRecord) record() Record {
	return Record{ID: stringOf(sent.id), Kind: stringOf(sent.kind), At: timeOf(sent.at), Data: []byte(sent.data)}
}

// stringOf reads anything but a string as missing. It copies, so that the state does not keep the whole record alive.
func stringOf(raw string) string {
	if !strings.HasPrefix(raw, `"`) {
		return ""
	}
	return strings.Clone(decodeString(raw))
}

// timeOf reads anything but an RFC 3339 time as missing.
func timeOf(raw string) time.Time {
	at, err := time.Parse(time.RFC3339Nano, gjson.Parse(raw).Str)
	if err != nil {
		return time.Time{}
	}
	return at
}

// SentReceipt is the receipt that came with a resent record, not yet verified, or "".
func (sub *Submission) SentReceipt() string { return sub.sent.receipt }

// holdsMore reports whether whole has a value, at any depth, that its operational part lacks. Both are objects.
func holdsMore(whole, operational []byte) bool {
	return !bytes.Equal(whole, operational) && hasMore(gjson.ParseBytes(whole), gjson.ParseBytes(operational))
}

func hasMore(whole, operational gjson.Result) (more bool) {
	type member struct {
		key   string
		value gjson.Result
	}
	// Any member past this many counts as extra. That is safe: it only has the whole record stored as text too.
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
