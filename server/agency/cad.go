package agency

import (
	"context"
	gosync "sync"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/cad"
)

// SetCADMapping puts a file's mapping in force. One that is in force already is not audited again at each start.
func (a *Agency) SetCADMapping(ctx context.Context, file string, content []byte) error {
	mapping, err := cad.ParseMapping(file, content)
	if err != nil || mapping.Source == a.CAD.Mapping().Source {
		return err
	}
	if err := a.CAD.SetMapping(ctx, mapping); err != nil {
		return err
	}
	return a.Accounts.Audit(ctx, domain.Server, cad.MappingChanged, file)
}

// WatchCAD takes the files left in a folder, until ctx ends or the agency is closed.
func (a *Agency) WatchCAD(ctx context.Context, dir string) error {
	watcher, err := a.CAD.Watch(dir)
	if err != nil {
		return err
	}
	ctx, cancel := context.WithCancel(ctx)
	var watching gosync.WaitGroup
	watching.Go(func() { watcher.Run(ctx) })
	stop := func() {
		cancel()
		watching.Wait()
	}
	a.started = &backgroundWork{stop, a.started}
	return nil
}
