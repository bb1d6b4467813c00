package server_test

import (
	"crypto/ecdsa"
	"crypto/elliptic"
	"crypto/rand"
	"encoding/json"
	"maps"
	"net/http"
	"net/http/httptest"
	"net/url"
	gosync "sync"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"github.com/coreos/go-oidc/v3/oidc/oidctest"
	"golang.org/x/oauth2"

	"github.com/surgeline/surgeline/server/account"
)

const clientID, clientSecret, appAddress = "surgeline", "the-client-secret", "https://surge.example.org/"

// provider is an OpenID Connect provider on loopback. It checks the client's secret and PKCE, and takes each code once.
type provider struct {
	*httptest.Server
	site *site
	// key signs what it gives out next.
	key   *ecdsa.PrivateKey
	codes gosync.Map
}

type granted struct{ challenge, idToken string }

func (s *site) signingKey() *ecdsa.PrivateKey {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	must(s.t, err)
	return key
}

// provider starts one, and sets the site up to use it.
func (s *site) provider() *provider {
	p, routes := &provider{site: s, key: s.signingKey()}, http.NewServeMux()
	described := &oidctest.Server{PublicKeys: []oidctest.PublicKey{{PublicKey: p.key.Public(), KeyID: "1", Algorithm: oidc.ES256}}, Algorithms: []string{oidc.ES256}}
	routes.Handle("/", described)
	routes.HandleFunc("POST /token", p.exchange)
	p.Server = httptest.NewServer(routes)
	s.t.Cleanup(p.Close)
	described.SetIssuer(p.URL)
	decoded[data](s.post("admin", "/sso", p.settings(data{"client_secret": clientSecret})))
	return p
}

func (p *provider) settings(changes data) data {
	settings := data{"name": "County", "issuer": p.URL, "client_id": clientID, "redirect_uri": appAddress, "match_email": true}
	maps.Copy(settings, changes)
	return settings
}

func (p *provider) exchange(w http.ResponseWriter, r *http.Request) {
	id, secret, _ := r.BasicAuth()
	stored, _ := p.codes.LoadAndDelete(r.FormValue("code"))
	g, _ := stored.(granted)
	answer := data{"access_token": "unused", "token_type": "Bearer", "id_token": g.idToken}
	w.Header().Set("Content-Type", "application/json")
	if id != clientID || secret != clientSecret || r.FormValue("redirect_uri") != appAddress || oauth2.S256ChallengeFromVerifier(r.FormValue("code_verifier")) != g.challenge {
		answer = data{"error": "invalid_grant"}
		w.WriteHeader(http.StatusBadRequest)
	}
	_ = json.NewEncoder(w).Encode(answer)
}

func (p *provider) depart() account.Departure {
	return decoded[account.Departure](p.site.public("/auth/sso/start", data{}))
}

// vouch plays a visit to the provider, and gives what the browser then posts to finish.
func (p *provider) vouch(d account.Departure, says data) data {
	address, err := url.Parse(d.URL)
	must(p.site.t, err)
	asked := address.Query()
	claims := data{"iss": p.URL, "aud": asked.Get("client_id"), "nonce": asked.Get("nonce"), "auth_time": p.site.clock.Now().Unix(), "exp": p.site.clock.Now().Add(time.Hour).Unix()}
	maps.Copy(claims, says)
	text, err := json.Marshal(claims)
	must(p.site.t, err)
	code := rand.Text()
	p.codes.Store(code, granted{asked.Get("code_challenge"), oidctest.SignIDToken(p.key, "1", oidc.ES256, string(text))})
	return data{"flow": d.Flow, "state": asked.Get("state"), "code": code}
}

func (p *provider) finish(body data) reply { return p.site.public("/auth/sso/finish", body) }

func (p *provider) signIn(says data) reply { return p.finish(p.vouch(p.depart(), says)) }

// link has someone come once, and an admin then link them.
func (p *provider) link(subject string, a account.Account) {
	p.signIn(data{"sub": subject}).fails(http.StatusForbidden, "sso_unknown")
	decoded[data](p.site.post("admin", "/sso/links", data{"subject": subject, "account": a.ID}))
}
