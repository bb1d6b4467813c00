package sync_test

import (
	"encoding/json"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

func TestAReceiptIsWrittenAsEncodingJSONWouldWriteIt(t *testing.T) {
	for _, change := range []func(*sync.Receipt){
		func(*sync.Receipt) {},
		func(r *sync.Receipt) { r.ID = "<\"é\n\\>" },
		func(r *sync.Receipt) { r.Repeat = true },
		func(r *sync.Receipt) { r.Flags = nil },
		func(r *sync.Receipt) { r.Flags = []domain.Code{domain.NotHolder} },
		func(r *sync.Receipt) { r.Result, r.Code, r.Message = domain.Review, domain.Invalid, "No." },
		func(r *sync.Receipt) { r.ReceivedAt = r.ReceivedAt.Truncate(time.Second) },
	} {
		r := sync.Receipt{
			ID: "0193a6f0-0000-7000-8000-000000000001", Seq: 812, Verdict: domain.Verdict{Result: domain.Stored, Flags: []domain.Code{}},
			ReceivedAt: time.Date(2026, 1, 5, 14, 3, 0, 120_000, time.UTC), Signature: "a-_Z",
		}
		change(&r)
		want, err := json.Marshal(r)
		if got := r.AppendJSON(nil); err != nil || string(got) != string(want) {
			t.Errorf("got %s, want %s (%v)", got, want, err)
		}
	}
}
