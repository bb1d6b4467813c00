package openapitest_test

import (
	"cmp"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/server/openapi"
	"github.com/surgeline/surgeline/server/openapi/openapitest"
)

func read(t *testing.T) *openapitest.Description {
	document, err := openapi.Document()
	if err != nil {
		t.Fatal(err)
	}
	d, err := openapitest.New(document)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

type exchange struct {
	request, sent     string
	status            int
	contentType, body string
}

// complaint is what Watch says of a server that answers so.
func (x exchange) complaint(d *openapitest.Description) (said string) {
	method, path, _ := strings.Cut(x.request, " ")
	d.Watch(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		_, _ = io.Copy(io.Discard, r.Body)
		w.Header().Set("Content-Type", cmp.Or(x.contentType, "application/json"))
		w.WriteHeader(x.status)
		fmt.Fprint(w, x.body)
	}), func(err error) { said = err.Error() }).ServeHTTP(httptest.NewRecorder(), httptest.NewRequest(method, "/api/v1"+path, strings.NewReader(x.sent)))
	return said
}

const (
	problem = "application/problem+json"
	page    = `{"records": [{"id": "1", "seq": 1, "kind": "incident.opened", "at": "2026-01-05T14:00:00Z", "received_at": "2026-01-05T14:00:00Z",
		"author": "CAD", "role": "feed", "result": "stored", "flags": [], "data": {"incident": "C"}}]}`
	tiles = `{"tiles": "", "attribution": ""}`
)

func pageWith(old, replacement string) exchange {
	return exchange{"GET /records", "", 200, "", strings.Replace(page, old, replacement, 1)}
}

func TestWhatIsNotDescribedIsCaught(t *testing.T) {
	d := read(t)
	refusal := func(code string) string {
		return `{"status": 400, "code": "` + code + `", "title": "", "detail": "No."}`
	}
	for want, x := range map[string]exchange{
		"/records/0/shoe':":           pageWith(`"seq"`, `"shoe": 9, "seq"`),
		"/data/location':":            pageWith(`"incident": "C"`, `"incident": "C", "location": "1 Example Street"`),
		"missing property 'seq'":      pageWith(`"seq": 1,`, ""),
		"got null, want array":        pageWith(`[]`, "null"),
		"/result': value must be":     pageWith("stored", "kept"),
		"is not valid date-time":      pageWith("T14:00:00Z", ""),
		"it is not JSON":              pageWith("]}", ""),
		"route is not described":      {"GET /shoes", "", 200, "", "{}"},
		"status is not described":     {"GET /records", "", 410, problem, refusal("erased")},
		"/code': value must be":       {"GET /records", "", 400, problem, refusal("bad_shoes")},
		"it has no Retry-After":       {"GET /records", "", 429, problem, refusal("slow_down")},
		`content type "text/html"`:    {"GET /records", "", 200, "text/html", page},
		`parameter "before"`:          {"GET /records?before=9", "", 200, "", page},
		"/zoom':":                     {"POST /map", `{"zoom": 3}`, 200, "", tiles},
		"missing properties 'kind', ": {"GET /log.jsonl", "", 200, "application/jsonl", `{"id": "1"}` + "\n"},
	} {
		if got := x.complaint(d); !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if unseen := d.Unseen(); len(unseen) != len(d.Operations) {
		t.Errorf("only these are unseen: %v", unseen)
	}
}

func TestWhatIsDescribedPassesAndIsCountedAsSeen(t *testing.T) {
	d := read(t)
	if got := pageWith("", "").complaint(d); got != "" || slices.Contains(d.Unseen(), "GET /records") {
		t.Errorf("got %q, and these unseen: %v", got, d.Unseen())
	}
}
