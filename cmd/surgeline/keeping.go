package main

import (
	"context"

	"github.com/surgeline/surgeline/server/agency"
)

type keepingCommands struct {
	Backup  backupCmd  `cmd:"" help:"Copy the database to a file. It works while the folder is being served."`
	Restore restoreCmd `cmd:"" help:"Put a backup in place, setting any old database aside."`
}

type keepingFlags struct{}

func (keepingFlags) startKeeping(context.Context, *agency.Agency) (stop func(), err error) {
	return func() {}, nil
}
