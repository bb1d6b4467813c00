package report

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync"
)

// pageSize bounds both the memory that an export takes and how long a commit can wait for it.
const pageSize = 1000

// Log is a log's rows, and the state folded from them.
type Log interface {
	Rows(ctx context.Context, after int64, limit int, visit func(sync.Row) error) error
	View(look func(*domain.State) error) error
}

type logLine struct {
	domain.Record
	Result   domain.Result `json:"result"`
	Code     domain.Code   `json:"code,omitempty"`
	Flags    []domain.Code `json:"flags,omitempty"`
	Seq      int64         `json:"seq"`
	Received time.Time     `json:"received_at"`
	Author   string        `json:"author"`
	Role     domain.Role   `json:"role"`
	Unit     string        `json:"unit,omitempty"`
	// Sent is the record as it was stored, where it now reads otherwise.
	Sent  *domain.Record `json:"sent,omitempty"`
	Drill bool           `json:"drill,omitempty"`
}

// WriteLog streams, a record to a line, all that the log held when it began. It never opens patient text.
func WriteLog(ctx context.Context, w io.Writer, log Log, drill bool) error {
	var last int64
	if err := log.View(func(s *domain.State) error { last = s.Seq(); return nil }); err != nil {
		return err
	}
	for after := int64(0); after < last; after += pageSize {
		lines, err := readPage(ctx, log, after, int(min(pageSize, last-after)))
		if err != nil {
			return err
		}
		var page bytes.Buffer
		for _, line := range lines {
			line.Drill = drill
			if err := json.NewEncoder(&page).Encode(line); err != nil {
				return err
			}
		}
		if _, err := page.WriteTo(w); err != nil {
			return err
		}
	}
	return nil
}

func readPage(ctx context.Context, log Log, after int64, limit int) (lines []logLine, err error) {
	var entries []domain.Entry
	err = log.Rows(ctx, after, limit, func(r sync.Row) error {
		entries = append(entries, r.Entry)
		return nil
	})
	if err != nil {
		return nil, err
	}
	err = log.View(func(s *domain.State) error {
		for _, e := range entries {
			lines = append(lines, lineOf(s, e))
		}
		return nil
	})
	return lines, err
}

func lineOf(s *domain.State, e domain.Entry) logLine {
	line := logLine{
		Code: e.Code, Flags: e.Flags, Seq: e.Seq, Received: e.Received, Author: e.Author.Name,
		Role: e.Author.Role, Unit: e.Author.Unit,
	}
	line.Record, line.Result = s.Corrected(e)
	if line.ID != e.ID || !line.At.Equal(e.At) || !bytes.Equal(line.Data, e.Data) {
		line.Sent = &e.Record
	}
	return line
}

// Fold reads a folder's log without opening it for writing.
func Fold(_ context.Context, folder *sync.Folder) (Log, error) {
	reader := folder.Reader()
	return reader, reader.View(func(*domain.State) error { return nil })
}
