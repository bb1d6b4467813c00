// Package agency opens a data folder whole: its log, its accounts, its notices, its CAD link, and its backups and
// retention.
package agency

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/plan"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/cad"
	"github.com/surgeline/surgeline/server/keeping"
	"github.com/surgeline/surgeline/server/notice"
	"github.com/surgeline/surgeline/sync"
)

// Agency is a data folder that this process is serving.
type Agency struct {
	Folder   *sync.Folder
	Log      *sync.Log
	Accounts *account.Store
	Notices  *notice.Queue
	CAD      *cad.Link
	// These two do nothing until they are started.
	Backups   *keeping.Backups
	Retention *keeping.Retention

	clock sync.Clock
	// started lists the other background work, the latest first. It is a linked list because a slice would make Agency
	// incomparable.
	started *backgroundWork
}

type backgroundWork struct {
	stop    func()
	earlier *backgroundWork
}

// Create starts a data folder with a plan and a roster.
func Create(ctx context.Context, dir string, clock sync.Clock, p *plan.Plan, listed domain.Roster) (*Agency, error) {
	if err := listed.Check(); err != nil {
		return nil, err
	}
	folder, err := sync.CreateFolder(ctx, dir)
	if err != nil {
		return nil, err
	}
	return start(ctx, folder, clock, func(s *domain.State, now time.Time) error {
		s.Activate(p, domain.Server, now)
		return s.ChangeRoster(listed, domain.Server, now)
	})
}

// Open serves a data folder that Create made.
func Open(ctx context.Context, dir string, clock sync.Clock) (*Agency, error) {
	folder, err := sync.OpenFolder(ctx, dir)
	if err != nil {
		return nil, err
	}
	return start(ctx, folder, clock, func(s *domain.State, _ time.Time) error {
		if s.Plan() == nil {
			return fmt.Errorf("\"surgeline init\" did not finish in %s; it holds no records, "+
				"so remove it and run init again", dir)
		}
		return nil
	})
}

func start(
	ctx context.Context, folder *sync.Folder, clock sync.Clock, first func(*domain.State, time.Time) error,
) (*Agency, error) {
	notices, err := notice.Open(ctx, folder, clock)
	if err != nil {
		return nil, errors.Join(err, folder.Close())
	}
	log, err := sync.Open(ctx, folder, clock, notices.Hook, account.Hook)
	if err != nil {
		return nil, errors.Join(err, folder.Close())
	}
	a := &Agency{Folder: folder, Log: log, Notices: notices, Backups: keeping.NewBackupsOf(folder, log), clock: clock}
	err = log.Administer(ctx, first)
	if err == nil {
		a.Accounts, err = account.OpenConfirmed(ctx, folder, log.Now, signInTime(clock, log))
	}
	if err == nil {
		a.CAD, err = cad.Open(ctx, folder, log)
	}
	if err == nil {
		a.Retention, err = keeping.OpenRetention(ctx, folder, clock, log, a.Accounts, a.CAD)
	}
	if err != nil {
		return nil, errors.Join(err, a.Close())
	}
	notices.Start(log)
	return a, nil
}

// signInTime returns the clock by which an idle sign-in lapses. A manual clock is trusted as it is, since refusing a
// renewal stores nothing.
func signInTime(clock sync.Clock, log *sync.Log) func() time.Time {
	if _, counts := clock.(sync.Stopwatch); counts {
		return log.Confirmed
	}
	return log.Now
}

// StartKeeping starts retention, any resealing that is left, and backups if the schedule has a folder.
func (a *Agency) StartKeeping(backups keeping.Schedule) {
	a.Retention.Start()
	if backups.Folder != "" {
		a.Backups.Start(backups)
	}
	a.started = &backgroundWork{keeping.KeepResealing(a.Folder, a.clock), a.started}
}

// Close stops what was started, finishes the commit under way and closes the database.
func (a *Agency) Close() error {
	for w := a.started; w != nil; w = w.earlier {
		w.stop()
	}
	if a.Backups != nil {
		a.Backups.Close()
	}
	if a.Retention != nil {
		a.Retention.Close()
	}
	a.Notices.Close()
	return errors.Join(a.Log.Close(), a.Folder.Close())
}
