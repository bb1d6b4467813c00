package domain

import (
	"bytes"
	"encoding/gob"
	"fmt"
	"slices"
	"time"
)

// ArchiveFormat changes whenever a stored checkpoint or volume would be misread, or the fold gives
// another result. They are derived from the log, so those of another format are dropped and made again.
const ArchiveFormat = 1

// Archive is where a state keeps what is over, so that its memory and its start do not grow with the log.
//
// A checkpoint moves finished records into volumes. A volume is closed: whatever one of its records
// names, every record that names it is there too, and each unit is at rest on either side. When a late
// record or a reader touches one, the state recalls it whole, and goes on as if it had never left.
type Archive interface {
	// Entries is the log's entries at these positions, in order.
	Entries(seqs []int64) ([]Entry, error)
	// Positions is where the log holds records with an id, in order. Only the first is needed.
	Positions(id string) ([]int64, error)
	// Page is one of a volume's pages.
	Page(volume int64, page Page) ([]byte, error)
	// Spans is the volumes that hold some of a series.
	Spans(series string) ([]Span, error)
}

// Page names a part of a volume that is read by itself.
type Page string

// The pages. Every label is read at the start, and the others when they are needed.
const (
	LabelPage    Page = "label"
	ContentsPage Page = "contents"
	FactsPage    Page = "facts"
	StoryPage    Page = "story"
	JobsPage     Page = "jobs"
)

// Pages is all that a volume has.
var Pages = []Page{LabelPage, ContentsPage, FactsPage, StoryPage, JobsPage}

// Volume is a set of finished records, ready to be stored.
type Volume struct {
	ID    int64
	Pages map[Page][]byte
	Spans []Span
}

// Span is the first and last instant at which a volume holds part of a series, such as one unit's timeline.
type Span struct {
	Series   string
	Volume   int64
	From, To time.Time
}

// label is all that memory keeps of a volume.
type label struct {
	ID          int64
	First, Last int64
	From, To    time.Time
	// Names is the digest of every name in it.
	Names []uint64
	// Levels is its level changes, which any record may ask about.
	Levels []levelMark
	// Lone counts its calls that were never closed and have one station, as those stay in the measures.
	Lone int

	// recalled is the volume's spans once its records are back in memory. The next checkpoint drops it.
	recalled []Span
	inMemory bool
}

// contents is a set of records, and what folding them again would not tell.
type contents struct {
	Seqs []int64
	// Reviewed is the flags that each resolution answered, and Ignored the amendments that could not apply.
	Reviewed map[int64][]Code
	Ignored  []int64
	Spans    []Span
}

func contentsOf(events []*event) contents {
	c := contents{Seqs: make([]int64, 0, len(events)), Reviewed: map[int64][]Code{}}
	for _, e := range events {
		if c.Seqs = append(c.Seqs, e.seq); e.ignored {
			c.Ignored = append(c.Ignored, e.seq)
		}
		if e.resolution != nil {
			c.Reviewed[e.seq] = e.reviewed
		}
	}
	slices.Sort(c.Seqs)
	return c
}

// shelves is the state's side of its archive.
type shelves struct {
	archive Archive
	// inOrder is the events in memory, as they came.
	inOrder []*event
	// volumes is in the order of their ids, which are never used twice.
	volumes    []*label
	lastVolume int64
	catalogue  catalogue
	// spans caches the archive's until the next checkpoint.
	spans map[string][]Span
	// doubts is the changes to units that may bear on what is shelved.
	doubts []doubt
	// recalling is set while records come back, which is no news of anything.
	recalling bool
	// applying is set while a record is, as what it recalls is then likely to be needed again.
	applying bool
	// recalls counts them, so that a reader in several steps can tell; readers counts those, for a checkpoint to wait.
	recalls, readers int
	failure          error

	// The position, time and size of the last checkpoint.
	checkpointed   int64
	checkpointedAt time.Time
	kept           int
}

// Err is the first failure to read the archive. After one, the state may lack records and must be dropped.
func (s *State) Err() error { return s.failure }

// InMemory is how many records the state holds, which is all that are not shelved.
func (s *State) InMemory() int { return len(s.events) }

func (s *State) fail(err error) {
	if s.failure == nil {
		s.failure = err
	}
}

func encode(v any) []byte {
	var b bytes.Buffer
	_ = gob.NewEncoder(&b).Encode(v) // It is plain data.
	return b.Bytes()
}

func decodeStored(stored []byte, into any) error {
	return gob.NewDecoder(bytes.NewReader(stored)).Decode(into)
}

func readPage[T any](a Archive, volume int64, page Page) (read T, err error) {
	stored, err := a.Page(volume, page)
	if err == nil {
		err = decodeStored(stored, &read)
	}
	if err != nil {
		err = fmt.Errorf("the %s of volume %d cannot be read: %w", page, volume, err)
	}
	return read, err
}
