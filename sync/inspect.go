package sync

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

	"github.com/pressly/goose/v3"

	"github.com/surgeline/surgeline/migrations"
)

const lookPragmas = "mode=ro&_pragma=busy_timeout(10000)"

// look opens a database without changing it. One with no WAL is not in use, so it is opened without
// the side files that SQLite would leave behind, and could not make on a read-only disk.
func look(path string) (*sql.DB, error) {
	if exists(path+"-wal") || exists(path+"-journal") {
		return connect(path, lookPragmas, 1)
	}
	return connect(path, lookPragmas+"&immutable=1", 1)
}

var errNewer = errors.New("run a newer Surgeline")

// refuseNewer looks at a database before anything opens it for writing, which alone would change the file.
// Any other fault is left for that opening to recover from or report.
func refuseNewer(ctx context.Context, path string) error {
	db, err := look(path)
	if err != nil {
		return err
	}
	defer db.Close()
	if err := checkVersion(ctx, db); errors.Is(err, errNewer) {
		return err
	}
	return nil
}

func checkVersion(ctx context.Context, db Querier) error {
	var stored, known int64
	if err := db.QueryRowContext(ctx, `SELECT max(version_id) FROM goose_db_version`).Scan(&stored); err != nil {
		return fmt.Errorf("this is not a Surgeline database: %w", err)
	}
	names, err := fs.Glob(migrations.Files, "*.sql")
	if err == nil {
		known, err = goose.NumericComponent(names[len(names)-1])
	}
	if err == nil && stored > known {
		return fmt.Errorf("the database is at version %d and this program knows only %d; %w", stored, known, errNewer)
	}
	return err
}

// checkLength finds a file that is cut short even within its last page, which SQLite would fill with zeros.
// The header is described at https://sqlite.org/fileformat.html#the_database_header.
func checkLength(path string) error {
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
		return errors.New("it is not a database; give a file that \"surgeline backup\" or \"litestream restore\" wrote")
	}
	pageSize, pages := int64(binary.BigEndian.Uint16(header[16:])), int64(binary.BigEndian.Uint32(header[28:]))
	if pageSize == 1 {
		pageSize = 1 << 16
	}
	if info.Size() < pageSize*pages && !exists(path+"-wal") {
		return fmt.Errorf("it is cut short, at %d of %d bytes; copy it again, or use an earlier backup", info.Size(), pageSize*pages)
	}
	return nil
}

func checkIntegrity(ctx context.Context, path string) error {
	db, err := look(path)
	if err != nil {
		return err
	}
	defer db.Close()
	return checkPages(ctx, db)
}

func checkPages(ctx context.Context, db Querier) error {
	var integrity string
	if err := db.QueryRowContext(ctx, `PRAGMA integrity_check(1)`).Scan(&integrity); err != nil {
		return fmt.Errorf("the database cannot be checked, and may be damaged: %w", err)
	}
	if integrity != "ok" {
		return fmt.Errorf("the database is damaged: %s", integrity)
	}
	return nil
}
