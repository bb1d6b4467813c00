package sync

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/surgeline/surgeline/sync/internal/store"
	"github.com/surgeline/surgeline/sync/keys"
)

// PartialPrefix starts the name of a copy that is not yet whole. Its final name follows the prefix.
const PartialPrefix = ".surgeline-partial-"

// Backup writes a checked copy of the database, without the keys. It works while the folder is being served.
func (f *Folder) Backup(ctx context.Context, path string) error {
	return backUp(ctx, f.Dir, path, f.Keys)
}

// Backup is Folder.Backup for a folder that is not open. It migrates nothing, so the copy is of the
// version that the folder had, and an older program may go on serving it.
func Backup(ctx context.Context, dir, path string) error {
	k, err := folderKeys(ctx, dir)
	if err != nil {
		return err
	}
	return backUp(ctx, dir, path, k)
}

func backUp(ctx context.Context, dir, path string, k *keys.Keys) error {
	taken := fmt.Errorf("%s already exists; a backup never replaces a file", path)
	if exists(path) {
		return taken
	}
	source := filepath.Join(dir, DatabaseFile)
	db, err := store.OpenLive(source)
	if err != nil {
		return err
	}
	defer db.Close()
	if _, err := checkSource(ctx, db, k); err != nil {
		return fmt.Errorf("%s: %w", source, err)
	}
	sweep(filepath.Dir(path))
	sweep(dir)
	forgetTarget := noteTarget(dir, path)
	defer forgetTarget()
	partial, err := copyBeside(ctx, db, path)
	if err != nil {
		return fmt.Errorf("%s cannot be copied to %s: %w", source, path, err)
	}
	defer partial.discard()
	// Unlike a rename, a link fails if the name has been taken meanwhile. Not every file system has links.
	err = os.Link(partial.path, path)
	if errors.Is(err, fs.ErrExist) {
		return taken
	} else if err != nil {
		err = os.Rename(partial.path, path)
	}
	return errors.Join(err, flushFolders(filepath.Dir(path)))
}

// checkSource makes sure that this program and these keys can use a database, and gives the keys to use with it.
func checkSource(ctx context.Context, db store.File, k *keys.Keys) (*keys.Keys, error) {
	if err := db.CheckVersion(ctx); err != nil {
		return nil, err
	}
	required, err := readRequiredKeys(ctx, store.Queries{DB: db})
	switch {
	case err != nil:
		return nil, fmt.Errorf("this is not a Surgeline database: %w", err)
	case required.fingerprint != k.Fingerprint():
		return nil, errors.New("it was made with other keys; name them with --keys")
	}
	return required.checkStage(k)
}

// copyBeside copies a database to a new file beside path. The caller discards it, whether or not it has been moved.
func copyBeside(ctx context.Context, db store.File, path string) (*partialFile, error) {
	partial, err := newPartial(path)
	if err != nil {
		return nil, err
	}
	if err := writeCopy(ctx, db, partial.path); err != nil {
		partial.discard()
		return nil, err
	}
	return partial, nil
}

// writeCopy copies a database, checks the copy, and flushes it to disk.
func writeCopy(ctx context.Context, db store.File, path string) (err error) {
	out, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return withoutPath(err)
	}
	defer func() { err = errors.Join(err, out.Close()) }()
	if err := db.CopyTo(ctx, path); err != nil {
		return err
	}
	return out.Sync()
}
