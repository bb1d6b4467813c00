package domain

import (
	"cmp"
	"slices"
	"time"
)

// shelved is a volume that is not in memory, or nil.
func (s *State) shelved(id int64) *label {
	i, found := slices.BinarySearchFunc(s.volumes, id, func(l *label, id int64) int { return cmp.Compare(l.ID, id) })
	if !found || s.volumes[i].inMemory {
		return nil
	}
	return s.volumes[i]
}

// recall brings a volume back. The state must be settled.
func (s *State) recall(id int64) {
	l := s.shelved(id)
	if l == nil || s.recalling {
		return
	}
	l.inMemory = true
	s.recalls++
	c, err := readPage[contents](s.archive, id, ContentsPage)
	if err != nil {
		s.fail(err)
		return
	}
	if l.recalled = c.Spans; l.Lone > 0 {
		addCount(s.tally.stations, 1, -l.Lone)
	}
	s.bringBack(c, func(e *event) {
		if s.applying {
			e.recalled = s.now.Unix()
		}
	})
}

// bringBack files stored records and folds them once. A command acts again only through each.
func (s *State) bringBack(c contents, each func(*event)) {
	var events []*event
	entries, err := s.archive.Entries(c.Seqs)
	s.fail(err)
	s.recalling = true
	defer func() { s.recalling = false }()
	for _, entry := range entries {
		e := s.storedEvent(entry)
		e.ignored = slices.Contains(c.Ignored, e.seq)
		s.enter(e)
		each(e)
		events = append(events, e)
	}
	for _, e := range events {
		if reviewed, ok := c.Reviewed[e.seq]; ok {
			e.reviewed = orEmpty(reviewed)
		}
	}
	s.settle()
}

// fetch recalls the subject of a name.
func (s *State) fetch(n name) {
	if s.catalogue != nil && !s.recalling {
		s.catalogue.find(n, s.recall)
	}
}

// fetchNamed recalls whatever a record names.
func (s *State) fetchNamed(id string, b body) {
	if s.catalogue != nil && !s.recalling {
		eachName(id, b, s.fetch)
	}
}

// record is the event with an id, recalled if need be, or nil.
func (s *State) record(id string) *event {
	if s.events[id] == nil && len(s.volumes) > 0 && !s.recalling {
		seqs, err := s.archive.Positions(id)
		if s.fail(err); len(seqs) > 0 {
			s.fetchPosition(seqs[0])
		}
	}
	return s.events[id]
}

func (s *State) fetchPosition(seq int64) {
	for _, l := range s.volumes {
		if !l.inMemory && l.First <= seq && seq <= l.Last {
			c, err := readPage[contents](s.archive, l.ID, ContentsPage)
			if s.fail(err); slices.Contains(c.Seqs, seq) {
				s.recall(l.ID)
				return
			}
		}
	}
}

// spansOf is the parts of a series that are still shelved, by their starts.
func (s *State) spansOf(series string) []Span {
	if len(s.volumes) == 0 || s.recalling || series == "" {
		return nil
	}
	spans, known := s.spans[series]
	if !known {
		var err error
		spans, err = s.archive.Spans(series)
		s.fail(err)
		slices.SortFunc(spans, func(a, b Span) int { return a.From.Compare(b.From) })
	}
	s.spans[series] = without(spans, func(span Span) bool { return s.shelved(span.Volume) == nil })
	return s.spans[series]
}

// fetchBetween recalls the parts of a series between two instants, up to a number of volumes.
func (s *State) fetchBetween(series string, from, to time.Time, most int) {
	for _, span := range s.spansOf(series) {
		if most > 0 && !span.To.Before(from) && !span.From.After(to) {
			s.recall(span.Volume)
			most--
		}
	}
}

// fetchBefore recalls the last part of a series to end by an instant, unless it ends before since.
func (s *State) fetchBefore(series string, at, since time.Time) (fetched bool) {
	var last Span
	for _, span := range s.spansOf(series) {
		if !span.To.After(at) && !span.To.Before(since) && !span.To.Before(last.To) {
			last = span
		}
	}
	s.recall(last.Volume)
	return last.Volume != 0
}

// endOfTime is later than any record.
var endOfTime = time.Date(10000, 1, 1, 0, 0, 0, 0, time.UTC)
