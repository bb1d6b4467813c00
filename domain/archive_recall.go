package domain

import (
	"slices"
	"strings"
	"time"
)

// clusterRef is one cluster of a volume. Its zero value is none.
type clusterRef struct {
	volume  int64
	cluster int
}

// maxContents is how many volumes' contents are cached.
const maxContents = 128

// eachCluster visits the clusters of a volume that are still shelved.
func (s *State) eachCluster(volume int64, visit func(clusterRef, *shelvedCluster)) {
	if s.label(volume) == nil || s.recalling {
		return
	}
	c := s.contentsOf(volume)
	for i := range c.Clusters {
		if c.Clusters[i].Records.Seqs != nil {
			visit(clusterRef{volume, i}, &c.Clusters[i])
		}
	}
}

// label is nil for a volume that has been dropped.
func (s *State) label(volume int64) *label {
	if volume >= int64(len(s.volumes)) {
		return nil
	}
	return s.volumes[volume]
}

// contentsOf has an empty cluster in the place of each that has been taken.
func (s *State) contentsOf(volume int64) *contents {
	if c := s.contents[volume]; c != nil {
		return c
	}
	c, err := readPage[contents](s.archive, volume, ContentsPage)
	if err != nil {
		s.fail(err)
		return &contents{}
	}
	for _, i := range s.taken[volume].Clusters {
		c.Clusters[i] = shelvedCluster{}
	}
	if len(s.contents) >= maxContents {
		clear(s.contents)
	}
	s.contents[volume] = &c
	return &c
}

// recallWhere brings back the clusters of a volume that match. The state must be settled.
func (s *State) recallWhere(volume int64, match func(*shelvedCluster) bool) {
	var found []clusterRef
	s.eachCluster(volume, func(ref clusterRef, c *shelvedCluster) {
		if match(c) {
			found = append(found, ref)
		}
	})
	for _, ref := range found {
		s.recall(ref)
	}
}

// recall brings a cluster back, unless it is back already. The state must be settled.
func (s *State) recall(ref clusterRef) {
	all := s.contentsOf(ref.volume).Clusters
	if ref.cluster >= len(all) || all[ref.cluster].Records.Seqs == nil {
		return
	}
	c, t := all[ref.cluster], s.taken[ref.volume]
	all[ref.cluster], t.Clusters = shelvedCluster{}, append(t.Clusters, ref.cluster)
	t.Loose.add(c.Totals.Loose, 1)
	s.taken[ref.volume] = t
	s.countShelved(c.Totals, -1)
	s.recalls++
	s.bringBack(c.Records, func(e *event) {
		if s.applying {
			e.recalled = s.now.Unix()
		}
	})
	// By itself, an earlier call under a number would be taken for the present one.
	for _, span := range c.Spans {
		if id, isCall := strings.CutPrefix(span.Series, callPrefix); isCall {
			s.fetchLatestCall(id)
		}
	}
}

// bringBack files stored records and folds them once. A command acts again only through each.
func (s *State) bringBack(r records, each func(*event)) {
	entries, err := s.archive.Entries(r.Seqs)
	s.fail(err)
	s.recalling, s.outOfOrder = true, true
	defer func() { s.recalling = false }()
	events := make([]*event, len(entries))
	for i, entry := range entries {
		e := s.storedEvent(entry)
		_, e.ignored = slices.BinarySearch(r.Ignored, e.seq)
		_, e.renamed = slices.BinarySearch(r.Renamed, e.seq)
		if behind, ok := r.Queued[e.seq]; ok {
			e.queuedBehind = &behind
		}
		s.enter(e)
		each(e)
		events[i] = e
	}
	for _, e := range events {
		if reviewed, ok := r.Reviewed[e.seq]; ok {
			e.reviewed = orEmpty(reviewed)
		}
		if mark, ok := r.Listings[e.seq]; ok {
			s.restoreListing(e, mark)
		}
	}
	for _, stored := range r.Seams {
		s.fileSeam(stored)
	}
	s.settle()
	s.consider()
	if !s.applying {
		s.relist(nil)
	}
}

func (s *State) restoreListing(e *event, mark listingMark) {
	e.listing = &listing{listingMark: mark}
	if mark.Since.IsZero() {
		s.markLoose(&e.listing.loose, LooseItem, !mark.Answered)
	} else {
		s.enlist(e, mark.Since)
	}
}

// fetch recalls whatever has a name.
func (s *State) fetch(n name) {
	if s.catalogue == nil || s.recalling {
		return
	}
	digest := n.digest()
	for volume := range s.catalogue.volumes(digest) {
		s.recallWhere(volume, func(c *shelvedCluster) bool { return slices.Contains(c.Names, digest) })
	}
}

// fetchNamed recalls whatever a version of a record names.
func (s *State) fetchNamed(e *event, v *version) {
	if s.catalogue == nil || s.recalling {
		return
	}
	_, opens := v.body.(*incidentOpened)
	eachName(e.id, v.body, func(n name) {
		if n.of == ofIncident {
			s.fetchCall(n.id, v.at, opens && !e.legacy)
		} else {
			s.fetch(n)
		}
	})
}

// record is the event with an id, recalled if need be, or nil.
func (s *State) record(id string) *event {
	if s.events[id] == nil {
		s.fetch(name{ofRecord, id})
	}
	if s.events[id] == nil && len(s.volumes) > 0 && !s.recalling {
		seqs, err := s.archive.Positions(id)
		s.fail(err)
		if len(seqs) > 0 {
			s.fetchPosition(seqs[0])
		}
	}
	return s.events[id]
}

func (s *State) fetchPosition(seq int64) {
	for _, l := range s.volumes {
		if l != nil && l.First <= seq && seq <= l.Last {
			s.recallWhere(l.ID, func(c *shelvedCluster) bool {
				_, has := slices.BinarySearch(c.Records.Seqs, seq)
				return has
			})
		}
	}
}

// endOfTime is later than any record.
var endOfTime = time.Date(10000, 1, 1, 0, 0, 0, 0, time.UTC)
