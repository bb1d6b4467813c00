package server_test

import (
	"net/http"
	"net/http/httptest"
	"runtime"
	"strings"
	"testing"
)

// allocatedBy counts the whole process, so a test that uses it is not parallel.
func allocatedBy(do func()) int {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	do()
	runtime.ReadMemStats(&after)
	return int(after.TotalAlloc - before.TotalAlloc)
}

// bareSite is served without the check against the API's description, which decodes every body itself.
func bareSite(t *testing.T) *site {
	s := serialSite(t, "prince-georges")
	s.web.Close()
	s.web = httptest.NewServer(s.server)
	return s
}

// filled repeats an item, with commas, to just under a size.
func filled(size int, item string) string {
	return strings.Repeat(item+",", (size-1000)/(len(item)+1)) + item
}

func TestTooManyRecordsAreRefusedWithoutBeingDecodedHoweverTheBodyIsWritten(t *testing.T) {
	s := bareSite(t)
	const size = 4 << 20
	ones, deep := filled(size, "1"), strings.Repeat("[", 100)+strings.Repeat("]", 100)
	s.token("A1")
	for name, body := range map[string]string{
		"as usual":          `{"records":[` + ones + `]}`,
		"a byte-order mark": "\ufeff" + `{"records":[` + ones + `]}`,
		"a leading space":   ` {"records":[` + ones + `]}`,
		"an unknown key":    `{"more":1,"records":[` + ones + `]}`,
		"a repeated key":    `{"records":[],"records":[` + ones + `]}`,
		"many repeats":      `{` + filled(size-4000, `"records":[`+filled(1900, "1")+`]`) + `,"records":[` + strings.Repeat("1,", 500) + `1]}`,
		"another case":      `{"RECORDS":[` + ones + `]}`,
		"an escaped key":    `{"\u0072ecords":[` + ones + `]}`,
		"a deep record":     `{"records":[` + deep + "," + ones + `]}`,
	} {
		var detail string
		allocated := allocatedBy(func() { detail = s.post("A1", "/sync", body).fails(http.StatusRequestEntityTooLarge, "too_large") })
		if allocated > 8*size || !strings.Contains(detail, "500 records") {
			t.Errorf("%s: %d MiB for %q", name, allocated>>20, detail)
		}
	}
}

func TestAnUnusualBatchIsReadLikeAnyOther(t *testing.T) {
	s := newSite(t)
	for _, body := range []string{"\ufeff" + `{"records":[1, {"a":[2]} ]}`, ` {"more":1,"Records":[3,4,5],"records": [ 1,{"a":[2]}]}`} {
		same(t, "receipts", len(decoded[syncReply](s.post("A1", "/sync", body)).Receipts), 2)
	}
	same(t, "receipts for null", len(decoded[syncReply](s.post("A1", "/sync", `{"records":null}`)).Receipts), 0)
	detail := s.post("A1", "/sync", `{"records":"1"}`).fails(http.StatusBadRequest, "invalid")
	same(t, "the mistake", detail, `"records" cannot be a JSON string.`)
}

func TestADeepRecordThatWouldSwellWhenFoldedIsRefused(t *testing.T) {
	s := newSite(t)
	deep := strings.Repeat("[", 100) + `"` + strings.Repeat("<", 2<<20) + `"` + strings.Repeat("]", 100)
	s.post("A1", "/sync", `{"records":[`+deep+`]}`).fails(http.StatusRequestEntityTooLarge, "too_large")
}

func TestABodyOfTooManyValuesIsRefusedWithoutBeingDecoded(t *testing.T) {
	s := bareSite(t)
	for _, c := range []struct{ who, path, body string }{
		{"dispatcher", "/advice/dispatch", `{"candidates":[` + filled(1<<20, "{}") + `]}`},
		{"feed", "/cad/messages", "<a " + strings.Repeat("b ", 2<<20-10) + "/>"},
		{"admin", "/roster", `{"units":[` + filled(8<<20, "1") + `]}`},
	} {
		s.token(c.who)
		allocated := allocatedBy(func() { s.post(c.who, c.path, c.body).fails(http.StatusRequestEntityTooLarge, "too_large") })
		if allocated > 16*len(c.body) {
			t.Errorf("%s: %d MiB", c.path, allocated>>20)
		}
	}
}

func TestTheLargestHonestQuestionIsAnswered(t *testing.T) {
	s := newSite(t)
	const candidate = `{"unit":"A,[{\"1","type":"bls","minutes":1,"first_due":true,"nearby":true,"station":"1","driver_only":false}`
	body := `{"determinant":"10D1","candidates":[` + strings.Repeat(candidate+",", 1999) + candidate + `]}`
	same(t, "status", s.post("dispatcher", "/advice/dispatch", body).status, http.StatusOK)
}
