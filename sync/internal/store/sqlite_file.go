package store

import (
	"bytes"
	"context"
	"database/sql"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"time"

	"github.com/pressly/goose/v3"

	"github.com/surgeline/surgeline/migrations"
)

const readOnlyPragmas = "mode=ro&_pragma=busy_timeout(10000)"

// File is a SQLite database opened without migrating it, so it may have the schema of any version. Its methods use
// only what all versions have.
type File struct {
	*sql.DB
}

func openFile(path, pragmas string) (File, error) {
	db, err := connect(path, pragmas, 1)
	return File{db}, err
}

// OpenLive opens for reading a database that another process may be writing.
func OpenLive(path string) (File, error) { return openFile(path, readOnlyPragmas) }

// OpenReadOnly opens a database without changing its folder. One with no WAL or journal is not in use, so it is opened
// without the side files that SQLite would leave behind, and could not make on a read-only disk.
func OpenReadOnly(path string) (File, error) {
	if exists(path+"-wal") || exists(path+"-journal") {
		return OpenLive(path)
	}
	return openFile(path, readOnlyPragmas+"&immutable=1")
}

// OpenWritable opens a copy that nothing else is using.
func OpenWritable(path string) (File, error) { return openFile(path, "_pragma=synchronous(FULL)") }

// CheckVersion fails for a file that is not a Surgeline database, or that a later version wrote.
func (f File) CheckVersion(ctx context.Context) error {
	var stored int64
	if err := f.QueryRowContext(ctx, `SELECT max(version_id) FROM goose_db_version`).Scan(&stored); err != nil {
		return fmt.Errorf("this is not a Surgeline database: %w", err)
	}
	names, err := fs.Glob(migrations.Files, "*.sql")
	if err != nil {
		return err
	}
	known, err := goose.NumericComponent(names[len(names)-1])
	if err == nil && stored > known {
		return newerError(stored, known)
	}
	return err
}

// CopyTo writes a copy of the database into an empty file, and checks the copy.
func (f File) CopyTo(ctx context.Context, path string) error {
	if _, err := f.ExecContext(ctx, `VACUUM INTO ?`, path); err != nil {
		return err
	}
	written, err := OpenReadOnly(path)
	if err != nil {
		return err
	}
	defer written.Close()
	return Queries{written}.CheckIntegrity(ctx)
}

// LastReceived is when the last record was received, or zero for an empty log. It works on any version's schema.
func (q Queries) LastReceived(ctx context.Context) (time.Time, error) {
	var received int64
	err := q.DB.QueryRowContext(ctx, `SELECT received FROM records ORDER BY seq DESC LIMIT 1`).Scan(&received)
	if err != nil {
		return time.Time{}, orNone(err)
	}
	return time.Unix(0, received).UTC(), nil
}

// RefuseNewer fails for a database that a later version wrote. Call it before opening one for writing, which alone
// would change the file. It leaves any other fault for that opening to recover from or report.
func RefuseNewer(ctx context.Context, path string) error {
	f, err := OpenReadOnly(path)
	if err != nil {
		return err
	}
	defer f.Close()
	if err := f.CheckVersion(ctx); errors.Is(err, errNewer) {
		return err
	}
	return nil
}

// CheckLength fails for a file that is cut short, even within its last page, which SQLite would fill with zeros.
// The header is described at https://sqlite.org/fileformat.html#the_database_header.
func CheckLength(path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	header := make([]byte, 100)
	if _, err := io.ReadFull(file, header); err != nil || !bytes.HasPrefix(header, []byte("SQLite format 3\x00")) {
		return errors.New(`it is not a database; give a file that "surgeline backup" or "litestream restore" wrote`)
	}
	pageSize, pages := int64(binary.BigEndian.Uint16(header[16:])), int64(binary.BigEndian.Uint32(header[28:]))
	if pageSize == 1 {
		pageSize = 1 << 16
	}
	if whole := pageSize * pages; info.Size() < whole && !exists(path+"-wal") {
		return fmt.Errorf("it is cut short, at %d of %d bytes; copy it again, or use an earlier backup",
			info.Size(), whole)
	}
	return nil
}

func exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}
