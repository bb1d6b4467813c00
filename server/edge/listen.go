package edge

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"strconv"
	"strings"
	"time"
)

const plainAddr, secureAddr = "127.0.0.1:8080", ":443"

// noRedirect is the RedirectAddr that leaves plain HTTP unanswered.
const noRedirect = "off"

// noKeepAlive turns TCP's probes off. Every connection has deadlines, so they would only spend a phone's data and
// battery.
var noKeepAlive = net.ListenConfig{KeepAlive: -1}

// Listening is the settings for a server's listeners. Its errors name the flags that set it.
type Listening struct {
	// Addr and RedirectAddr may be empty, for the usual ports.
	Addr, RedirectAddr string
	// HTTPS is by ACME if that has domains, and otherwise by these files if they are named.
	ACME              ACME
	CertFile, KeyFile string
	TrustedProxies    []string
	// Linger and Grace are the Door's.
	Linger, Grace time.Duration
}

// Entrance is the open listeners that Listening.Open returns, ready to serve.
type Entrance struct {
	Door
	Proxies Proxies

	automatic *Automatic
}

func (l Listening) secure() bool {
	return len(l.ACME.Domains) > 0 || l.CertFile != "" || l.KeyFile != ""
}

func (l Listening) namesRedirect() bool { return l.RedirectAddr != "" && l.RedirectAddr != noRedirect }

// Check finds the mistakes that can be told with no port taken and no file read.
func (l Listening) Check() error {
	if _, err := ParseProxies(l.TrustedProxies); err != nil {
		return fmt.Errorf("--trusted-proxy: %w", err)
	}
	if err := l.ACME.Check(); err != nil && len(l.ACME.Domains) > 0 {
		return fmt.Errorf("--domain: %w", err)
	}
	switch {
	case l.Linger < 0 || l.Grace <= 0:
		return errors.New("--drain-delay cannot be negative, and --shutdown-grace must be more than zero")
	case !l.namesRedirect():
		return checkAddr("--addr", l.Addr)
	case !l.secure():
		return errors.New("--redirect-addr needs HTTPS, from --domain or --tls-cert")
	}
	return cmp.Or(checkAddr("--addr", l.Addr), checkAddr("--redirect-addr", l.RedirectAddr))
}

// checkAddr does not take a bare port, which could as well mean this machine alone as the whole network.
func checkAddr(flag, addr string) error {
	if _, err := strconv.ParseUint(addr, 10, 16); err == nil {
		return fmt.Errorf("%s %s needs a host too: 127.0.0.1:%[2]s for this machine alone, "+
			"or :%[2]s for every network that it is on", flag, addr)
	}
	if _, _, err := net.SplitHostPort(addr); addr != "" && err != nil || strings.Contains(addr, "/") {
		return fmt.Errorf("%s %q should be a host and a port with no http://, such as 127.0.0.1:8080 or [::1]:8080",
			flag, addr)
	}
	return nil
}

// Open takes the ports, once the certificate's files have been read.
func (l Listening) Open() (e *Entrance, err error) {
	if err := l.Check(); err != nil {
		return nil, err
	}
	e = &Entrance{Door: Door{Linger: l.Linger, Grace: l.Grace}}
	e.Proxies, _ = ParseProxies(l.TrustedProxies) // Check has passed them.
	if l.secure() {
		err = e.openSecure(l)
	} else {
		err = e.openPlain(cmp.Or(l.Addr, plainAddr))
	}
	if err != nil {
		e.Close()
		return nil, err
	}
	return e, nil
}

func (e *Entrance) listen(addr string) (err error) {
	e.Listener, err = noKeepAlive.Listen(context.Background(), "tcp", addr)
	if err != nil {
		return fmt.Errorf("cannot listen on --addr %s: %w", addr, err)
	}
	return nil
}

func (e *Entrance) openPlain(addr string) error {
	err := e.listen(addr)
	if err == nil && !e.Listener.Addr().(*net.TCPAddr).IP.IsLoopback() && len(e.Proxies) == 0 {
		slog.Warn("Warning: this is plain HTTP. Phones need HTTPS to work offline, " +
			"and patient text crosses the network in the clear. " +
			"Use --domain or --tls-cert, or put a TLS proxy in front and name it with --trusted-proxy.")
	}
	return err
}

func (e *Entrance) openSecure(l Listening) (err error) {
	byFiles := len(l.ACME.Domains) == 0
	if byFiles {
		e.Certificates, err = LoadCertificateFiles(l.CertFile, l.KeyFile)
		if err != nil {
			return fmt.Errorf("--tls-cert and --tls-key: %w", err)
		}
	}
	if err := e.listen(cmp.Or(l.Addr, secureAddr)); err != nil {
		return err
	}
	if err := e.openRedirect(l); err != nil || byFiles {
		return err
	}
	e.automatic, err = l.ACME.Start(e.Door)
	if err != nil {
		return fmt.Errorf("--domain: %w", err)
	}
	e.Certificates = e.automatic
	return nil
}

// openRedirect fails only for an address that was asked for: port 80 may well belong to another program.
func (e *Entrance) openRedirect(l Listening) (err error) {
	switch {
	case l.namesRedirect():
		e.Redirect, err = net.Listen("tcp", l.RedirectAddr)
		if err != nil {
			return fmt.Errorf("cannot listen on --redirect-addr %s: %w", l.RedirectAddr, err)
		}
	case l.RedirectAddr == "" && Port(e.Listener) == 443:
		host, _, _ := net.SplitHostPort(e.Listener.Addr().String())
		e.Redirect, err = net.Listen("tcp", net.JoinHostPort(host, "80"))
		if err != nil {
			slog.Warn("plain HTTP will not be redirected", "error", err)
		}
	}
	return nil
}

// URL is the listener's own address.
func (e *Entrance) URL() string {
	if e.Certificates != nil {
		return "https://" + e.Listener.Addr().String()
	}
	return "http://" + e.Listener.Addr().String()
}

// PublicURL is the address for a link, which is the first domain's when there is one.
func (e *Entrance) PublicURL() string {
	if e.automatic != nil {
		return "https://" + HostAt(e.automatic.domains[0], e.Listener)
	}
	return e.URL()
}

// Close gives up the ports, and stops renewing certificates.
func (e *Entrance) Close() {
	if e.automatic != nil {
		e.automatic.Close()
	}
	for _, listener := range []net.Listener{e.Listener, e.Redirect} {
		if listener != nil {
			_ = listener.Close() // Serving has usually closed it.
		}
	}
}
