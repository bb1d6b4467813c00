package main

import (
	"context"
	"errors"
	"time"

	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/sync"
)

// dataFlag is embedded by the commands that work on a data folder.
type dataFlag struct {
	Data string `required:"" placeholder:"DIR" help:"The data folder."`
}

// withFolder opens a folder but not its log, so it works while another process serves the folder.
func withFolder(ctx context.Context, dir string, do func(*sync.Folder) error) error {
	folder, err := sync.OpenFolder(ctx, dir)
	if err != nil {
		return err
	}
	return errors.Join(do(folder), folder.Close())
}

func withAccounts(ctx context.Context, dir string, do func(*sync.Folder, *account.Store) error) error {
	return withFolder(ctx, dir, func(folder *sync.Folder) error {
		accounts, err := account.Open(ctx, folder, time.Now)
		if err != nil {
			return err
		}
		return do(folder, accounts)
	})
}
