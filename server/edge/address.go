package edge

import (
	"net/netip"
	"net/url"
)

// Address reads "host:port" or a bare address. It is the zero Addr for anything else.
func Address(text string) netip.Addr {
	withPort, err := netip.ParseAddrPort(text)
	addr := withPort.Addr()
	if err != nil {
		addr, _ = netip.ParseAddr(text)
	}
	return addr.Unmap().WithZone("")
}

// Network is what an address is counted as. One IPv6 customer holds a whole /64.
func Network(addr netip.Addr) netip.Addr {
	if addr.Is6() {
		return netip.PrefixFrom(addr, 64).Masked().Addr()
	}
	return addr
}

// Holder is the key under which an address is counted in a Pool. Loopback gives the zero key, which has no limit of its
// own, since it may be a proxy that was not named.
func Holder(addr netip.Addr) netip.Addr {
	if addr.IsLoopback() {
		return netip.Addr{}
	}
	return Network(addr)
}

// IsLoopback reports whether a host, given with no port, is this machine.
func IsLoopback(host string) bool {
	ip, _ := netip.ParseAddr(host) // A name gives the zero address, which is not loopback.
	return ip.IsLoopback() || host == "localhost"
}

// SecureURL parses a URL, and reports whether it is https or loopback, and has no user or password.
func SecureURL(text string) (u *url.URL, secure bool) {
	u, err := url.Parse(text)
	if err != nil || u.User != nil || u.Hostname() == "" {
		return nil, false
	}
	return u, u.Scheme == "https" || u.Scheme == "http" && IsLoopback(u.Hostname())
}
