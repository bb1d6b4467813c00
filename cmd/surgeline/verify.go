package main

import (
	"context"
	"encoding/hex"
	"errors"
	"fmt"
	"strings"

	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/sync"
)

type verifyCmd struct {
	dataFlag
	Through string `placeholder:"LINK" help:"The last link that an earlier run printed. Fail unless the log still holds everything up to it."`
	Rebuild bool   `help:"First drop the checkpoint, which the next start makes again from the log. Stop the server for this."`
}

func (c *verifyCmd) Run(ctx context.Context, out *console) error {
	c.Through = strings.TrimSpace(c.Through)
	if link, err := hex.DecodeString(c.Through); err != nil || len(link) != sync.LinkBytes && c.Through != "" {
		return fmt.Errorf(`--through should be the %d characters after "Last link:"`, 2*sync.LinkBytes)
	}
	return withFolder(ctx, c.Data, func(folder *sync.Folder) error { return c.verify(ctx, out, folder) })
}

func (c *verifyCmd) verify(ctx context.Context, out *console, folder *sync.Folder) error {
	if c.Rebuild {
		if err := folder.DropCheckpoint(ctx); err != nil {
			return err
		}
	}
	reached := c.Through == ""
	found, err := folder.Verify(ctx, func(_ int64, link string) {
		reached = reached || strings.EqualFold(link, c.Through)
	})
	switch {
	case errors.Is(err, sync.ErrCheckpointDiffers):
		return fmt.Errorf("%s: %w; stop the server and run this again with --rebuild", c.Data, err)
	case err != nil:
		return fmt.Errorf("%s: %w", c.Data, err)
	case !reached:
		return fmt.Errorf("%s: no record has the link in --through, so the log was cut short or restored since then",
			c.Data)
	case found.Link == "":
		fmt.Fprintf(out.Out, "%d records and %d texts can be read, and give the state.\nThey have no hash chain, "+
			"as is expected only just after an upgrade. They get one at the next start.\n", found.Records, found.Texts)
	case found.Late != "":
		fmt.Fprintf(out.Out, "%d records and %d texts give the state that a start does. None has changed since %s, "+
			"when the older ones were given their hash chain.\nLast link: %s\n",
			found.Records, found.Texts, found.Late, found.Link)
	default:
		fmt.Fprintf(out.Out, "%d records and %d texts are as they were stored, "+
			"and give the state that a start does.\nLast link: %s\n", found.Records, found.Texts, found.Link)
	}
	if found.SetAside > 0 {
		fmt.Fprintf(out.Out, "Set aside: %s that the rules cannot use. Each went to the officers' inbox, "+
			"and has no effect.\n", level.Count(int(found.SetAside), "record"))
	}
	return reportTextInTheClear(ctx, out, folder)
}

func reportTextInTheClear(ctx context.Context, out *console, folder *sync.Folder) error {
	seqs, err := folder.TextInTheClear(ctx)
	if len(seqs) > 0 {
		fmt.Fprintf(out.Out, "Not encrypted: %s from an earlier version, with fields that may be patient text, "+
			"at %s in the log. See \"Upgrade\" in docs/backup.md.\n",
			level.Count(len(seqs), "correction"), strings.ReplaceAll(strings.Trim(fmt.Sprint(seqs), "[]"), " ", ", "))
	}
	return err
}
