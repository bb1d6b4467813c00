package server

import (
	"net/http"
	"net/url"
	"strings"

	"github.com/surgeline/surgeline/server/edge"
)

// appHeaders go with the app's files. imageSource is the one other place that images may come from, or "".
func appHeaders(imageSource string) http.Header {
	images := strings.TrimSpace("img-src 'self' data: blob: " + imageSource)
	return http.Header{
		"Content-Security-Policy": {"default-src 'self'; " + images + "; media-src 'self' blob:; object-src 'none'; " +
			"base-uri 'none'; form-action 'self'; frame-ancestors 'none'"},
		"Permissions-Policy":           {"camera=(self), geolocation=(self), microphone=(), payment=(), usb=()"},
		"Cross-Origin-Opener-Policy":   {"same-origin"},
		"Cross-Origin-Resource-Policy": {"same-origin"},
		"X-Frame-Options":              {"DENY"},
	}
}

// Every reply shares these values, which nothing changes in place.
var (
	inert      = []string{"default-src 'none'; frame-ancestors 'none'"}
	noSniff    = []string{"nosniff"}
	noReferrer = []string{"no-referrer"}
	noStore    = []string{"no-store"}
	httpsOnly  = []string{"max-age=31536000"}
)

func secureHeaders(h http.Header, r *http.Request) {
	h["Content-Security-Policy"], h["X-Content-Type-Options"], h["Referrer-Policy"], h["Cache-Control"] = inert, noSniff, noReferrer, noStore
	if edge.Scheme(r) == "https" && !isLocalhost(r.Host) {
		h["Strict-Transport-Security"] = httpsOnly
	}
}

// HSTS covers every port of a name, so on localhost it would break whatever else runs there.
func isLocalhost(host string) bool {
	return strings.EqualFold((&url.URL{Host: host}).Hostname(), "localhost")
}
