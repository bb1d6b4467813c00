package api_test

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/surgeline/surgeline/server/edge"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestLargeBodiesGiveTheirTurnsBackHoweverTheyEnd(t *testing.T) {
	s := NewSite(t)
	padding := strings.Repeat(" ", 3<<20)
	for range 3 {
		s.Post("A1", "/sync", "{"+padding).Fails(http.StatusBadRequest, "invalid")
		Same(t, "status", s.Post("A1", "/sync", "{}"+padding).Status, http.StatusOK)
	}
}

func TestABodyOfNoStatedLengthPaysOnlyIfItIsLarge(t *testing.T) {
	s := SiteBehindProxy(t, edge.Limits{UploadMiB: 1})
	chunked := func(kib int) Reply {
		body := "{}" + strings.Repeat(" ", kib<<10)
		start := strings.Replace(RequestHead(Elsewhere, s.Token("A1"), "/sync", 0, ""), "Content-Length: 0",
			"Transfer-Encoding: chunked", 1)
		return Connect(t, s.Web.Listener.Addr()).Say(fmt.Sprintf("%s%x\r\n%s\r\n0\r\n\r\n", start, len(body), body))
	}
	Same(t, "a small one", chunked(15).Status, http.StatusOK)
	chunked(600).RefusedBy(http.StatusServiceUnavailable, "busy", "--max-upload-memory")
	Same(t, "one that fits", chunked(400).Status, http.StatusOK)
}

func TestAnAnswerThatRepeatsAHugeIDIsPaidForLikeABody(t *testing.T) {
	s := SiteBehindProxy(t, edge.Limits{UploadMiB: 1})
	body := `{"records":[{"id":"` + strings.Repeat("<", 100<<10) + `"}]}`
	s.PostFrom(Elsewhere, s.Token("A1"), "/sync", body).RefusedBy(http.StatusServiceUnavailable, "busy",
		"--max-upload-memory")
}
