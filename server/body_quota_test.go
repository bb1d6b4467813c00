package server_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/server/edge"
)

func TestLargeBodiesGiveTheirTurnsBackHoweverTheyEnd(t *testing.T) {
	s := newSite(t)
	padding := strings.Repeat(" ", 3<<20)
	for range 3 {
		s.post("A1", "/sync", "{"+padding).fails(http.StatusBadRequest, "invalid")
		same(t, "status", s.post("A1", "/sync", "{}"+padding).status, http.StatusOK)
	}
}

func TestABodyOfNoStatedLengthPaysOnlyIfItIsLarge(t *testing.T) {
	s := siteBehindProxy(t, edge.Limits{UploadMiB: 1})
	chunked := func(kib int) reply {
		body := "{}" + strings.Repeat(" ", kib<<10)
		start := strings.Replace(head(elsewhere, s.token("A1"), "/sync", 0, ""), "Content-Length: 0", "Transfer-Encoding: chunked", 1)
		return connect(t, s.web.Listener.Addr()).say(fmt.Sprintf("%s%x\r\n%s\r\n0\r\n\r\n", start, len(body), body))
	}
	same(t, "a small one", chunked(15).status, http.StatusOK)
	chunked(600).refusedBy(http.StatusServiceUnavailable, "busy", "--max-upload-memory")
	same(t, "one that fits", chunked(400).status, http.StatusOK)
}

func TestAnAnswerThatRepeatsAHugeIDIsPaidForLikeABody(t *testing.T) {
	s := siteBehindProxy(t, edge.Limits{UploadMiB: 1})
	body := `{"records":[{"id":"` + strings.Repeat("<", 100<<10) + `"}]}`
	s.postFrom(elsewhere, s.token("A1"), "/sync", body).refusedBy(http.StatusServiceUnavailable, "busy", "--max-upload-memory")
}
