package domain

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"time"
	"unsafe"

	"github.com/tidwall/gjson"
)

// wire is a record's members as they were sent. It reads them as encoding/json would: in any case, and the last of two.
type wire struct {
	raw                                   []byte
	readable, tooDeep                     bool
	id, kind, at, data, deviceAt, receipt string
	// dataAt is where data stands in raw.
	dataAt int
}

// inPlace reads JSON without the copy that gjson.ParseBytes makes, so text must not change while the result is in use.
func inPlace(text []byte) gjson.Result {
	return gjson.Parse(unsafe.String(unsafe.SliceData(text), len(text)))
}

func readWire(raw []byte) (w wire) {
	w.raw = raw
	whole := inPlace(raw)
	valid := gjson.ValidBytes
	if w.tooDeep = TooDeep(raw); w.tooDeep {
		valid = json.Valid // It does not recurse.
	}
	if w.readable = valid(raw) && (whole.IsObject() || whole.Type == gjson.Null); !w.readable {
		return w
	}
	names, places := [...]string{"id", "kind", "at", "data", "device_at", "receipt"}, [...]*string{&w.id, &w.kind, &w.at, &w.data, &w.deviceAt, &w.receipt}
	whole.ForEach(func(key, value gjson.Result) bool {
		if i := slices.IndexFunc(names[:], func(name string) bool { return strings.EqualFold(name, key.Str) }); i >= 0 {
			if *places[i] = value.Raw; names[i] == "data" {
				w.dataAt = value.Index
			}
		}
		return true
	})
	return w
}

func (w *wire) record() Record {
	end := w.dataAt + len(w.data)
	return Record{ID: stringOf(w.id), Kind: stringOf(w.kind), At: timeOf(w.at), Data: w.raw[w.dataAt:end:end]}
}

// stringOf reads anything but a string as missing. It keeps no hold on the rest of the record.
func stringOf(raw string) string {
	if value := gjson.Parse(raw); value.Type == gjson.String && plain(raw) {
		return strings.Clone(value.Str)
	}
	var text string
	_ = json.Unmarshal([]byte(raw), &text)
	return text
}

func timeOf(raw string) time.Time {
	at, err := time.Parse(time.RFC3339Nano, gjson.Parse(raw).Str)
	if err != nil {
		return time.Time{}
	}
	return at
}

// plain reports whether encoding/json would write a string just as it was sent.
func plain(raw string) bool {
	for i := range len(raw) {
		if c := raw[i]; c > '~' || c == '\\' || c == '<' || c == '>' || c == '&' {
			return false
		}
	}
	return true
}

// SentReceipt is the receipt that came with a resent record, not yet verified, or "".
func (sub *Submission) SentReceipt() string { return sub.wire.receipt }

// holdsMore reports whether whole has a value, at any depth, that its operational part lacks. Both are objects.
func holdsMore(whole, operational []byte) bool {
	return !bytes.Equal(whole, operational) && hasMore(inPlace(whole), inPlace(operational))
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
