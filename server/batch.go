package server

import (
	"bytes"
	"encoding/json"
	"slices"
	"unsafe"

	"github.com/labstack/echo/v4"
	"github.com/tidwall/gjson"

	"github.com/surgeline/surgeline/domain"
)

// batch is what a device sends to a sync, or for review.
type batch struct {
	Cursor  string     `json:"cursor"`
	Records recordList `json:"records"`
	// Hold keeps new records from being judged before the older ones that a restore lost, such as their author's sign-on.
	Hold bool `json:"hold_if_restored"`
	// Kind is here only to notice a record that was sent by itself.
	Kind json.RawMessage `json:"kind"`
}

// batchLimits is the most that a route takes in one request. No route takes more than maxSyncRecords.
type batchLimits struct {
	records int
	bytes   int64
}

// readBatch lets a record that is nested too deep fail alone.
func readBatch(c echo.Context, limits batchLimits) (batch, error) {
	body, err := readWeighed(c, limits.bytes, batchWeight)
	if err != nil {
		return batch{}, err
	}
	var b batch
	if !b.split(body) {
		b, err = decodeBatch(body, limits.bytes)
	}
	if len(b.Records) > limits.records {
		return batch{}, tooLarge("A request here takes at most %d records, and this has more.", limits.records)
	}
	return b, err
}

// decodeBatch reads a body of any shape, and says what is wrong with it.
func decodeBatch(body []byte, limit int64) (b batch, err error) {
	folded := domain.FoldDeep(body)
	// Folding escapes what is too deep, which can make it six times as long.
	if int64(len(folded)) > 2*limit {
		return b, oversize(limit)
	}
	err = decodeJSON(folded, &b)
	if err == nil && b.Kind != nil && b.Records == nil {
		err = badRequest(`Nothing was stored: a record goes in a list, as {"records": […]}.`)
	}
	return b, err
}

// recordList holds at most one record more than maxSyncRecords, which is enough to refuse it by.
type recordList []json.RawMessage

func (l recordList) overfull() bool { return len(l) > maxSyncRecords }

// usualRecordBytes is a little less than a status change takes.
const usualRecordBytes = 200

// fill gives each item of a list as a part of the text that it stands in.
func (l *recordList) fill(text []byte, list gjson.Result) {
	if *l == nil {
		*l = make(recordList, 0, min(len(list.Raw)/usualRecordBytes+1, maxSyncRecords))
	}
	*l = (*l)[:0]
	list.ForEach(func(_, record gjson.Result) bool {
		*l = append(*l, text[record.Index:][:len(record.Raw):len(record.Raw)])
		return !l.overfull()
	})
}

// UnmarshalJSON keeps parts of text. That is safe under json.Unmarshal, which passes a part of the body itself.
func (l *recordList) UnmarshalJSON(text []byte) error {
	if text[0] != '[' {
		return json.Unmarshal(text, (*[]json.RawMessage)(l)) // It is null, or a mistake for encoding/json to word.
	}
	l.fill(text, parseInPlace(text))
	return nil
}

// parseInPlace makes no copy, so text must not change while the result is in use.
func parseInPlace(text []byte) gjson.Result {
	return gjson.Parse(unsafe.String(unsafe.SliceData(text), len(text)))
}

// split reads a body of the usual shape, or as much of one as shows that it has too many records. Anything else is
// left to decodeBatch.
func (b *batch) split(body []byte) (usual bool) {
	if !bytes.HasPrefix(body, []byte("{")) {
		return false
	}
	usual = true
	parseInPlace(body).ForEach(func(key, value gjson.Result) bool {
		switch {
		case key.Str == "cursor" && value.Type == gjson.String:
			b.Cursor = value.Str
		case key.Str == "hold_if_restored" && value.IsBool():
			b.Hold = value.Bool()
		case key.Str == "records" && value.IsArray() && b.Records == nil:
			b.Records.fill(body, value)
			usual = !slices.ContainsFunc(b.Records, func(raw json.RawMessage) bool { return domain.TooDeep(raw) })
		default:
			usual = false
		}
		return usual && !b.Records.overfull()
	})
	// The check of the whole recurses, so it comes after the records are known to be shallow.
	return b.Records.overfull() || usual && gjson.ValidBytes(body)
}
