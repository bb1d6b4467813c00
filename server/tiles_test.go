package server_test

import (
	"bytes"
	"fmt"
	"net/http"
	"strings"
	"testing"
)

func TestTheMapHasNoTilesUntilAnAdminNamesAnHTTPSAddress(t *testing.T) {
	s := newSite(t)
	same(t, "at first", decoded[data](s.get("chief", "/map"))["tiles"], "")
	s.post("admin", "/map", data{"tiles": "http://tiles.example/{z}/{x}/{y}.png"}).fails(http.StatusBadRequest, "invalid")
	decoded[data](s.post("admin", "/map", data{"tiles": "https://tiles.example/{z}/{x}/{y}.png"}))
	same(t, "afterwards", decoded[data](s.get("chief", "/map"))["tiles"], "https://tiles.example/{z}/{x}/{y}.png")
}

func (s *site) otherImages() string {
	_, images, _ := strings.Cut(s.fetch("", "/").header.Get("Content-Security-Policy"), "img-src 'self' data: blob:")
	images, _, _ = strings.Cut(images, ";")
	return strings.TrimSpace(images)
}

func TestImagesComeFromNoOtherHostThanTheTiles(t *testing.T) {
	s := newSite(t)
	same(t, "at first", s.otherImages(), "")
	for _, c := range []struct{ host, want string }{
		{"{s}.tile.example.org", "https://*.tile.example.org"},
		{"map.eu{s}-a.example.org", "https://*.example.org"},
		{"[2001:db8::1]", "https:"},
		{"tiles.example; script-src *", "https:"},
		{"GIS.example.org:8443", "https://GIS.example.org:8443"},
	} {
		decoded[data](s.post("admin", "/map", data{"tiles": "https://" + c.host + "/{z}/{x}/{y}.png?key=secret"}))
		same(t, c.host, s.otherImages(), c.want)
	}
	s.restart(func() {})
	same(t, "after a restart", s.otherImages(), "https://GIS.example.org:8443")
	decoded[data](s.post("admin", "/map", data{"tiles": ""}))
	same(t, "with none again", s.otherImages(), "")
}

func TestANewTileHostMakesInstalledAppsFetchThePageAgainAndNothingElse(t *testing.T) {
	s := newSite(t)
	page, worker, manifest := s.fetch("", "/"), s.fetch("", "/sw.js"), s.fetch("", "/manifest.webmanifest")
	decoded[data](s.post("admin", "/map", data{"tiles": "https://tiles.example/{z}/{x}/{y}.png"}))
	for path, c := range map[string]struct {
		was  reply
		want string
	}{"/": {page, "false true"}, "/sw.js": {worker, "false false"}, "/manifest.webmanifest": {manifest, "true true"}} {
		now := s.fetch("", path)
		same(t, path+" has the same tag, and text", fmt.Sprint(now.header.Get("ETag") == c.was.header.Get("ETag"), bytes.Equal(now.body, c.was.body)), c.want)
	}
}
