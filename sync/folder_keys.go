package sync

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/surgeline/surgeline/sync/internal/store"
	"github.com/surgeline/surgeline/sync/keys"
)

const fingerprintSetting, keyStageSetting = "keys", "key stage"

// requiredKeys says which keys a database needs. Its stage is zero until they have been rotated.
type requiredKeys struct {
	fingerprint string
	stage       keys.Stage
}

func readRequiredKeys(ctx context.Context, db store.Reader) (required requiredKeys, err error) {
	required.fingerprint, err = db.Setting(ctx, fingerprintSetting)
	if err == nil {
		err = readJSONSetting(ctx, db, keyStageSetting, &required.stage)
	}
	return required, err
}

// checkStage refuses a copy of the keys from before a rotation. It gives the keys with the generations retired that the
// database has retired, so that an older copy does not bring them back.
func (r requiredKeys) checkStage(k *keys.Keys) (*keys.Keys, error) {
	if r.stage.Generation > 0 && !k.Reaches(r.stage) {
		return nil, fmt.Errorf(
			"its keys were rotated to generation %d, which this %s lacks; use the copy made after that rotation",
			r.stage.Generation, KeysFile)
	}
	return k.Retiring(r.stage.Retired), nil
}

// bindKeys ties a database to its keys, and refuses any others from then on. It writes only what has changed.
func (f *Folder) bindKeys(ctx context.Context) error {
	required, err := readRequiredKeys(ctx, f.store)
	switch {
	case err != nil:
		return err
	case required.fingerprint == "":
		return f.store.Write(ctx, func(tx store.Writer) error {
			return tx.SetSetting(ctx, fingerprintSetting, f.Keys.Fingerprint())
		})
	case required.fingerprint != f.Keys.Fingerprint():
		return fmt.Errorf("%s does not hold the keys that this database was made with", filepath.Join(f.Dir, KeysFile))
	}
	k, err := required.checkStage(f.Keys)
	if err != nil {
		return fmt.Errorf("%s: %w", filepath.Join(f.Dir, DatabaseFile), err)
	}
	f.Keys = k
	if k.Stage().Generation == 1 || k.Stage() == required.stage {
		return nil
	}
	return f.store.Write(ctx, func(tx store.Writer) error {
		return setJSONSetting(ctx, tx, keyStageSetting, k.Stage())
	})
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
