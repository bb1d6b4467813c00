package server_test

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
)

func TestTheProviderSaysWhoSomeoneIsAndAnAdminSaysWhatTheyMayDo(t *testing.T) {
	s := newSite(t)
	p, crew := s.provider(), s.person("Crew 1", domain.Crew)
	p.link("1", crew)
	phone := decoded[account.Session](p.signIn(data{"sub": "1", "name": "Another name", "role": "admin", "groups": []string{"admin"}}))
	same(t, "account", phone.Account, crew)
	p.signIn(data{"sub": "2"}).fails(http.StatusForbidden, "sso_unknown")
	s.post("admin", "/sso/links", data{"subject": "2", "account": crew.ID}).fails(http.StatusBadRequest, "invalid")
	same(t, "listed", len(decoded[struct{ Identities []account.Identity }](s.get("admin", "/sso")).Identities), 2)

	s.provider().signIn(data{"sub": "1"}).fails(http.StatusForbidden, "sso_unknown")
	decoded[data](s.post("admin", "/sso", p.settings(data{"client_secret": clientSecret})))
	decoded[account.Session](p.signIn(data{"sub": "1"}))
	decoded[data](s.post("admin", "/accounts/"+crew.ID, data{"retired": true}))
	p.signIn(data{"sub": "1"}).fails(http.StatusForbidden, "sso_unknown")
}

func TestOnlyAVerifiedAddressLinksSomeoneAndNeverAnAdminOrASecondTime(t *testing.T) {
	s := newSite(t)
	p, crew := s.provider(), s.person("kilo@example.org", domain.Crew)
	s.person("admin@example.org", domain.Admin)
	claim := func(subject, email string, verified any) reply {
		return p.signIn(data{"sub": subject, "email": email, "email_verified": verified, "preferred_username": email})
	}
	for _, r := range []reply{claim("1", crew.User, false), claim("1", crew.User, nil), claim("1", "\u212Ailo@example.org", true), claim("2", "admin@example.org", true)} {
		r.fails(http.StatusForbidden, "sso_unknown")
	}
	phone := decoded[account.Session](claim("3", "Kilo@example.org", true))
	claim("4", crew.User, true).fails(http.StatusForbidden, "sso_unknown")
	same(t, "after a change of address", decoded[account.Session](claim("3", "new@example.org", true)).Account.ID, crew.ID)

	decoded[data](s.post("admin", "/sso/links", data{"subject": "3", "account": ""}))
	same(t, "signed in once unlinked", s.signedIn(phone), false)
	claim("3", crew.User, true).fails(http.StatusForbidden, "sso_unknown")
	decoded[data](s.post("admin", "/sso", p.settings(data{"match_email": false})))
	claim("5", crew.User, true).fails(http.StatusForbidden, "sso_unknown")
}

func TestAnAnswerThatWasNotMadeForThisSignInIsRefused(t *testing.T) {
	s := newSite(t)
	p, someone := s.provider(), data{"sub": "1"}
	p.link("1", s.person("Crew 1", domain.Crew))
	for claim, wrong := range (data{"aud": "another client", "azp": "another client", "iss": "https://other.example.org", "nonce": "another", "exp": minute(-1).Unix(), "sub": "", "auth_time": minute(-3).Unix()}) {
		says := data{"sub": "1"}
		says[claim] = wrong
		same(t, claim, p.signIn(says).status, http.StatusUnauthorized)
	}
	for _, part := range []string{"state", "code", "flow"} {
		mixed := p.vouch(p.depart(), someone)
		mixed[part] = p.vouch(p.depart(), someone)[part]
		same(t, "another trip's "+part, p.finish(mixed).status, http.StatusUnauthorized)
	}
	used, slow := p.depart(), p.depart()
	decoded[account.Session](p.finish(p.vouch(used, someone)))
	s.restart(func() {})
	p.finish(p.vouch(used, someone)).fails(http.StatusUnauthorized, "sso_failed")
	s.clock.Set(minute(10))
	p.finish(p.vouch(slow, someone)).fails(http.StatusUnauthorized, "sso_failed")
	p.key = s.signingKey()
	p.signIn(someone).fails(http.StatusUnauthorized, "sso_failed")
}

func TestSingleSignOnIsNoWayRoundASecondFactor(t *testing.T) {
	s := newSite(t)
	p := s.provider()
	desk, _, recovery := s.protectedAdmin()
	p.link("1", desk.Account)
	same(t, "signed in", s.signedIn(decoded[account.Session](s.answer(challenged(p.signIn(data{"sub": "1"})), recovery[0]))), true)
}

func TestPasswordsWorkWhileTheProviderIsDown(t *testing.T) {
	s := newSite(t)
	p := s.provider()
	s.quickMember("Crew 1", domain.Crew)
	underWay := p.vouch(p.depart(), data{"sub": "1"})
	p.Close()
	p.finish(underWay).fails(http.StatusBadGateway, "sso_unavailable")
	s.restart(func() {})
	s.public("/auth/sso/start", data{}).fails(http.StatusBadGateway, "sso_unavailable")
	same(t, "signed in", s.signedIn(decoded[account.Session](s.login("Crew 1"))), true)
}

func TestTheProvidersSettingsAreCheckedAndItsSecretIsNeverShown(t *testing.T) {
	s := newSite(t)
	p := s.provider()
	for _, wrong := range []data{{"issuer": "ftp://127.0.0.1"}, {"issuer": p.URL + "/"}, {"issuer": p.URL + "/other"}, {"client_id": " "}, {"redirect_uri": "http://surge.example.org/"}} {
		s.post("admin", "/sso", p.settings(wrong)).fails(http.StatusBadRequest, "invalid")
	}
	about := func() reply { return s.request("", http.MethodGet, "/about", nil) }
	same(t, "the button, and the secret", fmt.Sprintln(decoded[data](about())["sso"], s.get("admin", "/sso").mentions(clientSecret)), "County false\n")
	same(t, "the secret follows another client", decoded[account.SSO](s.post("admin", "/sso", p.settings(data{"client_id": "another"}))).HasSecret, false)

	decoded[data](s.post("admin", "/sso", data{}))
	same(t, "offered once off", about().mentions(`"sso"`), false)
	s.public("/auth/sso/start", data{}).fails(http.StatusNotFound, "not_found")
}
