package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/surgeline/surgeline/server/keeping"
	"github.com/surgeline/surgeline/sync"
)

type backupCmd struct {
	dataFlag
	File string `arg:"" help:"The file to write. It must not exist."`
}

func (c *backupCmd) Run(ctx context.Context, out *console) error {
	if err := c.checkFile(); err != nil {
		return err
	}
	if err := sync.Backup(ctx, c.Data, c.File); err != nil {
		return err
	}
	fmt.Fprintf(out.Err, "Wrote and checked %s. Restoring it needs this folder's %s, which it does not hold.\n",
		c.File, sync.KeysFile)
	return nil
}

// checkFile checks that the file can be written. It makes no folder, since a missing one is often a disk that is not
// mounted.
func (c *backupCmd) checkFile() error {
	folder, name := filepath.Split(c.File)
	if info, err := os.Stat(c.File); name == "" || err == nil && info.IsDir() {
		return fmt.Errorf("%q names no file; give one, such as %s", c.File, filepath.Join(c.File, "monday.db"))
	}
	if missing(folder) {
		return fmt.Errorf("%s cannot be written, as there is no folder %s; make or mount it first",
			c.File, filepath.Clean(folder))
	}
	return nil
}

// missing reports whether a path was given and does not exist.
func missing(path string) bool {
	_, err := os.Stat(path)
	return path != "" && errors.Is(err, fs.ErrNotExist)
}

type restoreCmd struct {
	dataFlag
	Keys string `placeholder:"FILE" help:"Your copy of keys.json. The default is the data folder's own."`
	File string `arg:"" help:"A backup, or the database that \"litestream restore\" wrote."`
}

func (c *restoreCmd) Run(ctx context.Context, out *console) error {
	switch {
	case missing(c.Keys):
		return fmt.Errorf("--keys %s: there is no such file; name your copy of %s", c.Keys, sync.KeysFile)
	case missing(c.File):
		return fmt.Errorf("%s: there is no such backup", c.File)
	}
	done, err := keeping.Restore(ctx, sync.Restoration{Dir: c.Data, Backup: c.File, Keys: c.Keys, Now: time.Now()})
	if done.Aside != "" {
		fmt.Fprintf(out.Err, "The old data is in %s.\n", done.Aside)
	}
	if err != nil {
		return err
	}
	fmt.Fprintf(out.Err,
		"Restored %s, whose last record is from %s. Phones will resend their last 72 hours when they reconnect.\n",
		c.File, done.Through.Format(time.RFC3339))
	if done.Carried {
		fmt.Fprintln(out.Err, "Retired accounts and the retention period were kept from the old data. "+
			"Make any other change to accounts, the roster or the plan again.")
	} else {
		fmt.Fprintln(out.Err, "Changes made since then to accounts, the roster, "+
			"the plan and the retention period are lost. Check that no retired account or revoked device is back.")
	}
	return nil
}
