package signin_test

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
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

const clientID, clientSecret, appAddress = "surgeline", "the-client-secret", "https://surge.example.org/"

// provider is an OpenID Connect provider on loopback. It checks the client's secret and PKCE, and takes each code once.
type provider struct {
	*httptest.Server
	site *Site
	// key signs what it gives out next.
	key   *ecdsa.PrivateKey
	codes gosync.Map
}

type granted struct{ challenge, idToken string }

func signingKey(s *Site) *ecdsa.PrivateKey {
	key, err := ecdsa.GenerateKey(elliptic.P256(), rand.Reader)
	Must(s.T, err)
	return key
}

// startProvider starts one, and sets the site up to use it.
func startProvider(s *Site) *provider {
	p, routes := &provider{site: s, key: signingKey(s)}, http.NewServeMux()
	described := &oidctest.Server{
		PublicKeys: []oidctest.PublicKey{{PublicKey: p.key.Public(), KeyID: "1", Algorithm: oidc.ES256}},
		Algorithms: []string{oidc.ES256},
	}
	routes.Handle("/", described)
	routes.HandleFunc("POST /token", p.exchange)
	p.Server = httptest.NewServer(routes)
	s.T.Cleanup(p.Close)
	described.SetIssuer(p.URL)
	Decoded[Data](s.Post("admin", "/sso", p.settings(Data{"client_secret": clientSecret})))
	return p
}

func (p *provider) settings(changes Data) Data {
	settings := Data{
		"name": "County", "issuer": p.URL, "client_id": clientID, "redirect_uri": appAddress, "match_email": true,
	}
	maps.Copy(settings, changes)
	return settings
}

func (p *provider) exchange(w http.ResponseWriter, r *http.Request) {
	id, secret, _ := r.BasicAuth()
	stored, _ := p.codes.LoadAndDelete(r.FormValue("code"))
	g, _ := stored.(granted)
	answer := Data{"access_token": "unused", "token_type": "Bearer", "id_token": g.idToken}
	w.Header().Set("Content-Type", "application/json")
	if id != clientID || secret != clientSecret || r.FormValue("redirect_uri") != appAddress ||
		oauth2.S256ChallengeFromVerifier(r.FormValue("code_verifier")) != g.challenge {
		answer = Data{"error": "invalid_grant"}
		w.WriteHeader(http.StatusBadRequest)
	}
	_ = json.NewEncoder(w).Encode(answer)
}

func (p *provider) depart() account.Departure {
	return Decoded[account.Departure](p.site.Public("/auth/sso/start", Data{}))
}

// visit plays a visit to the provider, and gives what the browser then posts to finish.
func (p *provider) visit(d account.Departure, says Data) Data {
	address, err := url.Parse(d.URL)
	Must(p.site.T, err)
	asked := address.Query()
	claims := Data{
		"iss": p.URL, "aud": asked.Get("client_id"), "nonce": asked.Get("nonce"),
		"auth_time": p.site.Clock.Now().Unix(), "exp": p.site.Clock.Now().Add(time.Hour).Unix(),
	}
	maps.Copy(claims, says)
	text, err := json.Marshal(claims)
	Must(p.site.T, err)
	code := rand.Text()
	p.codes.Store(code,
		granted{asked.Get("code_challenge"), oidctest.SignIDToken(p.key, "1", oidc.ES256, string(text))})
	return Data{"flow": d.Flow, "state": asked.Get("state"), "code": code}
}

func (p *provider) finish(body Data) Reply { return p.site.Public("/auth/sso/finish", body) }

func (p *provider) signIn(says Data) Reply { return p.finish(p.visit(p.depart(), says)) }

// link has someone come once, and an admin then link them.
func (p *provider) link(subject string, a account.Account) {
	p.signIn(Data{"sub": subject}).Fails(http.StatusForbidden, "sso_unknown")
	Decoded[Data](p.site.Post("admin", "/sso/links", Data{"subject": subject, "account": a.ID}))
}
