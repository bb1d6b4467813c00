package edge

import (
	"net"
	"net/http"
	"net/url"
	"strconv"
	"strings"
)

// redirectTo sends a browser to the same page over HTTPS. Anything but a read is refused: following a redirect
// would hide from a program that it is sending its token in the clear.
func redirectTo(secure net.Listener) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name := (&url.URL{Host: r.Host}).Hostname()
		if name == "" || r.Method != http.MethodGet && r.Method != http.MethodHead ||
			r.Header.Get("Authorization") != "" {
			http.Error(w, "This server takes only HTTPS. Change http:// to https://.", http.StatusBadRequest)
			return
		}
		to := url.URL{
			Scheme: "https", Host: HostAt(name, secure), Path: r.URL.Path,
			RawPath: r.URL.RawPath, RawQuery: r.URL.RawQuery,
		}
		http.Redirect(w, r, to.String(), http.StatusPermanentRedirect)
	})
}

// HostAt is a name with the port of an HTTPS listener, as it stands in a URL.
func HostAt(name string, secure net.Listener) string {
	return strings.TrimSuffix(net.JoinHostPort(name, strconv.Itoa(Port(secure))), ":443")
}

// Port is the one that a listener has.
func Port(l net.Listener) int {
	if addr, ok := l.Addr().(*net.TCPAddr); ok {
		return addr.Port
	}
	return 0
}
