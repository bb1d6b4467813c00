package edge

import (
	"cmp"
	"crypto/tls"
	"fmt"
	"net/http"
	"net/netip"
	"slices"
	"strings"
)

// Proxies are the only addresses whose X-Forwarded headers are believed.
type Proxies []netip.Prefix

// ParseProxies takes addresses and CIDR ranges.
func ParseProxies(names []string) (proxies Proxies, err error) {
	for _, name := range names {
		name = strings.TrimSpace(name)
		prefix, err := netip.ParsePrefix(name)
		if addr, notOne := netip.ParseAddr(name); notOne == nil {
			prefix, err = addr.Unmap().Prefix(addr.Unmap().BitLen())
		}
		if err != nil {
			return nil, fmt.Errorf("%q is neither an IP address nor a range such as 10.0.0.0/24", name)
		}
		if prefix.Bits() == 0 {
			return nil, fmt.Errorf("%s would let anyone claim any address: name the proxy's own", name)
		}
		proxies = append(proxies, prefix)
	}
	return proxies, nil
}

func (p Proxies) include(addr netip.Addr) bool {
	return slices.ContainsFunc(p, func(named netip.Prefix) bool { return named.Contains(addr) })
}

// Unwrap gives a request as the browser made it, with its address, host and scheme, if a named proxy passed it on.
func (p Proxies) Unwrap(r *http.Request) *http.Request {
	if len(p) == 0 || !p.include(Address(r.RemoteAddr)) {
		return r
	}
	original := *r
	original.RemoteAddr = netip.AddrPortFrom(p.client(r), 0).String()
	original.Host = cmp.Or(firstOf(r.Header.Get("X-Forwarded-Host")), r.Host)
	if r.TLS == nil && strings.EqualFold(firstOf(r.Header.Get("X-Forwarded-Proto")), "https") {
		original.TLS = &endedAtProxy
	}
	return &original
}

// endedAtProxy marks a request as HTTPS, though nothing else is known of the proxy's handshake.
var endedAtProxy = tls.ConnectionState{HandshakeComplete: true}

// Scheme is that of a request that Unwrap gave. It believes no header.
func Scheme(r *http.Request) string {
	if r.TLS != nil {
		return "https"
	}
	return "http"
}

// client reads X-Forwarded-For from the right and stops at the first untrusted address, which could have forged the
// rest.
func (p Proxies) client(r *http.Request) netip.Addr {
	client := Address(r.RemoteAddr)
	for _, hop := range slices.Backward(strings.Split(strings.Join(r.Header.Values("X-Forwarded-For"), ","), ",")) {
		next := Address(strings.TrimSpace(hop))
		if !p.include(client) || !next.IsValid() {
			break
		}
		client = next
	}
	return client
}

func firstOf(list string) string {
	first, _, _ := strings.Cut(list, ",")
	return strings.TrimSpace(first)
}
