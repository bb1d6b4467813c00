package api_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strings"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestABodyOfTooManyValuesIsRefusedWithoutBeingDecoded(t *testing.T) {
	s := BareSite(t)
	for _, c := range []struct{ who, path, body string }{
		{"dispatcher", "/advice/dispatch", `{"candidates":[` + Filled(1<<20, "{}") + `]}`},
		{"feed", "/cad/messages", "<a " + strings.Repeat("b ", 2<<20-10) + "/>"},
		{"admin", "/roster", `{"units":[` + Filled(8<<20, "1") + `]}`},
	} {
		s.Token(c.who)
		allocated := AllocatedBy(func() {
			s.Post(c.who, c.path, c.body).Fails(http.StatusRequestEntityTooLarge, "too_large")
		})
		if allocated > 16*len(c.body) {
			t.Errorf("%s: %d MiB", c.path, allocated>>20)
		}
	}
}

func TestTheLargestHonestQuestionIsAnswered(t *testing.T) {
	s := NewSite(t)
	const candidate = `{"unit":"A,[{\"1","type":"bls","minutes":1,"first_due":true,"nearby":true,"station":"1","driver_only":false}`
	body := `{"determinant":"10D1","candidates":[` + strings.Repeat(candidate+",", 1999) + candidate + `]}`
	Same(t, "status", s.Post("dispatcher", "/advice/dispatch", body).Status, http.StatusOK)
}

func TestJSONNestedTooDeepCostsOnlyItself(t *testing.T) {
	s := NewSite(t)
	deep := func(n int) string { return strings.Repeat("[", n) + strings.Repeat("]", n) }
	if detail := s.Post("admin", "/map", `{"more":`+deep(64)+`}`).Fails(http.StatusBadRequest,
		"invalid"); !strings.Contains(detail, "64") {
		t.Error(detail)
	}
	encoded, err := json.Marshal(Data{"records": []Data{
		s.Record("unit.status", Data{"unit": "A1", "status": "on_scene", "more": "DEEP"}), s.Status("A1", "en_route"),
	}})
	Must(t, err)
	got := Decoded[SyncReply](s.Post("A1", "/sync",
		strings.Replace(string(encoded), `"DEEP"`, deep(50_000), 1))).Receipts
	Same(t, "receipts", fmt.Sprint(got[0].Result, " ", got[0].Code, " ", got[1].Result), "review invalid stored")
}
