package sync

import (
	"cmp"
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/surgeline/surgeline/sync/internal/store"
	"github.com/surgeline/surgeline/sync/keys"
)

// AsidePrefix starts the name of each folder in which a restore has left the old data.
const AsidePrefix = "set-aside-"

// databaseFiles are the files of one database, which would corrupt another of the same name. The last is Litestream's.
var databaseFiles = []string{
	DatabaseFile, DatabaseFile + "-wal", DatabaseFile + "-shm", DatabaseFile + "-journal",
	"." + DatabaseFile + "-litestream",
}

// Restoration puts a backup in a data folder. Nothing there is moved until the backup has passed its checks.
type Restoration struct {
	Dir, Backup string
	// Keys is a keys file, or "" for the folder's own.
	Keys string
	Now  time.Time
	// Carry, if set, copies what must not be undone from the folder's database, if it has one of the same agency.
	Carry func(ctx context.Context, old, restored Querier) error
}

// Restored is how a restoration went. Aside is set whenever anything was moved, even if the rest failed.
type Restored struct {
	Aside string
	// Through is when the backup's last record was received.
	Through time.Time
	// Carried says that Carry ran and succeeded. An old database that is damaged does not stop a restore.
	Carried bool
}

// Restore makes a backup the database of dir, using dir's keys or else those in keysPath. It
// returns the folder in which any old database was set aside.
func Restore(ctx context.Context, dir, backup, keysPath string, now time.Time) (aside string, err error) {
	done, err := Restoration{Dir: dir, Backup: backup, Keys: keysPath, Now: now}.Run(ctx)
	return done.Aside, err
}

// Run may be run again after a failure or a crash at any point.
func (r Restoration) Run(ctx context.Context) (done Restored, err error) {
	source, k, err := r.openBackup(ctx)
	if err != nil {
		return done, err
	}
	defer source.Close()
	if err := os.MkdirAll(r.Dir, 0o700); err != nil {
		return done, err
	}
	lock, err := lockFolder(r.Dir)
	if err != nil {
		return done, err
	}
	defer func() { err = errors.Join(err, lock.Unlock(), inheritOwner(r.Dir, lock.Path())) }()
	sweepDataFolder(r.Dir)
	partial, err := copyBeside(ctx, source, r.path(DatabaseFile))
	if err == nil {
		defer partial.discard()
	}
	err = errors.Join(err, source.Close())
	if err != nil {
		return done, fmt.Errorf("%s cannot be copied to %s: %w", r.Backup, r.Dir, err)
	}
	done, err = r.prepare(ctx, partial.path, k)
	if err == nil {
		done.Aside, err = r.install(partial.path, k)
	}
	return done, err
}

func (r Restoration) path(name string) string { return filepath.Join(r.Dir, name) }

// openBackup gives the backup and the keys that it needs.
func (r Restoration) openBackup(ctx context.Context) (store.File, *keys.Keys, error) {
	k, err := r.loadKeys()
	if err != nil {
		return store.File{}, nil, err
	}
	// SQLite looks for a WAL beside the file itself, not beside a link to it.
	path, err := filepath.EvalSymlinks(r.Backup)
	if err != nil {
		return store.File{}, nil, err
	}
	if err := store.CheckLength(path); err != nil {
		return store.File{}, nil, fmt.Errorf("%s: %w", r.Backup, err)
	}
	source, err := store.OpenReadOnly(path)
	if err != nil {
		return store.File{}, nil, err
	}
	k, err = checkSource(ctx, source, k)
	if err != nil {
		return store.File{}, nil, errors.Join(fmt.Errorf("%s: %w", r.Backup, err), source.Close())
	}
	return source, k, nil
}

// loadKeys prefers the folder's own keys to an earlier copy of them, so that a restore undoes no rotation.
func (r Restoration) loadKeys() (*keys.Keys, error) {
	path := cmp.Or(r.Keys, r.path(KeysFile))
	k, err := keys.Load(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s is missing; name your copy of the keys with --keys", path)
	} else if err != nil {
		return nil, err
	}
	if own, err := keys.Load(r.path(KeysFile)); err == nil && own.Reaches(k.Stage()) {
		k = own.Retiring(k.Stage().Retired)
	}
	return k, nil
}

// prepare makes the changes that the copy needs before it is served.
func (r Restoration) prepare(ctx context.Context, partial string, k *keys.Keys) (done Restored, err error) {
	db, err := store.OpenWritable(partial)
	if err != nil {
		return done, err
	}
	defer func() { err = errors.Join(err, db.Close()) }()
	done.Through, err = saveRestoreGap(ctx, store.Queries{DB: db}, r.Now)
	if err != nil {
		return done, fmt.Errorf("%s: %w", r.Backup, err)
	}
	r.carry(ctx, db, k, carryClock)
	done.Carried = r.Carry != nil && r.carry(ctx, db, k, r.Carry)
	return done, ctx.Err()
}

type carryFunc = func(ctx context.Context, old, restored Querier) error

// carry runs a carryFunc if the folder has a database with the same keys, and reports whether it succeeded.
func (r Restoration) carry(ctx context.Context, restored store.File, k *keys.Keys, carry carryFunc) bool {
	old, err := store.OpenReadOnly(r.path(DatabaseFile))
	if err != nil {
		return false
	}
	defer old.Close()
	required, err := readRequiredKeys(ctx, store.Queries{DB: old})
	if err != nil || required.fingerprint != k.Fingerprint() {
		return false
	}
	return Transact(ctx, restored.DB, func(tx *sql.Tx) error { return carry(ctx, old.DB, tx) }) == nil
}

func (r Restoration) install(partial string, k *keys.Keys) (aside string, err error) {
	outgoing := databaseFiles
	if own, err := keys.Load(r.path(KeysFile)); err != nil || own.Stage() != k.Stage() {
		outgoing = append(slices.Clone(outgoing), KeysFile)
	}
	aside, err = moveAside(r.Dir, outgoing, r.Now)
	if err != nil {
		return aside, err
	}
	if !exists(r.path(KeysFile)) {
		if err := errors.Join(k.Save(r.path(KeysFile)), inheritOwner(r.Dir, r.path(KeysFile))); err != nil {
			return aside, err
		}
	}
	if err := errors.Join(inheritOwner(r.Dir, partial), os.Rename(partial, r.path(DatabaseFile))); err != nil {
		return aside, err
	}
	return aside, flushFolders(r.Dir)
}

// moveAside flushes its renames before it returns, so that no power cut leaves an old WAL beside the new database.
func moveAside(dir string, names []string, now time.Time) (aside string, err error) {
	names = slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !exists(filepath.Join(dir, name)) })
	if len(names) == 0 {
		return "", nil
	}
	aside, err = os.MkdirTemp(dir, AsidePrefix+now.UTC().Format("20060102T150405Z")+"-")
	if err != nil {
		return "", err
	}
	for _, name := range names {
		if err := os.Rename(filepath.Join(dir, name), filepath.Join(aside, name)); err != nil {
			return aside, err
		}
	}
	return aside, flushFolders(aside, dir)
}
