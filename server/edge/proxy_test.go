package edge_test

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/surgeline/surgeline/server/edge"
)

func TestOnlyANamedProxyIsBelieved(t *testing.T) {
	proxies, err := edge.ParseProxies([]string{"10.0.0.5", " 10.1.0.0/16", "fd00::1"})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		peer      string
		forwarded []string
		want      string
	}{
		{"192.0.2.9:1", []string{"198.51.100.1"}, "192.0.2.9 http://inner"},
		{"127.0.0.1:1", []string{"198.51.100.1"}, "127.0.0.1 http://inner"},
		{"10.0.0.5:1", []string{"198.51.100.1"}, "198.51.100.1 https://outer"},
		{"[::ffff:10.0.0.5]:1", []string{"198.51.100.1:5555"}, "198.51.100.1 https://outer"},
		{"[fd00::1%eth0]:1", []string{"[2001:db8::7]:5555"}, "2001:db8::7 https://outer"},
		{"10.0.0.5:1", []string{"127.0.0.1, 198.51.100.1"}, "198.51.100.1 https://outer"},
		{"10.0.0.5:1", []string{"10.0.0.5, 198.51.100.1", "10.1.2.3"}, "198.51.100.1 https://outer"},
		{"10.0.0.5:1", []string{"198.51.100.1, unknown"}, "10.0.0.5 https://outer"},
		{"10.0.0.5:1", nil, "10.0.0.5 https://outer"},
	} {
		r := proxies.Unwrap(&http.Request{RemoteAddr: c.peer, Host: "inner", Header: http.Header{
			"X-Forwarded-For": c.forwarded, "X-Forwarded-Host": {"outer, between"}, "X-Forwarded-Proto": {"https"},
		}})
		if got := fmt.Sprintf("%s %s://%s", edge.Address(r.RemoteAddr), edge.Scheme(r), r.Host); got != c.want {
			t.Errorf("%s for %q: %s, want %s", c.peer, c.forwarded, got, c.want)
		}
	}
}
