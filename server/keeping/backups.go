package keeping

import (
	"context"
	"log/slog"
	"time"

	"github.com/surgeline/surgeline/sync"
)

// retryBackupAfter is the longest wait after a backup has failed.
const retryBackupAfter = 5 * time.Minute

// Schedule is where backups go, how often, and how many of them stay.
type Schedule struct {
	Folder string
	Every  time.Duration
	Keep   int
}

// BackupStatus is how scheduled backups have fared. With no Folder, there are none.
type BackupStatus struct {
	Folder       string `json:"folder"`
	EverySeconds int64  `json:"every_seconds"`
	Keep         int    `json:"keep"`
	// Last is the newest backup in the folder, and Bytes its size.
	Last  time.Time `json:"last,omitzero"`
	Bytes int64     `json:"bytes"`
	Next  time.Time `json:"next,omitzero"`
	// Failures counts from the server's start. Fault is why the last try failed, and "" if it did not.
	Failures int64  `json:"failures"`
	Fault    string `json:"fault,omitempty"`
}

// Backups copies a served folder on a schedule. It is safe for concurrent use.
type Backups struct {
	folder *sync.Folder
	// log is nil if the clock is trusted without checks.
	log    *sync.Log
	job    *periodicJob
	status guarded[BackupStatus]
}

// NewBackups returns a Backups that does nothing until Start.
func NewBackups(f *sync.Folder, clock sync.Clock) *Backups {
	return &Backups{folder: f, job: newPeriodicJob(clock)}
}

// NewBackupsOf is NewBackups by a log's time, so that a wrong clock costs no backup.
func NewBackupsOf(f *sync.Folder, log *sync.Log) *Backups {
	return &Backups{folder: f, log: log, job: newPeriodicJob(log.Clock())}
}

// Start follows a schedule until Close. The files say when a backup is due, so restarts neither add nor skip one.
func (b *Backups) Start(s Schedule) {
	b.status.change(func(st *BackupStatus) {
		st.Folder, st.EverySeconds, st.Keep = s.Folder, int64(s.Every.Seconds()), s.Keep
	})
	b.job.start(func(ctx context.Context) time.Time { return b.runOnce(ctx, s) })
}

// Close gives up the backup under way, if there is one.
func (b *Backups) Close() { b.job.stop() }

// Status does no I/O.
func (b *Backups) Status() BackupStatus { return b.status.get() }

func (b *Backups) runOnce(ctx context.Context, s Schedule) (next time.Time) {
	last, err := b.backUpIfDue(ctx, s)
	next = last.at.Add(s.Every)
	if ctx.Err() != nil {
		return next
	}
	if err != nil {
		slog.Error("the scheduled backup failed", "error", err)
		next = b.job.clock.Now().Add(min(s.Every, retryBackupAfter))
	}
	b.status.change(func(st *BackupStatus) {
		st.Next, st.Fault = next, ""
		if err != nil {
			st.Failures++
			st.Fault = err.Error()
		}
		if !last.at.IsZero() {
			st.Last, st.Bytes = last.at, last.bytes
		}
	})
	return next
}

// backUpIfDue makes a backup if one is due, and gives the newest. Old ones go only once a new one has passed its check.
func (b *Backups) backUpIfDue(ctx context.Context, s Schedule) (last backup, err error) {
	dir, now := backupDirOf(b.folder, s.Folder), b.job.clock.Now()
	// A failure to rename must not stop a backup.
	if err := b.redate(ctx, dir, now); err != nil && ctx.Err() == nil {
		slog.Warn("the dates of the backups cannot be checked", "error", err)
	}
	kept, err := dir.list(now)
	if err != nil {
		return last, err
	}
	if len(kept) == 0 || !now.Before(kept[0].at.Add(s.Every)) {
		err = b.folder.Backup(ctx, dir.pathAt(now))
		if err == nil {
			slog.Info("backed up", "file", dir.pathAt(now))
			kept, err = dir.list(now)
		}
	}
	if len(kept) > 0 {
		last = kept[0]
	}
	if err != nil {
		return last, err
	}
	return last, dir.remove(b.surplus(kept, s))
}
