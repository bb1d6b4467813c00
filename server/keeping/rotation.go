package keeping

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/notice"
	"github.com/surgeline/surgeline/sync"
	"github.com/surgeline/surgeline/sync/keys"
)

// ErrNothingToRetire means that only the newest keys are honoured already.
var ErrNothingToRetire = errors.New("there are no old keys to retire")

// Rotate gives a folder that nobody is serving new keys, which sign and seal from then on. Reseal should follow.
func Rotate(ctx context.Context, f *sync.Folder) error {
	if err := f.ChangeKeys(ctx, (*keys.Keys).Rotated); err != nil {
		return err
	}
	return auditKeys(ctx, f, "rotated the keys")
}

// Retire stops honouring whatever any but the newest keys signed.
func Retire(ctx context.Context, f *sync.Folder) error {
	if stage := f.Keys.Stage(); stage.Retired == stage.Generation-1 {
		return ErrNothingToRetire
	}
	retireOld := func(k *keys.Keys) *keys.Keys { return k.Retiring(k.Stage().Generation - 1) }
	if err := f.ChangeKeys(ctx, retireOld); err != nil {
		return err
	}
	return errors.Join(notice.UnsubscribeAll(ctx, f), auditKeys(ctx, f, "retired the old keys"))
}

func auditKeys(ctx context.Context, f *sync.Folder, action string) error {
	accounts, err := account.Open(ctx, f, time.Now)
	if err != nil {
		return err
	}
	return accounts.Audit(ctx, domain.Server, action,
		fmt.Sprint("generation ", f.Keys.Stage().Generation, " is in use"))
}

// Reseal brings all that is encrypted under the newest keys, and counts the texts that it changed.
// It may be stopped at any point, as the keys open what any generation sealed.
func Reseal(ctx context.Context, f *sync.Folder) (texts int, err error) {
	if f.Keys.Stage().Generation == 1 {
		return 0, nil
	}
	secrets := errors.Join(notice.Reseal(ctx, f), account.Reseal(ctx, f))
	texts, err = f.ResealTexts(ctx)
	return texts, errors.Join(secrets, err)
}

// KeepResealing finishes, in the background, what a stopped rotation or a restored backup has left under old keys.
func KeepResealing(f *sync.Folder, clock sync.Clock) (stop func()) {
	c := newPeriodicJob(clock)
	c.start(func(ctx context.Context) time.Time {
		texts, err := Reseal(ctx, f)
		if err == nil {
			c.cancel()
		} else if ctx.Err() == nil {
			slog.Error("some data is still under old keys", "error", err)
		}
		if texts > 0 {
			slog.Info("resealed patient text under the newest keys", "records", texts)
		}
		return clock.Now().Add(time.Hour)
	})
	return c.stop
}
