package health_test

import (
	"net/http"
	"strings"
	"testing"
	"time"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestAFullDiskIsNamedAndReadinessReturnsWithNoTraffic(t *testing.T) {
	s := NewSite(t)
	admin := s.Token("admin")
	long := s.Record("shortform.completed",
		Data{"patient": "P", "form": Data{"chief_complaint": strings.Repeat("x", 200<<10)}})
	s.Token("A1")
	Same(t, "ready", s.Fetch("", "/readyz").Status, http.StatusOK)
	_, err := s.Folder.Write.Exec(`PRAGMA max_page_count = 1`) // SQLite takes this as the file's present size.
	Must(t, err)

	s.Post("A1", "/sync", Data{"records": []Data{long}}).RefusedBy(http.StatusServiceUnavailable, "unavailable",
		"disk is full.")
	s.Fetch("", "/readyz").RefusedBy(http.StatusServiceUnavailable, "unavailable", "disk is full.")
	Same(t, "alive", s.Fetch("", "/healthz").Status, http.StatusOK)
	s.Fetch(admin, "/metrics").Shows("surgeline_ready 0", `surgeline_refusals_total{code="unavailable"} 2`)

	_, err = s.Folder.Write.Exec(`PRAGMA max_page_count = 1000000`)
	Must(t, err)
	for patience := time.Now().Add(time.Minute); s.Fetch("",
		"/readyz").Status != http.StatusOK; s.Clock.Set(s.Clock.Now().Add(time.Second)) {
		if time.Now().After(patience) {
			t.Fatal("it never became ready")
		}
	}
}

func TestMetricsTellOfTheSurgeAndNameNobody(t *testing.T) {
	const scraper = "the-scrapers-own-token"
	s := NewSite(t)
	s.Restart(func() { s.Options.MetricsToken = scraper })
	s.CommitUnits(9)
	s.WaitAtHospital("A1", "Zzyzxandra")
	s.Watch("A1")
	s.Get("officer", "/patients/PA1")
	s.Request(scraper, http.MethodGet, "/state", nil).Fails(http.StatusUnauthorized, "bad_token")
	s.Fetch(scraper+"x", "/metrics").Fails(http.StatusUnauthorized, "bad_token")
	s.Fetch("", "/Zzyzxandra").Fails(http.StatusNotFound, "not_found")

	scraped := s.Fetch(scraper, "/metrics")
	scraped.Shows(
		`surgeline_level{level="`+s.State("officer").Level.ID+`"} 1`, `surgeline_level{level="normal"} 0`,
		`surgeline_units{status="committed"} 9`, `surgeline_units{status="available"} 1`,
		`surgeline_sockets{role="crew"} 1`,
		`surgeline_request_seconds_count{route="GET /patients/:id"} 1`, `surgeline_refusals_total{code="bad_token"} 2`,
		`surgeline_notices{state="waiting"} 0`, "surgeline_commit_failures_total 0", "surgeline_ready 1",
	)
	if scraped.Mentions("Zzyzxandra") || scraped.Mentions("A1") || !scraped.Mentions("go_goroutines") {
		t.Errorf("%s", scraped.Body)
	}
}
