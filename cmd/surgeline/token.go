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
	User     string        `required:"" placeholder:"NAME" help:"The account's user name."`
	Role     domain.Role   `required:"" enum:"crew,chief,officer,dispatcher,hospital,admin,feed" help:"What the token may do: crew, chief, officer, dispatcher, hospital, admin, or feed for a CAD link."`
	Unit     string        `placeholder:"U" help:"For a crew: the unit that the token speaks for, at any time."`
	Hospital string        `placeholder:"H" help:"For the hospital role: its id on the roster."`
	TTL      time.Duration `name:"ttl" default:"12h" help:"How long the token lasts, such as 30m or 365d."`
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
		token, err := accounts.MakeToken(ctx, account.TokenOrder{
			User: c.User, Role: c.Role, Unit: c.Unit, Hospital: c.Hospital, Lasts: c.TTL,
		})
		if errors.Is(err, account.ErrUnknown) {
			return fmt.Errorf("--user %q has been retired; bring the account back in the app, or choose another name",
				c.User)
		}
		if err != nil {
			return fmt.Errorf("--user %q: %w", c.User, err)
		}
		c.noteSurprises(out, token)
		warnIfUnlisted(out, folder, token.As)
		_, err = fmt.Fprintln(out.Out, token.Text)
		return err
	})
}

func (c *tokenCmd) noteSurprises(out *console, token account.Token) {
	if a := token.Account; a.Role != c.Role {
		fmt.Fprintf(out.Err, "Note: %s has the role %s. This token alone acts as %s.\n", a.User, a.Role, c.Role)
	}
	if c.Unit != token.As.Unit {
		fmt.Fprintln(out.Err, "Warning: --unit is ignored, as it is only for --role crew.")
	}
	if c.Hospital != token.As.Hospital {
		fmt.Fprintln(out.Err, "Warning: --hospital is ignored, as it is only for --role hospital.")
	}
}

// warnIfUnlisted only warns, since the roster may be about to change.
func warnIfUnlisted(out *console, folder *sync.Folder, as domain.Author) {
	flag := "--unit"
	if as.Role == domain.Hospital {
		flag = "--hospital"
	}
	if unlisted, err := agency.Unlisted(folder, as); err != nil {
		fmt.Fprintf(out.Err, "Warning: the roster could not be checked: %v\n", err)
	} else if unlisted {
		fmt.Fprintf(out.Err, "Warning: %s %q is not on the roster. Check the spelling, "+
			"or have an admin add it or bring it back.\n", flag, as.Unit+as.Hospital)
	}
}
