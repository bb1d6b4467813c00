package main

import (
	"fmt"
	"path/filepath"
	"time"

	"github.com/surgeline/surgeline/server/edge"
)

// listenFlags is embedded by the commands that listen.
type listenFlags struct {
	Addr          string        `placeholder:"HOST:PORT" help:"Where to listen. With no host, as in :8080, that is every network. The default is 127.0.0.1:8080, or :443 with HTTPS."`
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
	return edge.ACME{
		Domains: f.Domain, Authority: f.ACMECA, Email: f.ACMEEmail, Dir: filepath.Join(data, "certificates"),
	}
}

func (f listenFlags) listening(acme edge.ACME) edge.Listening {
	return edge.Listening{
		Addr: f.Addr, RedirectAddr: f.RedirectAddr, ACME: acme, CertFile: f.TLSCert, KeyFile: f.TLSKey,
		TrustedProxies: f.TrustedProxy, Linger: f.DrainDelay, Grace: f.ShutdownGrace,
	}
}

// announce is the one line on standard output, which scripts wait for.
func announce(out *console, e *edge.Entrance) { fmt.Fprintln(out.Out, "Listening on "+e.URL()) }
