package main

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/surgeline/surgeline/sync"
)

type backupCmd struct {
	dataFlag
	File string `arg:"" help:"The file to write. It must not exist."`
}

func (c *backupCmd) Run(ctx context.Context, out *console) (err error) {
	folder, err := sync.OpenFolder(ctx, c.Data)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, folder.Close()) }()
	if err := folder.Backup(ctx, c.File); err != nil {
		return err
	}
	fmt.Fprintf(out.Err, "Wrote and checked %s. Restoring it needs this folder's %s, which it does not hold.\n", c.File, sync.KeysFile)
	return nil
}

type restoreCmd struct {
	dataFlag
	Keys string `placeholder:"FILE" help:"Your copy of the keys, when the folder has none."`
	File string `arg:"" help:"The backup."`
}

func (c *restoreCmd) Run(ctx context.Context, out *console) error {
	aside, err := sync.Restore(ctx, c.Data, c.File, c.Keys, time.Now())
	if aside != "" {
		fmt.Fprintf(out.Err, "The old data is in %s.\n", aside)
	}
	if err == nil {
		fmt.Fprintf(out.Err, "Restored %s. Phones will resend their last 72 hours when they reconnect.\n", c.File)
	}
	return err
}
