package main

import (
	"context"
	"fmt"
	"time"

	"github.com/surgeline/surgeline/server/keeping"
	"github.com/surgeline/surgeline/sync"
)

type backupCmd struct {
	dataFlag
	File string `arg:"" help:"The file to write. It must not exist."`
}

func (c *backupCmd) Run(ctx context.Context, out *console) error {
	if err := sync.Backup(ctx, c.Data, c.File); err != nil {
		return err
	}
	fmt.Fprintf(out.Err, "Wrote and checked %s. Restoring it needs this folder's %s, which it does not hold.\n", c.File, sync.KeysFile)
	return nil
}

type restoreCmd struct {
	dataFlag
	Keys string `placeholder:"FILE" env:"SURGELINE_KEYS" help:"Your copy of the keys, when the folder has none."`
	File string `arg:"" help:"A backup, or the database that \"litestream restore\" wrote."`
}

func (c *restoreCmd) Run(ctx context.Context, out *console) error {
	done, err := keeping.Restore(ctx, sync.Restoration{Dir: c.Data, Backup: c.File, Keys: c.Keys, Now: time.Now()})
	if done.Aside != "" {
		fmt.Fprintf(out.Err, "The old data is in %s.\n", done.Aside)
	}
	if err != nil {
		return err
	}
	fmt.Fprintf(out.Err, "Restored %s, whose last record is from %s. Phones will resend their last 72 hours when they reconnect.\n",
		c.File, done.Through.Format(time.RFC3339))
	if done.Carried {
		fmt.Fprintln(out.Err, "Retired accounts and the retention period were kept from the old data. Make any other change to accounts, the roster or the plan again.")
	} else {
		fmt.Fprintln(out.Err, "Changes made since then to accounts, the roster, the plan and the retention period are lost. Check that no retired account or revoked device is back.")
	}
	return nil
}
