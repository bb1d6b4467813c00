package records

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/internal/api"
)

func FuzzABatchIsReadAsEncodingJSONReadsIt(f *testing.F) {
	for _, seed := range []string{
		`{"cursor":"1.a","records":[1, {"a":"]"} ,"x",null,[[]]],"hold_if_restored":true}`,
		` {"RECORDS":[1],"records":[ true,-2e1 ]}`,
		`{"records":[1],"records":null}`, `{"records":[1,]}`, `{"records":["`, `{"records":{}}`,
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, body []byte) {
		var want struct {
			Records []json.RawMessage
			Cursor  string
			Hold    bool `json:"hold_if_restored"`
		}
		wantErr := api.DecodeJSON(domain.FoldDeep(body), &want)
		got, err := decodeBatch(body, api.MaxBatchBytes)
		if got.Records.overfull() || got.Kind != nil {
			return
		}
		if (err == nil) != (wantErr == nil) ||
			err == nil && fmt.Sprintf("%q", got.Records) != fmt.Sprintf("%q", want.Records) {
			t.Errorf("got %q (%v), want %q (%v)", got.Records, err, want.Records, wantErr)
		}
	})
}
