package signin_test

import (
	"fmt"
	"net/http"
	"testing"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	. "github.com/surgeline/surgeline/server/internal/apitest"
)

func TestTheProviderSaysWhoSomeoneIsAndAnAdminSaysWhatTheyMayDo(t *testing.T) {
	s := NewSite(t)
	p, crew := startProvider(s), s.Person("Crew 1", domain.Crew)
	p.link("1", crew)
	phone := Decoded[account.Session](p.signIn(Data{
		"sub": "1", "name": "Another name", "role": "admin", "groups": []string{"admin"},
	}))
	Same(t, "account", phone.Account, crew)
	p.signIn(Data{"sub": "2"}).Fails(http.StatusForbidden, "sso_unknown")
	s.Post("admin", "/sso/links", Data{"subject": "2", "account": crew.ID}).Fails(http.StatusBadRequest, "invalid")
	Same(t, "listed", len(Decoded[struct{ Identities []account.Identity }](s.Get("admin", "/sso")).Identities), 2)

	startProvider(s).signIn(Data{"sub": "1"}).Fails(http.StatusForbidden, "sso_unknown")
	Decoded[Data](s.Post("admin", "/sso", p.settings(Data{"client_secret": clientSecret})))
	Decoded[account.Session](p.signIn(Data{"sub": "1"}))
	Decoded[Data](s.Post("admin", "/accounts/"+crew.ID, Data{"retired": true}))
	p.signIn(Data{"sub": "1"}).Fails(http.StatusForbidden, "sso_unknown")
}

func TestOnlyAVerifiedAddressLinksSomeoneAndNeverAnAdminOrASecondTime(t *testing.T) {
	s := NewSite(t)
	p, crew := startProvider(s), s.Person("kilo@example.org", domain.Crew)
	s.Person("admin@example.org", domain.Admin)
	claim := func(subject, email string, verified any) Reply {
		return p.signIn(Data{"sub": subject, "email": email, "email_verified": verified, "preferred_username": email})
	}
	for _, r := range []Reply{
		claim("1", crew.User, false), claim("1", crew.User, nil), claim("1", "\u212Ailo@example.org", true),
		claim("2", "admin@example.org", true),
	} {
		r.Fails(http.StatusForbidden, "sso_unknown")
	}
	phone := Decoded[account.Session](claim("3", "Kilo@example.org", true))
	claim("4", crew.User, true).Fails(http.StatusForbidden, "sso_unknown")
	Same(t, "after a change of address", Decoded[account.Session](claim("3", "new@example.org", true)).Account.ID,
		crew.ID)

	Decoded[Data](s.Post("admin", "/sso/links", Data{"subject": "3", "account": ""}))
	Same(t, "signed in once unlinked", s.SignedIn(phone), false)
	claim("3", crew.User, true).Fails(http.StatusForbidden, "sso_unknown")
	Decoded[Data](s.Post("admin", "/sso", p.settings(Data{"match_email": false})))
	claim("5", crew.User, true).Fails(http.StatusForbidden, "sso_unknown")
}

func TestAnAnswerThatWasNotMadeForThisSignInIsRefused(t *testing.T) {
	s := NewSite(t)
	p, someone := startProvider(s), Data{"sub": "1"}
	p.link("1", s.Person("Crew 1", domain.Crew))
	for claim, wrong := range (Data{
		"aud": "another client", "azp": "another client", "iss": "https://other.example.org", "nonce": "another",
		"exp": Minute(-1).Unix(), "sub": "", "auth_time": Minute(-3).Unix(),
	}) {
		says := Data{"sub": "1"}
		says[claim] = wrong
		Same(t, claim, p.signIn(says).Status, http.StatusUnauthorized)
	}
	for _, part := range []string{"state", "code", "flow"} {
		mixed := p.visit(p.depart(), someone)
		mixed[part] = p.visit(p.depart(), someone)[part]
		Same(t, "another trip's "+part, p.finish(mixed).Status, http.StatusUnauthorized)
	}
	used, slow := p.depart(), p.depart()
	Decoded[account.Session](p.finish(p.visit(used, someone)))
	s.Restart(func() {})
	p.finish(p.visit(used, someone)).Fails(http.StatusUnauthorized, "sso_failed")
	s.Clock.Set(Minute(10))
	p.finish(p.visit(slow, someone)).Fails(http.StatusUnauthorized, "sso_failed")
	p.key = signingKey(s)
	p.signIn(someone).Fails(http.StatusUnauthorized, "sso_failed")
}

func TestSingleSignOnIsNoWayRoundASecondFactor(t *testing.T) {
	s := NewSite(t)
	p := startProvider(s)
	desk, _, recovery := s.ProtectedAdmin()
	p.link("1", desk.Account)
	Same(t, "signed in",
		s.SignedIn(Decoded[account.Session](s.AnswerChallenge(Challenged(p.signIn(Data{"sub": "1"})), recovery[0]))),
		true)
}

func TestPasswordsWorkWhileTheProviderIsDown(t *testing.T) {
	s := NewSite(t)
	p := startProvider(s)
	s.PersonWithPassword("Crew 1", domain.Crew)
	underWay := p.visit(p.depart(), Data{"sub": "1"})
	p.Close()
	p.finish(underWay).Fails(http.StatusBadGateway, "sso_unavailable")
	s.Restart(func() {})
	s.Public("/auth/sso/start", Data{}).Fails(http.StatusBadGateway, "sso_unavailable")
	Same(t, "signed in", s.SignedIn(Decoded[account.Session](s.Login("Crew 1"))), true)
}

func TestTheProvidersSettingsAreCheckedAndItsSecretIsNeverShown(t *testing.T) {
	s := NewSite(t)
	p := startProvider(s)
	for _, wrong := range []Data{
		{"issuer": "ftp://127.0.0.1"}, {"issuer": p.URL + "/"}, {"issuer": p.URL + "/other"}, {"client_id": " "},
		{"redirect_uri": "http://surge.example.org/"},
	} {
		s.Post("admin", "/sso", p.settings(wrong)).Fails(http.StatusBadRequest, "invalid")
	}
	about := func() Reply { return s.Request("", http.MethodGet, "/about", nil) }
	Same(t, "the button, and the secret",
		fmt.Sprintln(Decoded[Data](about())["sso"], s.Get("admin", "/sso").Mentions(clientSecret)), "County false\n")
	Same(t, "the secret follows another client",
		Decoded[account.SSO](s.Post("admin", "/sso", p.settings(Data{"client_id": "another"}))).HasSecret, false)

	Decoded[Data](s.Post("admin", "/sso", Data{}))
	Same(t, "offered once off", about().Mentions(`"sso"`), false)
	s.Public("/auth/sso/start", Data{}).Fails(http.StatusNotFound, "not_found")
}
