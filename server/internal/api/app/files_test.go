package app_test

import (
	"net/http"
	"strings"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestTheAppNeedsNoTokenAndIsAlwaysRevalidated(t *testing.T) {
	s := NewSite(t)
	for path, contentType := range map[string]string{
		"/": "text/html", "/sw.js": "text/javascript", "/manifest.webmanifest": "application/manifest+json",
		"/healthz": "text/plain",
	} {
		res, err := s.Web.Client().Get(s.Web.URL + path)
		Must(t, err)
		res.Body.Close()
		h := res.Header
		if res.StatusCode != http.StatusOK || !strings.HasPrefix(h.Get("Content-Type"), contentType) ||
			!strings.HasPrefix(h.Get("Cache-Control"), "no-") {
			t.Errorf("%s: %d %v", path, res.StatusCode, h)
		}
	}
}
