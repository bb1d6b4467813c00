package domain

import (
	"bytes"
	"encoding/gob"
	"fmt"
	"slices"
	"time"
)

// Page names a part of a volume that is read by itself.
type Page string

// The pages. Every label is read at the start, and the others when they are needed.
const (
	LabelPage    Page = "label"
	ContentsPage Page = "contents"
	FactsPage    Page = "facts"
	StoryPage    Page = "story"
	JobsPage     Page = "jobs"
	LoosePage    Page = "loose"
)

// Pages lists every page of a volume.
var Pages = []Page{LabelPage, ContentsPage, FactsPage, StoryPage, JobsPage, LoosePage}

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

// volumeLabel is all that memory keeps of a volume.
type volumeLabel struct {
	ID          int64
	First, Last int64
	From, To    time.Time
	// Names is the digest of every subjectName in it.
	Names []uint64
	// Levels is its level changes. They are always in memory, since judging any record may need a past level.
	Levels   []levelMark
	Clusters int
	Loose    LooseCounts
}

// recalledClusters is the clusters that have been recalled from a volume. Their records are in memory, or in a later
// volume.
type recalledClusters struct {
	Clusters []int
	Loose    LooseCounts
}

// volumeRef is enough to read a volume's pages without the state.
type volumeRef struct {
	id, last int64
	recalled []int
}

func (s *State) refTo(l *volumeLabel) volumeRef {
	return volumeRef{l.ID, l.Last, slices.Clone(s.recalled[l.ID].Clusters)}
}

// volumeContents lists a volume's clusters. The other pages refer to them by index.
type volumeContents struct {
	Clusters []archivedCluster
	Spans    []Span
}

type archivedCluster struct {
	Records recordSet
	// Names is the digest of each name in it, and Spans its part in each series.
	Names  []uint64
	Spans  []Span
	Totals archivedTotals
}

// archivedTotals is what archived records add to the state's running totals.
type archivedTotals struct {
	// Stations counts the open calls by their number of stations, since an open call stays in the level's measures.
	Stations map[int]int
	Loose    LooseCounts
}

// countArchived adds to the totals if times is 1, and subtracts if it is -1.
func (s *State) countArchived(t archivedTotals, times int) {
	for stations, calls := range t.Stations {
		addCount(s.archivedTotals.Stations, stations, times*calls)
		addCount(s.tally.stations, stations, times*calls)
	}
	if t.Loose != (LooseCounts{}) {
		s.archivedTotals.Loose.add(t.Loose, times)
		s.show(totalsSection{})
	}
}

// fromCluster is one cluster's part of a page.
type fromCluster[T any] struct {
	Cluster int
	Value   T
}

// recordSet is the positions of some records, and what cannot be worked out by folding them again. It is stored with
// gob, so its field names must not change.
type recordSet struct {
	Seqs []int64
	// Reviewed is the flags that each resolution answered.
	Reviewed map[int64][]Code
	// Ignored is the amendments that could not apply. Renamed is the records that were given a second id.
	Ignored, Renamed []int64
	Listings         map[int64]storedInboxEntry
	Seams            []cutMarker
	Queued           map[int64]string
}

func recordSetOf(events []*event, markers []cutMarker) recordSet {
	r := recordSet{Seqs: make([]int64, len(events)), Seams: markers}
	for i, e := range events {
		r.Seqs[i] = e.seq
		if e.ignored {
			r.Ignored = append(r.Ignored, e.seq)
		}
		if e.renamed {
			r.Renamed = append(r.Renamed, e.seq)
		}
		if e.resolution != nil {
			put(&r.Reviewed, e.seq, e.reviewed)
		}
		if e.inbox != nil {
			put(&r.Listings, e.seq, e.inbox.storedInboxEntry)
		}
		if e.queuedBehind != nil {
			put(&r.Queued, e.seq, *e.queuedBehind)
		}
	}
	return r
}

func encode(v any) ([]byte, error) {
	var b bytes.Buffer
	err := gob.NewEncoder(&b).Encode(v)
	return b.Bytes(), err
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
