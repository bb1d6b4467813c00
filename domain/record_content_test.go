package domain_test

import (
	"encoding/json"
	"testing"

	"github.com/surgeline/surgeline/domain"
)

// contentByTheBook is how every stored digest was made.
func contentByTheBook(raw []byte, sub domain.Submission) []byte {
	var c struct {
		ID   any `json:"id"`
		Kind any `json:"kind"`
		At   any `json:"at"`
		Data any `json:"data"`
	}
	if json.Unmarshal(raw, &c) != nil {
		return raw
	}
	if sub.ID != "" {
		c.ID = sub.ID
	}
	if !sub.At.IsZero() {
		c.At = sub.At
	}
	written, _ := json.Marshal(c)
	return written
}

func FuzzARecordHasTheContentThatStoredDigestsWereMadeFrom(f *testing.F) {
	const head = `{"id":"0193A6F0-0000-7000-8000-000000000001","kind":"unit.status","at":"2026-01-05T09:03:00.50-05:00",`
	for _, seed := range []string{
		head + `"data":{"unit":"A1","status":"available"}}`,
		head + `"data":{ "b":[1, 2.50,-0,1e2,12345678901234567890,[ ],{ }], "a":null,"c":true}}`,
		head + `"data":{"z":"<é\u00e9\ud83d>&\u2028","a":{"k":1,"k":2},"\u0062":1,"":{"a":{"a":{"a":{"b":1,"a":2}}}}}}`,
		head + `"data":{"n":1e999}}`,
		head + `"Data":{"a":1},"DATA":[2],"\u212aind":"x"}`,
		"{\"id\":7,\"at\":\"soon\",\"kind\":\"\xff\"}", ` null `, `[1]`, `"text"`, `{"id":`, ``,
		head + `"data":["\"\\\/\b\f\n\r\t\u0000\u001f\u007f\u2029\ud83d\ude00\ude00\ud83d\u0041\ud83d\n\uFFFD", "` + "\x7f\u2028\xed\xa0\x80" + `"]}`,
		head + `"data":[-1,-0.0,1e-6,9.9e-7,1e20,1e21,1E+2,1e-400,0.1234567890123456789,9007199254740993]}`,
		head + `"data":{"a":1e999,"a":1}}`,
		head + `"data": { "<":1, "=" : [ {"b":false,"\u0061":null,"a":{}} ], ";":3,"\ud800":4,"\ufffd":5}}`,
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, raw []byte) {
		sub := domain.Read(raw)
		same(t, "content", string(sub.AppendContent(nil)), string(contentByTheBook(raw, sub)))
	})
}
