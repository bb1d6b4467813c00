package main

import (
	"context"

	"github.com/surgeline/surgeline/server/report"
	"github.com/surgeline/surgeline/sync"
)

type exportCmd struct{ dataFlag }

func (c *exportCmd) Run(ctx context.Context, out *console) error {
	return withFolder(ctx, c.Data, func(folder *sync.Folder) error {
		log, err := report.Fold(ctx, folder)
		if err != nil {
			return err
		}
		return report.WriteLog(ctx, out.Out, log, false)
	})
}
