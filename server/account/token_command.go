package account

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// TokenOrder is a request for an access token, made from the server's command line.
type TokenOrder struct {
	User string
	Role domain.Role
	// Unit counts only for a crew, and Hospital only for that role.
	Unit, Hospital string
	Lasts          time.Duration
}

// Token is the result of a TokenOrder.
type Token struct {
	Text string
	// Account keeps its own role, which may not be the one that the token acts As.
	Account Account
	As      domain.Author
}

// MakeToken creates the account if need be, and audits the token. A retired account is ErrUnknown.
func (s *Store) MakeToken(ctx context.Context, o TokenOrder) (t Token, err error) {
	t.Account, err = s.Create(ctx, Account{User: o.User, Role: o.Role, Hospital: o.Hospital}, Password{})
	if errors.Is(err, ErrTaken) {
		t.Account, err = s.Named(ctx, o.User)
	}
	if err != nil {
		return t, err
	}
	t.As = o.author(t.Account)
	t.Text, err = s.Issue(ctx, t.As, o.Lasts)
	if err != nil {
		return t, err
	}
	return t, s.Audit(ctx, domain.Server, "made token",
		fmt.Sprintf("%s as %s, for %s", t.Account.User, o.Role, o.Lasts))
}

func (o TokenOrder) author(a Account) domain.Author {
	as := domain.Author{ID: a.ID, Name: a.Name, Role: o.Role}
	switch o.Role {
	case domain.Crew:
		as.Unit = o.Unit
	case domain.Hospital:
		as.Hospital = o.Hospital
	}
	return as
}
