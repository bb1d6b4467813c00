package api_test

import (
	"strings"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestNoReplyMayRunAnythingButTheAppsOwnFiles(t *testing.T) {
	s := NewSite(t)
	for path, want := range map[string]string{
		"/": "default-src 'self';", "/sw.js": "default-src 'self';", "/api/v1/about": "default-src 'none';",
		"/nothing": "default-src 'none';",
	} {
		h := s.Fetch("", path).Header
		policy := h.Get("Content-Security-Policy")
		if !strings.HasPrefix(policy, want) || strings.Contains(policy, "unsafe") ||
			!strings.Contains(policy, "frame-ancestors 'none'") || h.Get("X-Content-Type-Options") != "nosniff" {
			t.Errorf("%s: %v", path, h)
		}
	}
}
