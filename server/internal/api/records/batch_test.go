package records_test

import (
	"net/http"
	"strings"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestAnUnusualBatchIsReadLikeAnyOther(t *testing.T) {
	s := NewSite(t)
	for _, body := range []string{
		"\ufeff" + `{"records":[1, {"a":[2]} ]}`, ` {"more":1,"Records":[3,4,5],"records": [ 1,{"a":[2]}]}`,
	} {
		Same(t, "receipts", len(Decoded[SyncReply](s.Post("A1", "/sync", body)).Receipts), 2)
	}
	Same(t, "receipts for null", len(Decoded[SyncReply](s.Post("A1", "/sync", `{"records":null}`)).Receipts), 0)
	detail := s.Post("A1", "/sync", `{"records":"1"}`).Fails(http.StatusBadRequest, "invalid")
	Same(t, "the mistake", detail, `"records" cannot be a JSON string.`)
}

func TestADeepRecordThatWouldSwellWhenFoldedIsRefused(t *testing.T) {
	s := NewSite(t)
	deep := strings.Repeat("[", 100) + `"` + strings.Repeat("<", 2<<20) + `"` + strings.Repeat("]", 100)
	s.Post("A1", "/sync", `{"records":[`+deep+`]}`).Fails(http.StatusRequestEntityTooLarge, "too_large")
}
