package account

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"
)

// The ways in which single sign-on fails, besides ErrDenied.
var (
	ErrNoSSO        = errors.New("single sign-on is not set up")
	ErrProviderDown = errors.New("the provider did not answer")
	// ErrUnlinked is someone whom the provider vouches for, with no account in use here.
	ErrUnlinked = errors.New("no account is linked to this identity")
)

// providerSkew is how far before the start of a sign-in the provider's auth_time may be, to allow for its clock.
const providerSkew = 2 * time.Minute

// Departure is the start of a single sign-on: it sends a browser to the provider. The browser keeps Flow and shows it
// on its return, which ties the provider's answer to the browser that asked.
type Departure struct {
	URL  string `json:"url"`
	Flow string `json:"flow"`
}

// flow is the secrets of one single sign-on. Its step's id is the OAuth state.
type flow struct{ Nonce, Verifier string }

// client is the settings in force, joined to their provider.
type client struct {
	SSO
	provider *oidc.Provider
	oauth    oauth2.Config
}

// flowKind is the name that a flow is sealed under, so that one begun under other settings cannot be finished.
func (c client) flowKind() string { return fmt.Sprintf("single sign-on %q %q", c.Issuer, c.ClientID) }

func (s *Store) client(ctx context.Context) (c client, err error) {
	c.SSO, err = s.activeSSO(ctx)
	if err != nil {
		return c, err
	}
	if c.Issuer == "" {
		return c, ErrNoSSO
	}
	c.provider, err = s.discovery.of(ctx, c.Issuer, s.now)
	if err != nil {
		return c, err
	}
	c.oauth = oauth2.Config{
		ClientID: c.ClientID, ClientSecret: c.ClientSecret, RedirectURL: c.RedirectURI,
		Endpoint: c.provider.Endpoint(), Scopes: []string{oidc.ScopeOpenID, oidc.ScopeProfile, oidc.ScopeEmail},
	}
	return c, nil
}

// Depart starts a sign-in at the provider. It forces a fresh login there, since phones are shared and signing out here
// does not end the last person's session with the provider.
func (s *Store) Depart(ctx context.Context) (Departure, error) {
	c, err := s.client(ctx)
	if err != nil {
		return Departure{}, err
	}
	st := newStep(s, flow{rand.Text(), oauth2.GenerateVerifier()})
	url := c.oauth.AuthCodeURL(st.ID, oidc.Nonce(st.Holds.Nonce), oauth2.S256ChallengeOption(st.Holds.Verifier),
		oauth2.SetAuthURLParam("prompt", "login"), oauth2.SetAuthURLParam("max_age", "60"))
	return Departure{url, st.sealed(s, c.flowKind())}, nil
}

// Arrive ends a sign-in at the provider, and gives the account linked to whoever it vouched for.
func (s *Store) Arrive(ctx context.Context, sealed, state, code string) (Account, error) {
	c, err := s.client(ctx)
	if err != nil {
		return Account{}, err
	}
	st, err := openStep[flow](s, c.flowKind(), sealed)
	if err != nil || st.ID != state {
		return Account{}, ErrDenied
	}
	who, err := s.redeem(oidc.ClientContext(ctx, providerClient), c, st, code)
	if err != nil {
		return Account{}, err
	}
	return s.accountFor(ctx, c.SSO, st, who)
}

// Rejection is a denial with its cause, for the audit trail. It holds no token.
type Rejection string

func (r Rejection) Error() string { return string(r) }

// Is makes every Rejection an ErrDenied.
func (Rejection) Is(target error) bool { return target == ErrDenied }

func (s *Store) redeem(ctx context.Context, c client, signIn step[flow], code string) (who idClaims, err error) {
	tokens, err := c.oauth.Exchange(ctx, code, oauth2.VerifierOption(signIn.Holds.Verifier))
	refusal, ok := errors.AsType[*oauth2.RetrieveError](err)
	if ok && refusal.Response.StatusCode < http.StatusInternalServerError {
		return who, Rejection(fmt.Sprintf("the provider refused the code with %.40q", refusal.ErrorCode))
	}
	if err != nil {
		return who, ErrProviderDown
	}
	raw, _ := tokens.Extra("id_token").(string)
	token, err := c.provider.Verifier(&oidc.Config{ClientID: c.ClientID, Now: s.now}).Verify(ctx, raw)
	switch {
	case err != nil:
		return who, Rejection(fmt.Sprintf("%.120s", err))
	case token.Nonce != signIn.Holds.Nonce:
		return who, Rejection("the ID token was made for another sign-in")
	case token.Claims(&who) != nil || who.Subject == "" || len(who.Subject) > maxSubject:
		return who, Rejection("the ID token names nobody")
	case who.Party != "" && who.Party != c.ClientID:
		return who, Rejection("the ID token was given to another client")
	case who.Authenticated != 0 &&
		time.Unix(int64(who.Authenticated), 0).Before(signIn.Expires.Add(-stepLifetime-providerSkew)):
		return who, Rejection("the provider did not ask who was there")
	}
	return who, nil
}
