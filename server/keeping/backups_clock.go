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

// surplus is the backups that may go, given all of them with the newest first. One beyond the number to keep stays until
// it is as old, by confirmed time, as the schedule alone would have made it. Twice that number is the bound.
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

// redate renames the backups that a clock since proved fast has dated ahead, so that they sort and go in their turn.
// It leaves a date that the log cannot explain, since the clock may be what is wrong.
func (b *Backups) redate(ctx context.Context, sh shelf, now time.Time) error {
	all, err := sh.list(now.AddDate(1000, 0, 0))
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
			err = sh.move(one.at, at)
		}
	}
	return err
}

// move gives a backup another date, or the first free second before it.
func (s shelf) move(from, to time.Time) error {
	_, err := os.Lstat(s.pathAt(to))
	if err == nil {
		return s.move(from, to.Add(-time.Second))
	}
	if !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	slog.Info("renaming a backup that a fast clock dated", "file", s.pathAt(from), "to", s.nameAt(to))
	return os.Rename(s.pathAt(from), s.pathAt(to))
}
