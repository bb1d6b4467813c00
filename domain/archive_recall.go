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

// eachCluster visits the clusters of a volume that have not been recalled.
func (s *State) eachCluster(volume int64, visit func(clusterRef, *archivedCluster)) {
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
func (s *State) label(volume int64) *volumeLabel {
	if volume >= int64(len(s.volumes)) {
		return nil
	}
	return s.volumes[volume]
}

// contentsOf reads a volume's contents, with an empty cluster in place of each that has been recalled.
func (s *State) contentsOf(volume int64) *volumeContents {
	if c := s.contents[volume]; c != nil {
		return c
	}
	c, err := readPage[volumeContents](s.archive, volume, ContentsPage)
	if err != nil {
		s.fail(err)
		return &volumeContents{}
	}
	for _, i := range s.recalled[volume].Clusters {
		c.Clusters[i] = archivedCluster{}
	}
	if len(s.contents) >= maxContents {
		clear(s.contents)
	}
	s.contents[volume] = &c
	return &c
}

// recallWhere recalls the clusters of a volume that match. No subject may be waiting to be refolded.
func (s *State) recallWhere(volume int64, match func(*archivedCluster) bool) {
	var found []clusterRef
	s.eachCluster(volume, func(ref clusterRef, c *archivedCluster) {
		if match(c) {
			found = append(found, ref)
		}
	})
	for _, ref := range found {
		s.recall(ref)
	}
}

// recall brings a cluster back into memory, unless it is back already. No subject may be waiting to be refolded.
func (s *State) recall(ref clusterRef) {
	all := s.contentsOf(ref.volume).Clusters
	if ref.cluster >= len(all) || all[ref.cluster].Records.Seqs == nil {
		return
	}
	c, recalled := all[ref.cluster], s.recalled[ref.volume]
	all[ref.cluster] = archivedCluster{}
	recalled.Clusters = append(recalled.Clusters, ref.cluster)
	recalled.Loose.add(c.Totals.Loose, 1)
	s.recalled[ref.volume] = recalled
	s.countArchived(c.Totals, -1)
	s.recalls++
	s.loadRecords(c.Records, func(e *event) {
		if s.applying {
			e.recalled = s.now.Unix()
		}
	})
	// Recall the latest call with each number too, or an earlier one would be taken for the present call.
	for _, span := range c.Spans {
		if id, isCall := strings.CutPrefix(span.Series, callPrefix); isCall {
			s.recallLatestCall(id)
		}
	}
}

// loadRecords adds stored records to the state, calls each for every one, and then folds them all at once. It does not
// perform commands, unless each does.
func (s *State) loadRecords(r recordSet, each func(*event)) {
	entries, err := s.archive.Entries(r.Seqs)
	s.fail(err)
	s.recalling = true
	s.outOfOrder = true
	defer func() { s.recalling = false }()
	events := make([]*event, len(entries))
	for i, entry := range entries {
		e := s.storedEvent(entry)
		_, e.ignored = slices.BinarySearch(r.Ignored, e.seq)
		_, e.renamed = slices.BinarySearch(r.Renamed, e.seq)
		if behind, ok := r.Queued[e.seq]; ok {
			e.queuedBehind = &behind
		}
		s.addEvent(e)
		each(e)
		events[i] = e
	}
	for _, e := range events {
		if reviewed, ok := r.Reviewed[e.seq]; ok {
			e.reviewed = orEmpty(reviewed)
		}
		if mark, ok := r.Listings[e.seq]; ok {
			s.restoreInboxEntry(e, mark)
		}
	}
	for _, stored := range r.Seams {
		s.insertCutMarker(stored)
	}
	s.refoldDirty()
	s.agePending()
	if !s.applying {
		s.updateInbox(nil)
	}
}

func (s *State) restoreInboxEntry(e *event, mark storedInboxEntry) {
	e.inbox = &inboxEntry{storedInboxEntry: mark}
	if mark.Since.IsZero() {
		s.markLoose(&e.inbox.loose, LooseItem, !mark.Answered)
	} else {
		s.addToInbox(e, mark.Since)
	}
}

// recallName recalls the clusters that hold a name.
func (s *State) recallName(n subjectName) {
	if s.catalogue == nil || s.recalling {
		return
	}
	digest := n.digest()
	for volume := range s.catalogue.volumes(digest) {
		s.recallWhere(volume, func(c *archivedCluster) bool { return slices.Contains(c.Names, digest) })
	}
}

// recallNamedBy recalls whatever a version of a record names.
func (s *State) recallNamedBy(e *event, v *version) {
	if s.catalogue == nil || s.recalling {
		return
	}
	_, opens := v.body.(*incidentOpened)
	eachName(e.id, v.body, func(n subjectName) {
		if n.of == ofIncident {
			s.recallCall(n.id, v.at, opens && !e.legacy)
		} else {
			s.recallName(n)
		}
	})
}

// record is the event with an id, recalled if need be, or nil.
func (s *State) record(id string) *event {
	if s.events[id] == nil {
		s.recallName(subjectName{ofRecord, id})
	}
	if s.events[id] == nil && len(s.volumes) > 0 && !s.recalling {
		seqs, err := s.archive.Positions(id)
		s.fail(err)
		if len(seqs) > 0 {
			s.recallPosition(seqs[0])
		}
	}
	return s.events[id]
}

func (s *State) recallPosition(seq int64) {
	for _, l := range s.volumes {
		if l != nil && l.First <= seq && seq <= l.Last {
			s.recallWhere(l.ID, func(c *archivedCluster) bool {
				_, has := slices.BinarySearch(c.Records.Seqs, seq)
				return has
			})
		}
	}
}

// endOfTime is later than any record.
var endOfTime = time.Date(10000, 1, 1, 0, 0, 0, 0, time.UTC)
