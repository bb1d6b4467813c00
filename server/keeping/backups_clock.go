package keeping

import (
	"context"
	"errors"
	"io/fs"
	"log/slog"
	"os"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// surplus returns the backups to delete, given all of them with the newest first. One beyond s.Keep stays until it is
// s.Keep intervals old by confirmed time, so that a jump of the clock deletes none early. At most twice s.Keep stay.
func (b *Backups) surplus(all []backup, s Schedule) []backup {
	if b.log == nil {
		return all[min(len(all), s.Keep):]
	}
	confirmed := b.log.Confirmed()
	keep := min(len(all), s.Keep)
	for keep < min(len(all), 2*s.Keep) && int(confirmed.Sub(all[keep].at)/s.Every) < s.Keep {
		keep++
	}
	return all[keep:]
}

// redate renames the backups that were dated by a fast clock, so that they sort and expire in order. It leaves a future
// date that the log cannot explain, since the clock may be wrong now.
func (b *Backups) redate(ctx context.Context, dir backupDir, now time.Time) error {
	all, err := dir.list(now.AddDate(1000, 0, 0))
	ahead := slices.DeleteFunc(all, func(one backup) bool { return !one.at.After(now) })
	if err != nil || len(ahead) == 0 || b.log == nil {
		return err
	}
	right := map[time.Time]time.Time{}
	// A commit, unlike a view, is sure to have recorded a step that has only just happened.
	err = b.log.Administer(ctx, func(state *domain.State, _ time.Time) error {
		for _, one := range ahead {
			if at, explained := state.RightTime(one.at); explained {
				right[one.at] = at
			}
		}
		return nil
	})
	for _, one := range ahead {
		if at, explained := right[one.at]; explained && err == nil {
			err = dir.move(one.at, at)
		}
	}
	return err
}

// move gives a backup another date, or the first free second before it.
func (d backupDir) move(from, to time.Time) error {
	_, err := os.Lstat(d.pathAt(to))
	if err == nil {
		return d.move(from, to.Add(-time.Second))
	}
	if !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	slog.Info("renaming a backup that a fast clock dated", "file", d.pathAt(from), "to", d.nameAt(to))
	return os.Rename(d.pathAt(from), d.pathAt(to))
}
