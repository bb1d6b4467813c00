package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
)

type resetCmd struct {
	Password     resetPasswordCmd `cmd:"" help:"Print a new, random password for someone, and sign them out everywhere."`
	SecondFactor resetFactorCmd   `cmd:"" help:"Take away an admin's second factor, and sign them out everywhere."`
}

type resetFlags struct {
	dataFlag
	User string `required:"" placeholder:"NAME" help:"The user name that they sign in with."`
}

func (f resetFlags) reset(ctx context.Context, do func(*account.Store) error) error {
	err := withAccounts(ctx, f.Data, func(_ *sync.Folder, accounts *account.Store) error { return do(accounts) })
	if errors.Is(err, account.ErrUnknown) {
		return fmt.Errorf("--user %q has no account, or has been retired", f.User)
	}
	return err
}

type resetPasswordCmd struct{ resetFlags }

func (c *resetPasswordCmd) Run(ctx context.Context, out *console) error {
	return c.reset(ctx, func(accounts *account.Store) error {
		password, err := accounts.ResetPassword(ctx, c.User)
		if err == nil {
			fmt.Fprintf(out.Err, "%s is signed out everywhere. The new password is:\n", c.User)
			fmt.Fprintln(out.Out, password)
		}
		return err
	})
}

type resetFactorCmd struct{ resetFlags }

func (c *resetFactorCmd) Run(ctx context.Context, out *console) error {
	return c.reset(ctx, func(accounts *account.Store) error {
		err := accounts.ResetFactor(ctx, c.User)
		if err == nil {
			fmt.Fprintf(out.Err, "%s has no second factor now, and is signed out everywhere.\n", c.User)
		}
		return err
	})
}
