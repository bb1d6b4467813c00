package api

import (
	"net/http"
	"net/url"
	"strings"

	"github.com/surgeline/surgeline/server/edge"
)

// Every reply shares these slices, to save allocating them. Nothing may change them in place.
var (
	nothingAllowed = []string{"default-src 'none'; frame-ancestors 'none'"}
	noSniff        = []string{"nosniff"}
	noReferrer     = []string{"no-referrer"}
	noStore        = []string{"no-store"}
	httpsOnly      = []string{"max-age=31536000"}
)

// SetSecureHeaders sets the headers that every reply starts with.
func SetSecureHeaders(h http.Header, r *http.Request) {
	h["Content-Security-Policy"] = nothingAllowed
	h["X-Content-Type-Options"] = noSniff
	h["Referrer-Policy"] = noReferrer
	h["Cache-Control"] = noStore
	if edge.Scheme(r) == "https" && !isLocalhost(r.Host) {
		h["Strict-Transport-Security"] = httpsOnly
	}
}

// isLocalhost is spared HSTS, which covers every port of a name and so would break whatever else runs there.
func isLocalhost(host string) bool {
	return strings.EqualFold((&url.URL{Host: host}).Hostname(), "localhost")
}
