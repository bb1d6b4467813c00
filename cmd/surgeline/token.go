package main

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/sync"
)

type tokenCmd struct {
	dataFlag
	User     string        `required:"" placeholder:"NAME" help:"The account."`
	Role     domain.Role   `required:"" enum:"crew,chief,officer,dispatcher,hospital,admin,feed" help:"One of: ${enum}."`
	Unit     string        `placeholder:"U" help:"For a crew: the unit that the token speaks for, at any time."`
	Hospital string        `placeholder:"H" help:"For the hospital role: which one."`
	TTL      time.Duration `name:"ttl" default:"12h" help:"How long the token lasts."`
}

func (c *tokenCmd) Validate() error {
	switch {
	case c.TTL <= 0:
		return errors.New("--ttl must be more than zero, such as 12h")
	case c.Role == domain.Hospital && c.Hospital == "":
		return errors.New("--role hospital needs --hospital")
	}
	return nil
}

func (c *tokenCmd) Run(ctx context.Context, out *console) error {
	return withAccounts(ctx, c.Data, func(folder *sync.Folder, accounts *account.Store) error {
		a, err := c.account(ctx, accounts)
		if err != nil {
			return err
		}
		if a.Role != c.Role {
			fmt.Fprintf(out.Err, "Note: %s has the role %s. This token alone acts as %s.\n", a.User, a.Role, c.Role)
		}
		as := c.grant(a)
		warnIfUnlisted(out, folder, as)
		token, err := accounts.Issue(ctx, as, c.TTL)
		if err == nil {
			err = accounts.Audit(ctx, domain.Server, "made token", fmt.Sprintf("%s as %s, for %s", a.User, c.Role, c.TTL))
		}
		if err == nil {
			fmt.Fprintln(out.Out, token)
		}
		return err
	})
}

// warnIfUnlisted never withholds the token: the roster may be about to change.
func warnIfUnlisted(out *console, folder *sync.Folder, as domain.Author) {
	if unlisted, err := agency.Unlisted(folder, as); err != nil {
		fmt.Fprintf(out.Err, "Warning: the roster could not be checked: %v\n", err)
	} else if unlisted {
		fmt.Fprintf(out.Err, "Warning: %q is not on the roster. Check the spelling, or have an admin add it.\n", as.Unit+as.Hospital)
	}
}

func (c *tokenCmd) account(ctx context.Context, accounts *account.Store) (account.Account, error) {
	a, err := accounts.Create(ctx, account.Account{User: c.User, Role: c.Role, Hospital: c.Hospital}, account.Password{})
	if errors.Is(err, account.ErrTaken) {
		a, err = accounts.Named(ctx, c.User)
	}
	if errors.Is(err, account.ErrUnknown) {
		return a, fmt.Errorf("--user %q has been retired; bring the account back in the app, or choose another name", c.User)
	} else if err != nil {
		return a, fmt.Errorf("--user %q: %w", c.User, err)
	}
	return a, nil
}

func (c *tokenCmd) grant(a account.Account) domain.Author {
	as := domain.Author{ID: a.ID, Name: a.Name, Role: c.Role}
	switch c.Role {
	case domain.Crew:
		as.Unit = c.Unit
	case domain.Hospital:
		as.Hospital = c.Hospital
	}
	return as
}
