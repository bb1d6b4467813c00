package main

import (
	"context"
	"fmt"
	"os"
	gosync "sync"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/server/cad"
)

type cadFlags struct {
	CADFolder string `name:"cad-folder" placeholder:"DIR" env:"SURGELINE_CAD_FOLDER" help:"Take CAD messages from the files left in this folder, and remove them."`
	CADMap    string `name:"cad-map" placeholder:"FILE" env:"SURGELINE_CAD_MAP" help:"Put this CAD mapping in force, in place of the stored one."`
}

// startCAD gives a function that stops the watching and waits for the file under way.
func (f cadFlags) startCAD(ctx context.Context, a *agency.Agency) (stop func(), err error) {
	if f.CADMap != "" {
		if err := setMapping(ctx, a, f.CADMap); err != nil {
			return nil, fmt.Errorf("--cad-map: %w", err)
		}
	}
	if f.CADFolder == "" {
		return func() {}, nil
	}
	watcher, err := a.CAD.Watch(f.CADFolder)
	if err != nil {
		return nil, fmt.Errorf("--cad-folder: %w", err)
	}
	ctx, cancel := context.WithCancel(ctx)
	var watching gosync.WaitGroup
	watching.Go(func() { watcher.Run(ctx) })
	return func() { cancel(); watching.Wait() }, nil
}

func setMapping(ctx context.Context, a *agency.Agency, file string) error {
	content, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	mapping, err := cad.ParseMapping(file, content)
	if err != nil || mapping.Source == a.CAD.Mapping().Source {
		return err
	}
	if err := a.CAD.SetMapping(ctx, mapping); err != nil {
		return err
	}
	return a.Accounts.Audit(ctx, domain.Server, cad.MappingChanged, file)
}
