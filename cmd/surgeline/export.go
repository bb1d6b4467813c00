package main

import (
	"context"
	"errors"

	"github.com/surgeline/surgeline/server/report"
	"github.com/surgeline/surgeline/sync"
)

type exportCmd struct{ dataFlag }

func (c *exportCmd) Run(ctx context.Context, out *console) (err error) {
	folder, err := sync.OpenFolder(ctx, c.Data)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, folder.Close()) }()
	log, err := report.Fold(ctx, folder)
	if err != nil {
		return err
	}
	return report.WriteLog(ctx, out.Out, log, false)
}
