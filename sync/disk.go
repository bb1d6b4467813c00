package sync

import (
	"errors"
	"os"
	"runtime"
	"syscall"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

// DiskFault reports whether an error came from a disk that is full, read-only or failing, so that the same call may work later.
func DiskFault(err error) bool {
	code := sqliteCode(err)
	return code == sqlite3.SQLITE_FULL || code == sqlite3.SQLITE_IOERR || code == sqlite3.SQLITE_READONLY
}

// DiskFull reports whether that was for want of room.
func DiskFull(err error) bool { return sqliteCode(err) == sqlite3.SQLITE_FULL }

func sqliteCode(err error) int {
	if failure, ok := errors.AsType[*sqlite.Error](err); ok {
		return failure.Code() & 0xff // The rest is the extended code.
	}
	return sqlite3.SQLITE_OK
}

// flushFolders makes the renames in them survive a power cut. Windows cannot flush a folder.
func flushFolders(dirs ...string) error {
	for i := 0; i < len(dirs) && runtime.GOOS != "windows"; i++ {
		dir, err := os.Open(dirs[i])
		if err != nil {
			return err
		}
		// Some network file systems cannot either, and say so with EINVAL.
		if err := errors.Join(dir.Sync(), dir.Close()); err != nil && !errors.Is(err, syscall.EINVAL) && !errors.Is(err, errors.ErrUnsupported) {
			return err
		}
	}
	return nil
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
