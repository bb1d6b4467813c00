package account

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	gosync "sync"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
)

const (
	providerTimeout  = 10 * time.Second
	maxProviderReply = 1 << 20
	// How long a provider's description is cached, and how long a failure to get it is.
	rediscoverAfter, retryDiscoveryAfter = time.Hour, 10 * time.Second
)

var errInsecure = errors.New("the address is not https")

// providerClient also carries the requests to addresses that the provider itself names.
var providerClient = &http.Client{Timeout: providerTimeout, Transport: guardedTransport{}}

type guardedTransport struct{}

func (guardedTransport) RoundTrip(r *http.Request) (*http.Response, error) {
	if !secure(r.URL.String()) {
		return nil, errInsecure
	}
	reply, err := http.DefaultTransport.RoundTrip(r)
	if err == nil {
		reply.Body = http.MaxBytesReader(nil, reply.Body, maxProviderReply)
	}
	return reply, err
}

func discover(ctx context.Context, issuer string) (*oidc.Provider, error) {
	p, err := oidc.NewProvider(oidc.ClientContext(ctx, providerClient), issuer)
	if err == nil && (!secure(p.Endpoint().AuthURL) || !secure(p.Endpoint().TokenURL)) {
		return nil, errInsecure
	}
	return p, err
}

// discoveryMistake never repeats a reply's body, which could come from any service that the server can reach.
func discoveryMistake(err error) string {
	if mismatch, ok := errors.AsType[*oidc.IssuerMismatchError](err); ok {
		return fmt.Sprintf("The provider calls itself %.200q. The issuer must match that exactly.", mismatch.Discovered)
	}
	if errors.Is(err, errInsecure) {
		return "The provider names an address that is not https."
	}
	if failed, ok := errors.AsType[*url.Error](err); ok {
		return fmt.Sprintf("The server could not reach the provider: %v.", failed.Err)
	}
	return "That address has no OpenID Connect description at /.well-known/openid-configuration. Check the issuer."
}

// discovery remembers the provider, and with it the provider's keys.
type discovery struct {
	mu           gosync.Mutex
	issuer       string
	asked, until time.Time
	provider     *oidc.Provider
	err          error
}

func (d *discovery) of(ctx context.Context, issuer string, now func() time.Time) (*oidc.Provider, error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.issuer != issuer || !now().Before(d.until) || now().Before(d.asked) {
		d.asked = now()
		d.provider, d.err = discover(context.WithoutCancel(ctx), issuer)
		d.issuer = issuer
		d.until = now().Add(rediscoverAfter)
		if d.err != nil {
			d.until = now().Add(retryDiscoveryAfter)
			d.err = fmt.Errorf("%w: %s", ErrProviderDown, discoveryMistake(d.err))
		}
	}
	return d.provider, d.err
}

func (d *discovery) forget() {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.issuer = ""
}
