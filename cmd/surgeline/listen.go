package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"path/filepath"
	"time"

	"github.com/surgeline/surgeline/server/edge"
)

const plainAddr, secureAddr = "127.0.0.1:8080", ":443"

// Every connection has deadlines, so TCP's own probes would only spend a phone's data and battery.
var unprobed = net.ListenConfig{KeepAlive: -1}

// listenFlags is embedded by the commands that listen.
type listenFlags struct {
	Addr          string        `placeholder:"HOST:PORT" help:"Where to listen (default: 127.0.0.1:8080, or :443 with HTTPS)."`
	DrainDelay    time.Duration `default:"0s" help:"Once told to stop, go on serving this long with /readyz at 503, for a load balancer to notice."`
	ShutdownGrace time.Duration `default:"${grace}" help:"How long the requests under way then have to finish."`

	TLSCert      string   `group:"HTTPS" name:"tls-cert" placeholder:"FILE" and:"files" xor:"source" help:"Serve HTTPS with this PEM certificate chain. It is read again when it changes."`
	TLSKey       string   `group:"HTTPS" name:"tls-key" placeholder:"FILE" and:"files" help:"That certificate's PEM key."`
	RedirectAddr string   `group:"HTTPS" placeholder:"HOST:PORT" help:"Where to send plain HTTP on to HTTPS, or \"off\" (default: port 80, when HTTPS is on 443)."`
	TrustedProxy []string `group:"HTTPS" placeholder:"ADDRESS" help:"Believe X-Forwarded-For, -Host and -Proto from these IP addresses or CIDR ranges, and from no others."`
}

// acmeFlags is only for a server with a data folder, since a certificate must be kept.
type acmeFlags struct {
	Domain    []string `group:"HTTPS" placeholder:"NAME" xor:"source" help:"Serve HTTPS, getting and renewing a certificate for these host names. This accepts the authority's terms."`
	ACMEEmail string   `group:"HTTPS" name:"acme-email" placeholder:"ADDRESS" help:"With --domain: how the authority can reach you."`
	ACMECA    string   `group:"HTTPS" name:"acme-ca" default:"${authority}" placeholder:"URL" help:"With --domain: the authority's ACME directory (default: Let's Encrypt)."`
}

func (f acmeFlags) acme(data string) edge.ACME {
	return edge.ACME{Domains: f.Domain, Authority: f.ACMECA, Email: f.ACMEEmail, Dir: filepath.Join(data, "certificates")}
}

// entrance is a door that is listening.
type entrance struct {
	edge.Door
	proxies   edge.Proxies
	automatic *edge.Automatic
	domain    string
}

func (f listenFlags) listen(acme edge.ACME) (*entrance, error) {
	e, err := f.entrance(acme)
	if err != nil {
		return nil, err
	}
	secure, addr := e.Certificates != nil || e.domain != "", cmp.Or(f.Addr, plainAddr)
	if secure {
		addr = cmp.Or(f.Addr, secureAddr)
	} else if f.RedirectAddr != "" && f.RedirectAddr != "off" {
		return nil, errors.New("--redirect-addr needs HTTPS, from --domain or --tls-cert")
	}
	if e.Listener, err = unprobed.Listen(context.Background(), "tcp", addr); err != nil {
		return nil, fmt.Errorf("cannot listen on --addr %s: %w", addr, err)
	}
	if secure {
		err = e.secure(f.RedirectAddr, acme)
	} else if !e.Listener.Addr().(*net.TCPAddr).IP.IsLoopback() && len(e.proxies) == 0 {
		slog.Warn("Warning: this is plain HTTP. Phones need HTTPS to work offline, and patient text crosses the network in the clear. " +
			"Use --domain or --tls-cert, or put a TLS proxy in front and name it with --trusted-proxy.")
	}
	if err != nil {
		e.close()
		return nil, err
	}
	return e, nil
}

// entrance checks the flags and reads the files, before any port is taken.
func (f listenFlags) entrance(acme edge.ACME) (e *entrance, err error) {
	if f.DrainDelay < 0 || f.ShutdownGrace <= 0 {
		return nil, errors.New("--drain-delay cannot be negative, and --shutdown-grace must be more than zero")
	}
	e = &entrance{Door: edge.Door{Linger: f.DrainDelay, Grace: f.ShutdownGrace}}
	if e.proxies, err = edge.ParseProxies(f.TrustedProxy); err != nil {
		return nil, fmt.Errorf("--trusted-proxy: %w", err)
	}
	if len(acme.Domains) > 0 {
		if err := acme.Check(); err != nil {
			return nil, fmt.Errorf("--domain: %w", err)
		}
		e.domain = acme.Domains[0]
	} else if f.TLSCert != "" || f.TLSKey != "" {
		if e.Certificates, err = edge.LoadCertificateFiles(f.TLSCert, f.TLSKey); err != nil {
			return nil, fmt.Errorf("--tls-cert and --tls-key: %w", err)
		}
	}
	return e, nil
}

func (e *entrance) secure(redirect string, acme edge.ACME) (err error) {
	switch {
	case redirect == "" && edge.Port(e.Listener) == 443:
		host, _, _ := net.SplitHostPort(e.Listener.Addr().String())
		if e.Redirect, err = net.Listen("tcp", net.JoinHostPort(host, "80")); err != nil {
			slog.Warn("plain HTTP will not be redirected", "error", err)
		}
	case redirect != "" && redirect != "off":
		if e.Redirect, err = net.Listen("tcp", redirect); err != nil {
			return fmt.Errorf("cannot listen on --redirect-addr %s: %w", redirect, err)
		}
	}
	if e.domain == "" {
		return nil
	}
	if e.automatic, err = acme.Start(e.Door); err != nil {
		return fmt.Errorf("--domain: %w", err)
	}
	e.Certificates = e.automatic
	return nil
}

// announce gives the address for a link, which is the domain's when there is one.
func (e *entrance) announce(out *console) (url string) {
	url = "http://" + e.Listener.Addr().String()
	if e.Certificates != nil {
		url = "https://" + e.Listener.Addr().String()
	}
	fmt.Fprintln(out.Out, "Listening on "+url)
	if e.domain != "" {
		return "https://" + edge.HostAt(e.domain, e.Listener)
	}
	return url
}

func (e *entrance) close() {
	if e.automatic != nil {
		e.automatic.Close()
	}
	for _, listener := range []net.Listener{e.Listener, e.Redirect} {
		if listener != nil {
			_ = listener.Close() // Serving has usually closed it.
		}
	}
}
