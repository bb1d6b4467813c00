package server_test

import (
	"net/http"
	"strings"
	"testing"
	"time"
)

// fetch gets a path from the root, outside the API.
func (s *site) fetch(token, path string) reply { return s.exchange(token, http.MethodGet, path, nil) }

func TestAFullDiskIsNamedAndReadinessReturnsWithNoTraffic(t *testing.T) {
	s := newSite(t)
	admin := s.token("admin")
	long := s.record("shortform.completed", data{"patient": "P", "form": data{"chief_complaint": strings.Repeat("x", 200<<10)}})
	s.token("A1")
	same(t, "ready", s.fetch("", "/readyz").status, http.StatusOK)
	_, err := s.Folder.Write.Exec(`PRAGMA max_page_count = 1`) // SQLite takes this as the file's present size.
	must(t, err)

	s.post("A1", "/sync", data{"records": []data{long}}).refusedBy(http.StatusServiceUnavailable, "unavailable", "disk is full.")
	s.fetch("", "/readyz").refusedBy(http.StatusServiceUnavailable, "unavailable", "disk is full.")
	same(t, "alive", s.fetch("", "/healthz").status, http.StatusOK)
	s.fetch(admin, "/metrics").shows("surgeline_ready 0", `surgeline_refusals_total{code="unavailable"} 2`)

	_, err = s.Folder.Write.Exec(`PRAGMA max_page_count = 1000000`)
	must(t, err)
	for patience := time.Now().Add(time.Minute); s.fetch("", "/readyz").status != http.StatusOK; s.clock.Set(s.clock.Now().Add(time.Second)) {
		if time.Now().After(patience) {
			t.Fatal("it never became ready")
		}
	}
}

func (r reply) shows(lines ...string) {
	r.t.Helper()
	for _, line := range lines {
		if !r.mentions("\n" + line + "\n") {
			r.t.Errorf("no line %s in %s", line, r.body)
		}
	}
}

func TestMetricsTellOfTheSurgeAndNameNobody(t *testing.T) {
	const scraper = "the-scrapers-own-token"
	s := newSite(t)
	s.restart(func() { s.options.MetricsToken = scraper })
	s.commit(9)
	s.waiting("A1", "Zzyzxandra")
	s.watch("A1")
	s.get("officer", "/patients/PA1")
	s.request(scraper, http.MethodGet, "/state", nil).fails(http.StatusUnauthorized, "bad_token")
	s.fetch(scraper+"x", "/metrics").fails(http.StatusUnauthorized, "bad_token")
	s.fetch("", "/Zzyzxandra").fails(http.StatusNotFound, "not_found")

	scraped := s.fetch(scraper, "/metrics")
	scraped.shows(
		`surgeline_level{level="`+s.state("officer").Level.ID+`"} 1`, `surgeline_level{level="normal"} 0`,
		`surgeline_units{status="committed"} 9`, `surgeline_units{status="available"} 1`, `surgeline_sockets{role="crew"} 1`,
		`surgeline_request_seconds_count{route="GET /patients/:id"} 1`, `surgeline_refusals_total{code="bad_token"} 2`,
		`surgeline_notices{state="waiting"} 0`, "surgeline_commit_failures_total 0", "surgeline_ready 1",
	)
	if scraped.mentions("Zzyzxandra") || scraped.mentions("A1") || !scraped.mentions("go_goroutines") {
		t.Errorf("%s", scraped.body)
	}
}
