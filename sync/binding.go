package sync

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/surgeline/surgeline/sync/keys"
)

// binding is the keys that a database needs. Its stage is zero until they have been rotated.
type binding struct {
	fingerprint string
	stage       keys.Stage
}

func readBinding(ctx context.Context, db Querier) (b binding, err error) {
	if b.fingerprint, err = Setting(ctx, db, "keys"); err != nil {
		return b, err
	}
	return b, readJSONSetting(ctx, db, "key stage", &b.stage)
}

// admit refuses a copy of the keys from before a rotation. In a copy from before a retirement, the old keys stay retired.
func (b binding) admit(k *keys.Keys) (*keys.Keys, error) {
	if b.stage.Generation > 0 && !k.Reaches(b.stage) {
		return nil, fmt.Errorf("its keys were rotated to generation %d, which this %s lacks; use the copy made after that rotation", b.stage.Generation, KeysFile)
	}
	return k.Retiring(b.stage.Retired), nil
}

// bindKeys ties a database to its keys, and refuses any others from then on. It writes only what has changed.
func (f *Folder) bindKeys(ctx context.Context) error {
	b, err := readBinding(ctx, f.Read)
	switch {
	case err != nil:
		return err
	case b.fingerprint == "":
		return SetSetting(ctx, f.Write, "keys", f.Keys.Fingerprint())
	case b.fingerprint != f.Keys.Fingerprint():
		return fmt.Errorf("%s does not hold the keys that this database was made with", filepath.Join(f.Dir, KeysFile))
	}
	k, err := b.admit(f.Keys)
	if err != nil {
		return fmt.Errorf("%s: %w", filepath.Join(f.Dir, DatabaseFile), err)
	}
	if f.Keys = k; k.Stage().Generation == 1 || k.Stage() == b.stage {
		return nil
	}
	return setJSONSetting(ctx, f.Write, "key stage", k.Stage())
}

// ChangeKeys replaces the keys of a folder that nobody is serving. The file is changed first and in
// one step, so that after a crash it opens everything that the database holds.
func (f *Folder) ChangeKeys(ctx context.Context, change func(*keys.Keys) *keys.Keys) (err error) {
	lock, err := lockFolder(f.Dir)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, lock.Unlock(), inheritOwner(f.Dir, lock.Path())) }()
	path, err := filepath.EvalSymlinks(filepath.Join(f.Dir, KeysFile))
	if err != nil {
		return err
	}
	sweepDataFolder(f.Dir)
	// Another rotation may have ended since the folder was opened.
	current, err := keys.Load(path)
	if err != nil {
		return err
	}
	changed := change(current.Retiring(f.Keys.Stage().Retired))
	if err := f.replaceKeysFile(path, changed); err != nil {
		return err
	}
	f.Keys = changed
	return f.bindKeys(ctx)
}

func (f *Folder) replaceKeysFile(path string, k *keys.Keys) error {
	next, err := newPartial(filepath.Join(filepath.Dir(path), KeysFile))
	if err != nil {
		return fmt.Errorf("%s cannot be replaced: %w", path, err)
	}
	defer next.discard()
	if err := k.Save(next.path); err != nil {
		return err
	}
	if err := errors.Join(inheritOwner(f.Dir, next.path), os.Rename(next.path, path)); err != nil {
		return err
	}
	return flushFolders(filepath.Dir(path))
}
