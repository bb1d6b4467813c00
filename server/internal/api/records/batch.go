package records

import (
	"encoding/json"

	"github.com/labstack/echo/v4"
	"github.com/tidwall/gjson"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
)

// batch is what a device sends to a sync, or for review.
type batch struct {
	Cursor  string     `json:"cursor"`
	Records recordList `json:"records"`
	// Hold asks that nothing be stored if the server has been restored. The device then resends what the restore lost,
	// such as its crew's sign-on, before its new records are judged.
	Hold bool `json:"hold_if_restored"`
	// Kind is here only to notice a record that was sent by itself.
	Kind json.RawMessage `json:"kind"`
}

// batchLimits is the most that a route takes in one request. No route takes more than maxSyncRecords.
type batchLimits struct {
	records int
	bytes   int64
}

// readBatch reads a batch within its limits. A record that is nested too deep fails by itself, later.
func readBatch(c echo.Context, limits batchLimits) (batch, error) {
	body, err := api.ReadWeighted(c, limits.bytes, api.BatchWeight)
	if err != nil {
		return batch{}, err
	}
	b, err := decodeBatch(body, limits.bytes)
	if len(b.Records) > limits.records {
		return batch{}, api.TooLarge("A request here takes at most %d records, and this has more.", limits.records)
	}
	return b, err
}

// decodeBatch reads a body of any shape, and says what is wrong with it.
func decodeBatch(body []byte, limit int64) (b batch, err error) {
	folded := domain.FoldDeep(body)
	// Folding escapes what is too deep, which can make it six times as long.
	if int64(len(folded)) > 2*limit {
		return b, api.BodyTooLarge(limit)
	}
	err = api.DecodeJSON(folded, &b)
	if err == nil && b.Kind != nil && b.Records == nil {
		err = api.BadRequest(`Nothing was stored: a record goes in a list, as {"records": […]}.`)
	}
	return b, err
}

// recordList stops at one record more than maxSyncRecords, which is enough to refuse it by. A body of two million
// tiny records would otherwise take over a hundred megabytes.
type recordList []json.RawMessage

func (l recordList) overfull() bool { return len(l) > maxSyncRecords }

// UnmarshalJSON is given valid JSON by encoding/json.
func (l *recordList) UnmarshalJSON(text []byte) error {
	if text[0] != '[' {
		return json.Unmarshal(text, (*[]json.RawMessage)(l)) // It is null, or a mistake for encoding/json to describe.
	}
	if *l == nil {
		*l = recordList{}
	}
	*l = (*l)[:0] // A body may repeat the key, and the last list stands.
	gjson.ParseBytes(text).ForEach(func(_, record gjson.Result) bool {
		*l = append(*l, json.RawMessage(record.Raw))
		return !l.overfull()
	})
	return nil
}
