package keeping

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"log/slog"
	"strconv"
	gosync "sync"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/server/account"
	"github.com/surgeline/surgeline/server/cad"
	"github.com/surgeline/surgeline/sync"
)

const (
	retentionSetting = "retention days"
	maxDays          = 36500
	sweepEvery       = time.Hour
	// retrySweepAfter follows a sweep that failed, or that left copies in the WAL.
	retrySweepAfter = 5 * time.Minute
)

// ErrFixed means that a flag has set the retention period.
var ErrFixed = errors.New("the retention period is set by --retention-days")

// RetentionStatus is how long patient text is kept, and how erasing it has fared.
type RetentionStatus struct {
	// Days is 0 while text is kept for ever, as it is until somebody chooses.
	Days  int  `json:"days"`
	Fixed bool `json:"fixed"`
	// Swept is when the last whole sweep began. Erased counts the records since the server's start.
	Swept  time.Time `json:"swept,omitzero"`
	Erased int64     `json:"erased"`
	// Held counts the records that are past their time, but wait for an officer's decision.
	Held  int64  `json:"held"`
	Fault string `json:"fault,omitempty"`
}

// Retention erases patient text once it is old enough. It is safe for concurrent use.
type Retention struct {
	folder   *sync.Folder
	log      *sync.Log
	accounts *account.Store
	cad      *cad.Link
	job      *periodicJob
	status   guarded[RetentionStatus]
	// setting keeps the period in the status the same as the stored one.
	setting gosync.Mutex
	// walEmptied says that the WAL has been emptied since the last erasure. Only the job's goroutine uses it.
	walEmptied bool
}

// OpenRetention reads the stored period. Nothing is erased until Start or Set. It ignores the Clock, and uses the
// log's.
func OpenRetention(
	ctx context.Context, f *sync.Folder, _ sync.Clock, log *sync.Log, accounts *account.Store, link *cad.Link,
) (*Retention, error) {
	r := &Retention{folder: f, log: log, accounts: accounts, cad: link, job: newPeriodicJob(log.Clock())}
	stored, err := sync.Setting(ctx, f.Read, retentionSetting)
	if err == nil {
		r.status.value.Days, err = strconv.Atoi(cmp.Or(stored, "0"))
	}
	return r, err
}

// Start sweeps now and every hour, until Close.
func (r *Retention) Start() { r.job.start(r.runOnce) }

// Wake brings the next sweep forward to now, if sweeps have been started.
func (r *Retention) Wake() { r.job.wake() }

// Close waits for the batch under way.
func (r *Retention) Close() { r.job.stop() }

// Status does no I/O.
func (r *Retention) Status() RetentionStatus { return r.status.get() }

// CheckDays says what is wrong with a retention period.
func CheckDays(days int) error {
	if days < 0 || days > maxDays {
		return account.Invalid(fmt.Sprintf("Keep patient text for 1 to %d days, or 0 to keep it for ever.", maxDays))
	}
	return nil
}

// Set stores a period, audits the change, and sweeps at once.
func (r *Retention) Set(ctx context.Context, by domain.Author, days int) error {
	r.setting.Lock()
	defer r.setting.Unlock()
	if err := CheckDays(days); err != nil {
		return err
	}
	if r.Status().Fixed {
		return ErrFixed
	}
	if days != r.Status().Days {
		if err := r.store(ctx, by, days); err != nil {
			return err
		}
	}
	r.status.change(func(s *RetentionStatus) { s.Days = days })
	r.job.wake()
	r.Start()
	return nil
}

// Fix is Set for a flag, after which no admin can change the period.
func (r *Retention) Fix(ctx context.Context, days int) error {
	err := r.Set(ctx, domain.Server, days)
	r.status.change(func(s *RetentionStatus) { s.Fixed = err == nil })
	return err
}

func (r *Retention) store(ctx context.Context, by domain.Author, days int) error {
	period := "for ever"
	if days > 0 {
		period = level.Count(days, "day")
	}
	return sync.Transact(ctx, r.folder.Write, func(tx *sql.Tx) error {
		return errors.Join(
			sync.SetSetting(ctx, tx, retentionSetting, strconv.Itoa(days)),
			r.accounts.AuditIn(ctx, tx, by, "changed how long patient text is kept", period))
	})
}

func (r *Retention) runOnce(ctx context.Context) (next time.Time) {
	now, days := r.job.clock.Now(), r.Status().Days
	held, err := r.sweep(ctx, days)
	if ctx.Err() != nil || errors.Is(err, errPeriodChanged) {
		return now
	}
	r.status.change(func(s *RetentionStatus) {
		if err != nil {
			slog.Error("patient text could not be erased", "error", err)
			s.Fault = err.Error()
		} else {
			s.Swept, s.Held, s.Fault = now, held, ""
		}
	})
	if err != nil || days > 0 && !r.walEmptied {
		return now.Add(retrySweepAfter)
	}
	return now.Add(sweepEvery)
}
