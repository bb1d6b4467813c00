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

// Pages is all that a volume has.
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

// label is all that memory keeps of a volume.
type label struct {
	ID          int64
	First, Last int64
	From, To    time.Time
	// Names is the digest of every name in it.
	Names []uint64
	// Levels is its level changes, which any record may ask about.
	Levels   []levelMark
	Clusters int
	Loose    LooseCounts
}

// taken is the clusters that have been recalled from a volume. Their records are in memory, or in a later volume.
type taken struct {
	Clusters []int
	Loose    LooseCounts
}

// volumeRef is enough to read a volume's pages without the state.
type volumeRef struct {
	id, last int64
	taken    []int
}

func (s *State) refTo(l *label) volumeRef {
	return volumeRef{l.ID, l.Last, slices.Clone(s.taken[l.ID].Clusters)}
}

// contents is a volume's clusters. A volume's other pages say of each fact which of them it is from.
type contents struct {
	Clusters []shelvedCluster
	Spans    []Span
}

type shelvedCluster struct {
	Records records
	// Names is the digest of each name in it, and Spans its part in each series.
	Names  []uint64
	Spans  []Span
	Totals shelvedTotals
}

// shelvedTotals is what shelved records still count for.
type shelvedTotals struct {
	// Stations counts the calls that are open by how many stations each has, as those stay in the measures.
	Stations map[int]int
	Loose    LooseCounts
}

// countShelved adds to the totals, or with times of -1 takes away.
func (s *State) countShelved(t shelvedTotals, times int) {
	for stations, calls := range t.Stations {
		addCount(s.shelvedTotals.Stations, stations, times*calls)
		addCount(s.tally.stations, stations, times*calls)
	}
	if t.Loose != (LooseCounts{}) {
		s.shelvedTotals.Loose.add(t.Loose, times)
		s.show(totalsSection{})
	}
}

// fromCluster is one cluster's part of a page.
type fromCluster[T any] struct {
	Cluster int
	Value   T
}

// records is a set of records, and what folding them again would not tell.
type records struct {
	Seqs []int64
	// Reviewed is the flags that each resolution answered.
	Reviewed map[int64][]Code
	// Ignored is the amendments that could not apply, and Renamed the records that lost their id to another.
	Ignored, Renamed []int64
	Listings         map[int64]listingMark
	Seams            []seam
	Queued           map[int64]string
}

func recordsOf(events []*event, seams []seam) records {
	r := records{Seqs: make([]int64, len(events)), Seams: seams}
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
		if e.listing != nil {
			put(&r.Listings, e.seq, e.listing.listingMark)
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
