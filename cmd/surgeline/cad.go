package main

import (
	"context"
	"fmt"
	"os"

	"github.com/surgeline/surgeline/server/agency"
)

type cadFlags struct {
	CADFolder string `group:"CAD link" name:"cad-folder" placeholder:"DIR" help:"Take CAD messages from the files left in this folder, and remove them."`
	CADMap    string `group:"CAD link" name:"cad-map" placeholder:"FILE" help:"Put this CAD mapping in force, in place of the stored one."`
}

func (f cadFlags) startCAD(ctx context.Context, a *agency.Agency) error {
	if f.CADMap != "" {
		content, err := os.ReadFile(f.CADMap)
		if err == nil {
			err = a.SetCADMapping(ctx, f.CADMap, content)
		}
		if err != nil {
			return fmt.Errorf("--cad-map: %w", err)
		}
	}
	if f.CADFolder != "" {
		if err := a.WatchCAD(ctx, f.CADFolder); err != nil {
			return fmt.Errorf("--cad-folder: %w", err)
		}
	}
	return nil
}
