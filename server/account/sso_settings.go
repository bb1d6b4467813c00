package account

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/url"
	"strings"

	"github.com/surgeline/surgeline/server/edge"
)

const ssoSecret = "single sign-on"

// SSO is the agency's OpenID Connect provider. With no Issuer, there is none.
type SSO struct {
	// Name is what the sign-in button calls it.
	Name     string `json:"name"`
	Issuer   string `json:"issuer"`
	ClientID string `json:"client_id"`
	// ClientSecret is never sent back to a client. If a change leaves it empty, the old one is kept, provided that
	// Issuer and ClientID are the same.
	ClientSecret string `json:"client_secret,omitempty"`
	HasSecret    bool   `json:"has_secret"`
	// RedirectURI is the app's own address.
	RedirectURI string `json:"redirect_uri"`
	// MatchEmail links a newcomer whose verified mail address is the user name of someone who is not an admin.
	MatchEmail bool `json:"match_email"`
}

// activeSSO treats unreadable settings as none, so that passwords work and an admin can enter the settings again.
func (s *Store) activeSSO(ctx context.Context) (c SSO, err error) {
	err = s.secret(ctx, s.folder.Read, ssoSecret, &c)
	if errors.Is(err, errUnreadable) {
		return SSO{}, nil
	}
	return c, err
}

// SSO gives the settings without their secret.
func (s *Store) SSO(ctx context.Context) (SSO, error) {
	c, err := s.activeSSO(ctx)
	c.ClientSecret = ""
	return c, err
}

// ConfigureSSO saves settings once their provider has answered.
func (s *Store) ConfigureSSO(ctx context.Context, c SSO) error {
	old, err := s.activeSSO(ctx)
	if err != nil {
		return err
	}
	c.Name = cmp.Or(strings.TrimSpace(c.Name), "single sign-on")
	c.Issuer = strings.TrimSpace(c.Issuer)
	c.ClientID = strings.TrimSpace(c.ClientID)
	if c.Issuer == "" {
		return dropSecret(ctx, s.folder.Write, ssoSecret)
	}
	c.ClientSecret = strings.TrimSpace(c.ClientSecret)
	if c.ClientSecret == "" && c.Issuer == old.Issuer && c.ClientID == old.ClientID {
		c.ClientSecret = old.ClientSecret
	}
	if err := c.check(); err != nil {
		return err
	}
	if _, err := discover(ctx, c.Issuer); err != nil {
		return Invalid(discoveryMistake(err))
	}
	c.HasSecret = c.ClientSecret != ""
	s.discovery.forget()
	return s.saveSecret(ctx, s.folder.Write, ssoSecret, c)
}

func (c SSO) check() error {
	back, err := url.Parse(c.RedirectURI)
	switch {
	case !isValidName(c.Name):
		return Invalid("The name on the button has at most 64 characters, on one line.")
	case !secure(c.Issuer):
		return Invalid("The issuer should be an https address, such as https://login.example.org.")
	case c.ClientID == "":
		return Invalid("The client ID is needed. The provider gives it when you register Surgeline there.")
	case err != nil || !secure(c.RedirectURI) || back.Path != "/" || back.RawQuery != "" || back.Fragment != "":
		return Invalid(fmt.Sprintf("The redirect address should be the app's own https address, ending in /, not %q.",
			c.RedirectURI))
	}
	return nil
}

func secure(address string) bool {
	_, ok := edge.SecureURL(address)
	return ok
}
