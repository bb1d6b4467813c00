package sync

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/surgeline/surgeline/sync/keys"
)

// Backup writes a checked copy of the database, without the keys. It works while the folder is being served.
func (f *Folder) Backup(ctx context.Context, path string) error {
	if _, err := os.Stat(path); err == nil {
		return fmt.Errorf("%s already exists; a backup never replaces a file", path)
	}
	partial, err := snapshot(ctx, filepath.Join(f.Dir, DatabaseFile), filepath.Dir(path), f.Keys)
	if err != nil {
		return err
	}
	return os.Rename(partial, path)
}

// Restore makes a backup the database of dir, using dir's keys or else those in keysPath. It
// returns the folder in which any old database was set aside.
func Restore(ctx context.Context, dir, backup, keysPath string, now time.Time) (aside string, err error) {
	ownKeys := filepath.Join(dir, KeysFile)
	if keysPath == "" {
		keysPath = ownKeys
	}
	k, err := keys.Load(keysPath)
	if errors.Is(err, fs.ErrNotExist) {
		return "", fmt.Errorf("%s is missing; name your copy of the keys with --keys", keysPath)
	} else if err != nil {
		return "", err
	}
	if _, err := os.Stat(backup); err != nil {
		return "", err
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return "", err
	}
	lock, err := lockFolder(dir)
	if err != nil {
		return "", err
	}
	defer func() { err = errors.Join(err, lock.Unlock()) }()
	partial, err := snapshot(ctx, backup, dir, k)
	if err != nil {
		return "", err
	}
	if err := markGap(ctx, partial, now); err != nil {
		return "", errors.Join(err, os.Remove(partial))
	}
	outgoing := []string{DatabaseFile, DatabaseFile + "-wal", DatabaseFile + "-shm"}
	if own, err := keys.Load(ownKeys); err != nil || own.Fingerprint() != k.Fingerprint() {
		outgoing = append(outgoing, KeysFile)
	}
	if aside, err = setAside(dir, outgoing); err != nil {
		return aside, err
	}
	if err := k.Save(ownKeys); err != nil && !errors.Is(err, fs.ErrExist) {
		return aside, err
	}
	return aside, os.Rename(partial, filepath.Join(dir, DatabaseFile))
}

func setAside(dir string, names []string) (aside string, err error) {
	for _, name := range names {
		if _, err := os.Stat(filepath.Join(dir, name)); err != nil {
			continue
		}
		if aside == "" {
			if aside, err = os.MkdirTemp(dir, "set-aside-"+time.Now().UTC().Format("20060102T150405Z")+"-"); err != nil {
				return "", err
			}
		}
		if err := os.Rename(filepath.Join(dir, name), filepath.Join(aside, name)); err != nil {
			return aside, err
		}
	}
	return aside, nil
}

// snapshot copies a database to a new file in dir, checks the copy, and flushes it to disk.
func snapshot(ctx context.Context, source, dir string, k *keys.Keys) (path string, err error) {
	out, err := os.CreateTemp(dir, ".surgeline-partial-")
	if err != nil {
		return "", err
	}
	defer func() {
		if err = errors.Join(err, out.Close()); err != nil {
			_ = os.Remove(out.Name()) // The first error is the one to report.
		}
	}()
	db, err := connect(source, "mode=ro&_pragma=busy_timeout(10000)", 1)
	if err != nil {
		return "", err
	}
	defer db.Close()
	if _, err := db.ExecContext(ctx, `VACUUM INTO ?`, out.Name()); err != nil {
		return "", fmt.Errorf("%s cannot be copied: %w", source, err)
	}
	if err := checkCopy(ctx, out.Name(), k); err != nil {
		return "", fmt.Errorf("%s: %w", source, err)
	}
	return out.Name(), out.Sync()
}

func checkCopy(ctx context.Context, path string, k *keys.Keys) error {
	db, err := connect(path, readPragmas, 1)
	if err != nil {
		return err
	}
	defer db.Close()
	var integrity string
	if err := db.QueryRowContext(ctx, `PRAGMA integrity_check(1)`).Scan(&integrity); err != nil || integrity != "ok" {
		return errors.Join(fmt.Errorf("the database is damaged: %s", integrity), err)
	}
	bound, err := Setting(ctx, db, "keys")
	if err != nil {
		return fmt.Errorf("this is not a Surgeline database: %w", err)
	}
	if bound != k.Fingerprint() {
		return errors.New("it was made with other keys; name them with --keys")
	}
	return nil
}
