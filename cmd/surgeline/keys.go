package main

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"github.com/surgeline/surgeline/server/keeping"
	"github.com/surgeline/surgeline/sync"
)

type keysCmd struct {
	Rotate rotateCmd `cmd:"" help:"Make new keys, and encrypt the data again under them. Nobody is signed out."`
	Retire retireCmd `cmd:"" help:"Stop honouring what the keys before the last rotation signed. After a leak, rotate and then retire."`
}

type rotateCmd struct{ dataFlag }

func (c *rotateCmd) Run(ctx context.Context, out *console) error {
	return withFolder(ctx, c.Data, func(folder *sync.Folder) error {
		return changeKeys(ctx, out, folder, keeping.Rotate,
			"Tokens issued before now work until \"surgeline keys retire\".")
	})
}

type retireCmd struct{ dataFlag }

func (c *retireCmd) Run(ctx context.Context, out *console) error {
	err := withFolder(ctx, c.Data, func(folder *sync.Folder) error {
		return changeKeys(ctx, out, folder, keeping.Retire, "Tokens issued before the last rotation no longer work. "+
			"Phones keep their unsent records through a new sign-in.")
	})
	if errors.Is(err, keeping.ErrNothingToRetire) {
		return fmt.Errorf("%w; run \"surgeline keys rotate\" first", err)
	}
	return err
}

func changeKeys(
	ctx context.Context, out *console, folder *sync.Folder,
	change func(context.Context, *sync.Folder) error, effect string,
) error {
	before := folder.Keys.Stage()
	err := change(ctx, folder)
	if stage := folder.Keys.Stage(); stage != before {
		fmt.Fprintf(out.Err, "The keys are at generation %d. %s\nReplace your copy of %s now: "+
			"the new file restores every backup, and the old one no later backup.\n",
			stage.Generation, effect, filepath.Join(folder.Dir, sync.KeysFile))
	}
	if err != nil {
		return err
	}
	fmt.Fprintln(out.Err, "The server may be started while the data is encrypted again.")
	texts, err := keeping.Reseal(ctx, folder)
	if err != nil {
		return fmt.Errorf("the keys have changed, but some data is still under the old ones, "+
			"and \"serve\" will finish it: %w", err)
	}
	fmt.Fprintf(out.Err, "Done. Records encrypted again: %d.\n", texts)
	return nil
}
