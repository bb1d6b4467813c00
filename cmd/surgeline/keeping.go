package main

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"os"
	"time"

	"github.com/surgeline/surgeline/server/agency"
	"github.com/surgeline/surgeline/server/keeping"
)

type keepingFlags struct {
	BackupFolder  string        `group:"Backups and retention" placeholder:"DIR" help:"Write checked backups to this folder while serving. Choose another disk than the data's."`
	BackupEvery   time.Duration `group:"Backups and retention" default:"6h" placeholder:"TIME" help:"With --backup-folder: how often, such as 30m or 1d (default: ${default})."`
	BackupKeep    int           `group:"Backups and retention" default:"28" placeholder:"N" help:"With --backup-folder: how many to keep (default: ${default}). No other file there is touched."`
	RetentionDays *int          `group:"Backups and retention" placeholder:"N" help:"Erase patient text this many days after its receipt, or never if 0. Without it an admin chooses in the app, and until then nothing is erased."`
}

// startKeeping starts backups and retention. Call it after startCAD, since it checks against the CAD's folder.
func (f keepingFlags) startKeeping(ctx context.Context, a *agency.Agency) error {
	if err := f.checkSchedule(a); err != nil {
		return err
	}
	if f.RetentionDays != nil {
		if err := a.Retention.Fix(ctx, *f.RetentionDays); err != nil {
			return fmt.Errorf("--retention-days: %w", err)
		}
	}
	if f.BackupFolder == "" {
		slog.Info("scheduled backups are off, as there is no --backup-folder")
	}
	a.StartKeeping(keeping.Schedule{Folder: f.BackupFolder, Every: f.BackupEvery, Keep: f.BackupKeep})
	return nil
}

// checkSchedule accepts a backup folder that cannot be reached for now, since that must not keep a server down.
func (f keepingFlags) checkSchedule(a *agency.Agency) error {
	folder, err := os.Stat(f.BackupFolder)
	watched, _ := os.Stat(a.CAD.Status().Folder) // With none, nothing is the same file.
	switch {
	case f.BackupEvery < time.Second:
		return errors.New("--backup-every should be a second or more, such as 6h")
	case f.BackupKeep < 1:
		return errors.New("--backup-keep should be 1 or more")
	case err == nil && !folder.IsDir():
		return fmt.Errorf("--backup-folder %s is a file, not a folder", f.BackupFolder)
	case os.SameFile(folder, watched):
		return errors.New("--backup-folder cannot be the --cad-folder, as every file in that is taken")
	}
	return nil
}
