package rig

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/surgeline/surgeline/cmd/surgeline-bench/load"
	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// FlushedCopy is Copy, and waits for the disk. Otherwise a server's first flush would be timed writing the whole copy.
func (f Folder) FlushedCopy(dir string) (Folder, error) {
	f, err := f.Copy(dir)
	if err != nil {
		return f, err
	}
	return f, filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		file, err := os.OpenFile(path, os.O_WRONLY, 0)
		if err != nil {
			return err
		}
		return errors.Join(file.Sync(), file.Close())
	})
}

// OnDisk reads the records that people made after a position, whatever became of them, as their receipts should be.
func OnDisk(ctx context.Context, dir string, after int64) (rows []load.Receipt, err error) {
	folder, err := sync.OpenFolder(ctx, dir)
	if err != nil {
		return nil, err
	}
	err = folder.Rows(ctx, after, -1, func(r sync.Row) error {
		if r.Author.Role != domain.System {
			rows = append(rows, load.Receipt{ID: r.ID, Seq: r.Seq, Result: string(r.Result)})
		}
		return nil
	})
	return rows, errors.Join(err, folder.Close())
}
