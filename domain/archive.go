package domain

import (
	"slices"
	"time"
)

// ArchiveFormat changes whenever a stored checkpoint or volume would be misread, or the fold gives
// another result. They are derived from the log, so those of another format are dropped and made again.
const ArchiveFormat = 2

// Archive is where a state keeps what is over, so that its memory and its start do not grow with the log.
//
// A checkpoint moves finished records into volumes, each of many clusters. A cluster is closed: whatever one of its
// records names, every record that names it is there too, and each unit's part is cut where its past has no bearing on
// what follows. When a late record or a reader touches one, the state recalls it, and goes on as if it had never left.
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

// shelves is the state's side of its archive.
type shelves struct {
	archive Archive
	// inOrder is the events in memory, as they came.
	inOrder []*event
	// outOfOrder is whether recalled ones have been added to that.
	outOfOrder bool
	// volumes[id] is nil for one that has been dropped. Ids are never used twice.
	volumes       []*label
	lastVolume    int64
	taken         map[int64]taken
	shelvedTotals shelvedTotals
	catalogue     catalogue
	// spans and contents cache the archive's until the next checkpoint.
	spans    map[string][]Span
	contents map[int64]*contents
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

// labels visits the volumes that still hold something.
func (s *State) labels(yield func(*label) bool) {
	for _, l := range s.volumes {
		if l != nil && len(s.taken[l.ID].Clusters) < l.Clusters && !yield(l) {
			return
		}
	}
}

// sortInOrder puts recalled events back in their places.
func (s *State) sortInOrder() {
	if s.outOfOrder {
		slices.SortFunc(s.inOrder, bySeq)
		s.outOfOrder = false
	}
}
