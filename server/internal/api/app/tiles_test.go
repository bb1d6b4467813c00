package app_test

import (
	"bytes"
	"fmt"
	"net/http"
	"strings"
	"testing"

	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestTheMapHasNoTilesUntilAnAdminNamesAnHTTPSAddress(t *testing.T) {
	s := NewSite(t)
	Same(t, "at first", Decoded[Data](s.Get("chief", "/map"))["tiles"], "")
	s.Post("admin", "/map", Data{"tiles": "http://tiles.example/{z}/{x}/{y}.png"}).Fails(http.StatusBadRequest,
		"invalid")
	Decoded[Data](s.Post("admin", "/map", Data{"tiles": "https://tiles.example/{z}/{x}/{y}.png"}))
	Same(t, "afterwards", Decoded[Data](s.Get("chief", "/map"))["tiles"], "https://tiles.example/{z}/{x}/{y}.png")
}

func otherImages(s *Site) string {
	_, images, _ := strings.Cut(s.Fetch("", "/").Header.Get("Content-Security-Policy"), "img-src 'self' data: blob:")
	images, _, _ = strings.Cut(images, ";")
	return strings.TrimSpace(images)
}

func TestImagesComeFromNoOtherHostThanTheTiles(t *testing.T) {
	s := NewSite(t)
	Same(t, "at first", otherImages(s), "")
	for _, c := range []struct{ host, want string }{
		{"{s}.tile.example.org", "https://*.tile.example.org"},
		{"map.eu{s}-a.example.org", "https://*.example.org"},
		{"[2001:db8::1]", "https:"},
		{"tiles.example; script-src *", "https:"},
		{"GIS.example.org:8443", "https://GIS.example.org:8443"},
	} {
		Decoded[Data](s.Post("admin", "/map", Data{"tiles": "https://" + c.host + "/{z}/{x}/{y}.png?key=secret"}))
		Same(t, c.host, otherImages(s), c.want)
	}
	s.Restart(func() {})
	Same(t, "after a restart", otherImages(s), "https://GIS.example.org:8443")
	Decoded[Data](s.Post("admin", "/map", Data{"tiles": ""}))
	Same(t, "with none again", otherImages(s), "")
}

func TestANewTileHostMakesInstalledAppsFetchThePageAgainAndNothingElse(t *testing.T) {
	s := NewSite(t)
	page, worker, manifest := s.Fetch("", "/"), s.Fetch("", "/sw.js"), s.Fetch("", "/manifest.webmanifest")
	Decoded[Data](s.Post("admin", "/map", Data{"tiles": "https://tiles.example/{z}/{x}/{y}.png"}))
	for path, c := range map[string]struct {
		was  Reply
		want string
	}{"/": {page, "false true"}, "/sw.js": {worker, "false false"}, "/manifest.webmanifest": {manifest, "true true"}} {
		now := s.Fetch("", path)
		Same(t, path+" has the same tag, and text",
			fmt.Sprint(now.Header.Get("ETag") == c.was.Header.Get("ETag"), bytes.Equal(now.Body, c.was.Body)), c.want)
	}
}
