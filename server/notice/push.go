package notice

import (
	"context"
	"crypto/ecdh"
	"encoding/base64"
	"encoding/json"
	"errors"
	"net/http"
	"net/netip"
	"net/url"
	"slices"
	"strings"

	"github.com/SherClockHolmes/webpush-go"

	"github.com/surgeline/surgeline/sync/keys"
)

// Push is Web Push. With no subject, it is off.
type Push struct {
	// Subject is how a push service can reach the agency: a mail address or an https URL.
	Subject string `json:"subject"`
	// Hosts is the push services that may be sent to. "*." stands for any subdomain.
	Hosts []string `json:"hosts"`
}

// knownServices are those of Chrome, Firefox, Safari and Edge.
var knownServices = []string{
	"fcm.googleapis.com", "*.push.services.mozilla.com", "*.push.apple.com", "*.notify.windows.com",
}

func (p *Push) check() error {
	// The library adds "mailto:" itself, and Apple refuses a subject that has it twice.
	p.Subject = strings.TrimSpace(p.Subject)
	if strings.HasPrefix(strings.ToLower(p.Subject), "mailto:") {
		p.Subject = strings.TrimSpace(p.Subject[len("mailto:"):])
	}
	if p.Subject != "" && !hasPublicDomain(p.Subject) {
		return invalid("%q is not a real mail address or https address, so Apple would refuse every push. "+
			"Give one on the agency's own domain.", clip(p.Subject, 80))
	}
	var hosts []string
	for _, host := range p.Hosts {
		host = strings.ToLower(strings.TrimSpace(host))
		name, wild := strings.CutPrefix(host, "*.")
		if u, ok := secureURL("https://" + name); !ok || u.Host != name || wild && !strings.Contains(name, ".") {
			return invalid("%q is not a push service's host. "+
				"Give a name such as fcm.googleapis.com or *.push.apple.com.", clip(host, 80))
		}
		hosts = append(hosts, host)
	}
	p.Hosts = hosts
	if len(hosts) == 0 {
		p.Hosts = knownServices
	}
	return nil
}

// hasPublicDomain reports whether a subject names a domain that could be on the internet.
func hasPublicDomain(subject string) bool {
	var host string
	if u, ok := secureURL(subject); ok && strings.HasPrefix(subject, "https://") {
		host = u.Hostname()
	} else if a, err := mailbox(subject); err == nil && a.Address == subject {
		host = domainOf(subject)
	}
	_, notIP := netip.ParseAddr(host)
	labels := strings.Split(strings.ToLower(host), ".")
	private := []string{
		"localhost", "localdomain", "local", "internal", "lan", "home", "arpa", "invalid", "test", "example",
	}
	return notIP != nil && len(labels) > 1 && !slices.Contains(private, labels[len(labels)-1])
}

// service is the entry of Hosts that allows an endpoint. A port other than 443 must be listed too.
func (p *Push) service(endpoint string) (string, bool) {
	u, secure := secureURL(endpoint)
	i := slices.IndexFunc(p.Hosts, func(listed string) bool { return secure && allows(listed, u) })
	if i < 0 {
		return "", false
	}
	return p.Hosts[i], true
}

func allows(listed string, u *url.URL) bool {
	host := strings.ToLower(u.Host)
	if u.Scheme == "https" {
		host = strings.TrimSuffix(host, ":443")
	}
	suffix, wild := strings.CutPrefix(listed, "*")
	return host == listed || wild && strings.HasSuffix(host, suffix)
}

// vapid is the key pair that push services know this server by. Subscriptions are tied to it, so it
// changes only when old keys are retired.
type vapid struct{ private, public string }

func deriveVAPID(k *keys.Keys) vapid {
	// About one seed in four billion is not a key on the curve.
	for seed := k.Ring("vapid").Oldest(); ; seed = seed.Sign(nil) {
		if key, err := ecdh.P256().NewPrivateKey(seed); err == nil {
			return vapid{
				base64.RawURLEncoding.EncodeToString(seed),
				base64.RawURLEncoding.EncodeToString(key.PublicKey().Bytes()),
			}
		}
	}
}

// PushKey is the public key that browsers subscribe with, or "" while push is off.
func (q *Queue) PushKey() string {
	if !q.activeSettings().has(ByPush) {
		return ""
	}
	return q.vapid.public
}

// errUnsubscribed means that the push service no longer has the subscription.
var errUnsubscribed = errors.New("the browser has ended its subscription")

func (q *Queue) push(ctx context.Context, p *Push, d *delivery) error {
	found, err := q.subscribers(ctx, d.target)
	if err != nil {
		return err
	}
	if len(found) == 0 || !d.To.includes(found[0].person) {
		return permanentError{dropped, errors.New("they have signed out, gone off duty or left the unit")}
	}
	to := &found[0].Subscription
	if _, allowed := p.service(to.Endpoint); !allowed {
		return permanentError{failed, errors.New("this browser's push service is no longer on the list")}
	}
	payload, _ := json.Marshal(map[string]any{ // It is plain data.
		"title": d.Subject, "body": d.Body, "tag": d.tag, "at": d.created.Add(q.clockOffset()),
	})
	//nolint:bodyclose // readResponse closes it.
	a, err := readResponse(webpush.SendNotificationWithContext(ctx, payload, to, &webpush.Options{
		HTTPClient: httpClient, Subscriber: p.Subject, VAPIDPublicKey: q.vapid.public, VAPIDPrivateKey: q.vapid.private,
		TTL: int(d.expires.Sub(q.now()).Seconds()), Urgency: webpush.UrgencyHigh,
	}))
	if a.status == http.StatusNotFound || a.status == http.StatusGone {
		d.goneEndpoint = to.Endpoint
		return permanentError{dropped, errUnsubscribed}
	}
	return err
}
