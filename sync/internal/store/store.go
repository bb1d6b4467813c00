// Package store holds all of the log's SQL. Package sync sees it as the Store interface, which SQLite implements.
//
//	store.go            the interface, and the values that cross it
//	query.go            helpers for any database/sql database
//	sqlite.go           connections, migrations and transactions
//	sqlite_records.go   the records table; sqlite_row.go has its columns
//	sqlite_texts.go     encrypted patient text
//	sqlite_archive.go   the checkpoint and its volumes
//	sqlite_settings.go  named values
//	sqlite_file.go      the database as a file, for backup and restore
//	sqlite_error.go     the errors that mean a full or failing disk
package store

import (
	"context"
	"database/sql"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// Store is where a log is kept. It is safe for concurrent use. Its own reads never wait for a write.
type Store interface {
	Reader
	// Read runs reads that all see the same commit.
	Read(ctx context.Context, do func(Reader) error) error
	// Write runs a transaction. If it returns nil, the transaction is on disk; otherwise none of it is.
	Write(ctx context.Context, do func(Writer) error) error
	// WriteErasing is Write, and also zeroes the space that the transaction frees.
	WriteErasing(ctx context.Context, do func(Writer) error) error
	// DropOldVersions removes the copies that the database still has of overwritten data. It reports false if a
	// reader was using them.
	DropOldVersions(ctx context.Context) (bool, error)
}

// Reader reads a log. Lists are in the order of their positions.
type Reader interface {
	// Rows gives up to limit rows after a position.
	Rows(ctx context.Context, after int64, limit int) ([]Row, error)
	// RowsAt leaves out the positions that have no row.
	RowsAt(ctx context.Context, seqs ...int64) ([]Row, error)
	// LastRow gives the zero Row for an empty log, and LastRowReceivedBy when none was received that early.
	LastRow(ctx context.Context) (Row, error)
	LastRowReceivedBy(ctx context.Context, t time.Time) (Row, error)
	// LegacyRows gives the rows of one kind that are marked Legacy.
	LegacyRows(ctx context.Context, kind string) ([]Row, error)
	// Positions gives where an id first went to review, and where it stands out of review: none, one or both.
	Positions(ctx context.Context, id string) ([]int64, error)

	// Text gives nil for a record that has none.
	Text(ctx context.Context, seq int64) ([]byte, error)
	Texts(ctx context.Context, after int64, limit int) ([]Text, error)
	OldTexts(ctx context.Context, q OldTextQuery) ([]OldText, error)

	// Checkpoint gives the zero Checkpoint if there is none.
	Checkpoint(ctx context.Context) (Checkpoint, error)
	// ArchiveVersion changes whenever the set of volumes does.
	ArchiveVersion(ctx context.Context) (string, error)
	// Labels gives each volume's label page.
	Labels(ctx context.Context) ([][]byte, error)
	Page(ctx context.Context, volume int64, page domain.Page) ([]byte, error)
	Spans(ctx context.Context, series string) ([]domain.Span, error)

	// Setting gives "" for a name that was never set.
	Setting(ctx context.Context, name string) (string, error)
	// CheckIntegrity has the database check its own structure.
	CheckIntegrity(ctx context.Context) error
}

// Writer changes a log within one transaction. Its reads see what it has written.
type Writer interface {
	Reader
	// RowsWithIDs gives, for each id, the row that is not in review and one that is.
	RowsWithIDs(ctx context.Context, ids []string) ([]Row, error)
	// RowsInReview gives one of an author's rows in review with an id, and the one with this digest.
	RowsInReview(ctx context.Context, id, author string, digest []byte) ([]Row, error)
	// Append fails if a position is taken.
	Append(ctx context.Context, rows []Row, texts []Text) error
	SetLink(ctx context.Context, seq int64, link []byte) error

	// ReplaceText overwrites a text where it lies, if the new one has the same length.
	ReplaceText(ctx context.Context, t Text) error
	EraseTexts(ctx context.Context, seqs []int64) error

	SaveCheckpoint(ctx context.Context, c domain.Checkpoint) error
	// EmptyArchive removes the checkpoint and every volume.
	EmptyArchive(ctx context.Context) error

	SetSetting(ctx context.Context, name, value string) error
	// Tx is the transaction, for other packages' tables that must change together with the log.
	Tx() *sql.Tx
}

// Row is a stored record.
type Row struct {
	domain.Entry
	// DeviceAt is the author's own clock, or zero.
	DeviceAt time.Time
	// Digest is a keyed hash of the record as it was sent, by which a repeat is recognised.
	Digest []byte
	// Token is random, so that a cursor from another history never matches this position.
	Token int64
	// Link is this row's hash in the chain.
	Link []byte
}

// Text is a whole record as it was sent, encrypted.
type Text struct {
	Seq    int64
	Sealed []byte
}

// OldTextQuery selects up to Limit texts, among the positions after After and through Through.
type OldTextQuery struct {
	After, Through int64
	Limit          int
	// A text is old if it was received before Before, or if its position is at most UpTo.
	Before time.Time
	UpTo   int64
}

// OldText is a record whose text is still stored.
type OldText struct {
	Seq      int64
	InReview bool
}

// Checkpoint is the encoded state at a position.
type Checkpoint struct {
	// Format is the domain.CheckpointFormat that wrote it.
	Format int
	Seq    int64
	State  []byte
}
