package domain

import (
	"slices"
	"time"
)

// CheckpointFormat must be raised whenever a stored checkpoint or volume would be misread, or the fold would give
// another result. Both are derived from the log, so those of another format are dropped and made again. It is a
// function because a released constant cannot change its value.
func CheckpointFormat() int { return 2 }

// ArchiveFormat is the first format of checkpoint.
//
// Deprecated: use CheckpointFormat. Reopen refuses a checkpoint of any other format.
const ArchiveFormat = 1

// Archive is where a state keeps finished records, so that its memory and its start-up time do not grow with the log.
//
// A checkpoint moves finished records into volumes, each of many clusters. A cluster is self-contained: if one of its
// records names a subject, every record that names that subject is in it too. Each unit's timeline is cut only where
// its past has no effect on what follows. When a late record or a reader needs a cluster, the state recalls it into
// memory, and goes on as if it had never left.
type Archive interface {
	// Entries is the log's entries at these positions, in order.
	Entries(seqs []int64) ([]Entry, error)
	// Positions is where the log holds records with an id, in order. Only the first is needed.
	Positions(id string) ([]int64, error)
	// Page is one of a volume's pages.
	Page(volume int64, page Page) ([]byte, error)
	// Spans lists the volumes that hold part of a series.
	Spans(series string) ([]Span, error)
}

// archiveState is what the state knows of its archive.
type archiveState struct {
	archive Archive
	// inOrder is the events in memory, in log order unless outOfOrder is set.
	inOrder []*event
	// outOfOrder is whether recalled events have been appended to inOrder since it was sorted.
	outOfOrder bool
	// volumes[id] is nil for one that has been dropped. Ids are never used twice.
	volumes        []*volumeLabel
	lastVolume     int64
	recalled       map[int64]recalledClusters
	archivedTotals archivedTotals
	catalogue      catalogue
	// spans and contents cache reads of the archive until the next checkpoint.
	spans    map[string][]Span
	contents map[int64]*volumeContents
	// lateChanges is the changes to units that may affect their archived records.
	lateChanges []lateChange
	// recalling is set while old records are folded again. That must not count as hearing of their subjects.
	recalling bool
	// applying is set while a record is being applied. What it recalls stays in memory for recallLasts.
	applying bool
	// recalls counts the clusters recalled, so that a stateReader can tell when to start again. readers counts the
	// stateReaders at work, since a checkpoint must wait for them.
	recalls, readers int
	failure          error

	// The position, time and size of the last checkpoint.
	checkpointSeq  int64
	checkpointedAt time.Time
	eventsKept     int
}

// Err is the first failure to read the archive. After one, the state may lack records and must be dropped.
func (s *State) Err() error { return s.failure }

// InMemory is how many records the state holds: all that are not archived.
func (s *State) InMemory() int { return len(s.events) }

func (s *State) fail(err error) {
	if s.failure == nil {
		s.failure = err
	}
}

// labels visits the volumes that still hold something.
func (s *State) labels(yield func(*volumeLabel) bool) {
	for _, l := range s.volumes {
		if l != nil && len(s.recalled[l.ID].Clusters) < l.Clusters && !yield(l) {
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
