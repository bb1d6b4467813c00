package sync

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/surgeline/surgeline/sync/internal/store"
	"github.com/surgeline/surgeline/sync/keys"
)

// The files in a data folder.
const (
	DatabaseFile = "surgeline.db"
	KeysFile     = "keys.json"
	lockFile     = "serve.lock"
)

// Folder is an open data folder. Any number of processes may hold one; only one may open its Log.
type Folder struct {
	Dir  string
	Keys *keys.Keys
	// Write is the one connection that writes, and Read a pool that never waits for it. They are for other packages'
	// tables: the log itself uses only store.
	Write, Read *sql.DB

	store store.Store
}

// CreateFolder starts a data folder, and refuses to touch one that exists.
func CreateFolder(ctx context.Context, dir string) (*Folder, error) {
	for _, name := range []string{DatabaseFile, KeysFile} {
		if _, err := os.Stat(filepath.Join(dir, name)); err == nil {
			return nil, fmt.Errorf("%s already holds %s; choose an empty folder, or serve this one", dir, name)
		}
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, err
	}
	if err := keys.Generate().Save(filepath.Join(dir, KeysFile)); err != nil {
		return nil, err
	}
	// SQLite gives its other files the mode of this one.
	if err := os.WriteFile(filepath.Join(dir, DatabaseFile), nil, 0o600); err != nil {
		return nil, err
	}
	if err := flushFolders(dir); err != nil {
		return nil, err
	}
	return OpenFolder(ctx, dir)
}

// OpenFolder opens a data folder and brings its database up to date.
func OpenFolder(ctx context.Context, dir string) (*Folder, error) {
	k, err := folderKeys(ctx, dir)
	if err != nil {
		return nil, err
	}
	path := filepath.Join(dir, DatabaseFile)
	db, err := store.OpenSQLite(ctx, path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	f := &Folder{Dir: dir, Keys: k, Write: db.WriteDB, Read: db.ReadDB, store: db}
	if err := f.bindKeys(ctx); err != nil {
		return nil, errors.Join(err, f.Close())
	}
	return f, nil
}

// folderKeys checks that this version may open a folder, and reads its keys. It changes nothing.
func folderKeys(ctx context.Context, dir string) (*keys.Keys, error) {
	path, err := filepath.EvalSymlinks(filepath.Join(dir, DatabaseFile))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s holds no Surgeline data; make it with \"surgeline init\", or check --data", dir)
	} else if err != nil {
		return nil, fmt.Errorf("%s cannot be opened: %w", dir, err)
	}
	if err := store.RefuseNewer(ctx, path); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	k, err := keys.Load(filepath.Join(dir, KeysFile))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s has no %s; put back the copy that you kept, as the data cannot be read without it",
			dir, KeysFile)
	}
	return k, err
}

// Close closes the database.
func (f *Folder) Close() error { return errors.Join(f.Read.Close(), f.Write.Close()) }
