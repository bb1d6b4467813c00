package edge

import (
	"context"
	"crypto/tls"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/caddyserver/certmagic"
	"go.uber.org/zap"
)

// LetsEncrypt is the usual authority's directory.
const LetsEncrypt = certmagic.LetsEncryptProductionCA

// ACME says which certificates to get, from whom, and where to keep them.
type ACME struct {
	Domains          []string
	Authority, Email string
	Dir              string
}

// Check finds what no authority would accept, without asking one.
func (a ACME) Check() error {
	if u, err := url.Parse(a.Authority); err != nil || u.Scheme != "https" || u.Host == "" {
		return fmt.Errorf("the authority %q is not an https address", a.Authority)
	}
	for _, name := range a.Domains {
		if !certmagic.SubjectQualifiesForCert(name) || strings.ContainsAny(name, ":/*") || certmagic.SubjectIsIP(name) {
			return fmt.Errorf("%q is not a host name such as surge.example.org, with no scheme, port or wildcard", name)
		}
		if a.Authority == LetsEncrypt &&
			(!certmagic.SubjectQualifiesForPublicCert(name) || !strings.Contains(name, ".")) {
			return fmt.Errorf("%q is not a public name, so it needs your own authority or certificate files", name)
		}
	}
	return nil
}

// Automatic gets certificates and renews them.
type Automatic struct {
	domains []string
	cache   *certmagic.Cache
	magic   *certmagic.Config
	issuer  *certmagic.ACMEIssuer
	cancel  context.CancelFunc
}

// Start does not wait for the authority, so that one that is down cannot stop a server that has its certificate.
// The authority's challenges come to the Door's own listeners.
func (a ACME) Start(door Door) (*Automatic, error) {
	if err := a.Check(); err != nil {
		return nil, err
	}
	auto, logger := &Automatic{}, zap.New(zapToSlog{})
	for _, name := range a.Domains {
		auto.domains = append(auto.domains, strings.ToLower(name))
	}
	auto.cache = certmagic.NewCache(certmagic.CacheOptions{
		GetConfigForCert: func(certmagic.Certificate) (*certmagic.Config, error) {
			return auto.magic, nil
		},
		Logger: logger,
	})
	auto.magic = certmagic.New(auto.cache, certmagic.Config{
		Storage: &certmagic.FileStorage{Path: a.Dir}, DefaultServerName: auto.domains[0], Logger: logger,
		// Let's Encrypt has no responder, and the authority stays the only host called.
		OCSP: certmagic.OCSPConfig{DisableStapling: true},
	})
	auto.issuer = certmagic.NewACMEIssuer(auto.magic, a.issuerFor(door, logger))
	auto.magic.Issuers = []certmagic.Issuer{auto.issuer}
	ctx, cancel := context.WithCancel(context.Background())
	auto.cancel = cancel
	if err := auto.magic.ManageAsync(ctx, auto.domains); err != nil {
		auto.Close()
		return nil, err
	}
	return auto, nil
}

func (a ACME) issuerFor(door Door, logger *zap.Logger) certmagic.ACMEIssuer {
	issuer := certmagic.ACMEIssuer{
		CA: a.Authority, Email: a.Email, Agreed: true, Logger: logger,
		AltTLSALPNPort: Port(door.Listener), DisableHTTPChallenge: door.Redirect == nil,
	}
	if addr, ok := door.Listener.Addr().(*net.TCPAddr); ok && !addr.IP.IsUnspecified() {
		issuer.ListenHost = addr.IP.String()
	}
	if door.Redirect != nil {
		issuer.AltHTTPPort = Port(door.Redirect)
	}
	return issuer
}

// Close stops the renewals.
func (a *Automatic) Close() {
	a.cancel()
	a.cache.Stop()
}

// Expires is zero until every domain has a certificate.
func (a *Automatic) Expires() time.Time {
	ends := make([]time.Time, len(a.domains))
	for i, name := range a.domains {
		for _, cert := range a.cache.AllMatchingCertificates(name) {
			if cert.Leaf.NotAfter.After(ends[i]) {
				ends[i] = cert.Leaf.NotAfter
			}
		}
	}
	return slices.MinFunc(ends, time.Time.Compare)
}

func (a *Automatic) config() *tls.Config {
	config := a.magic.TLSConfig()
	config.MinVersion = tls.VersionTLS12
	config.NextProtos = append([]string{"h2", "http/1.1"}, config.NextProtos...)
	return config
}

func (a *Automatic) withChallenges(next http.Handler) http.Handler {
	return a.issuer.HTTPChallengeHandler(next)
}
