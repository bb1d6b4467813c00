package domain

import (
	"maps"
	"time"
)

// Pace is how many records pass between checkpoints. It also sets how much of what is finished stays in memory.
type Pace int

// DefaultPace keeps a few days of a busy county in memory, and a start within a second.
const DefaultPace Pace = 10_000

func (p Pace) recent() int64 { return int64(p) / 2 }
func (p Pace) volume() int   { return int(p)/5 + 1 }
func (p Pace) tail() int     { return int(p)/300 + 1 }
func (p Pace) finished() int { return int(p) / 4 }

// Checkpoint is what must be stored, all or nothing, for Reopen to give the state back.
type Checkpoint struct {
	Seq   int64
	State []byte
	// Dropped is the volumes that have been wholly recalled. They have no pages.
	Added, Dropped []Volume
}

// residue is the state, less what folding the records in memory would give again.
type residue struct {
	Records    records
	Seq        int64
	Now        time.Time
	LastVolume int64
	FeedHeard  time.Time
	Left       map[string]time.Time
	Watches    map[string]episode
	Trend      []Sample
	Hospitals  []string
	Touched    []touch
	SetAside   []int64
	Unlisted   int
	Taken      map[int64]taken
	Totals     shelvedTotals
	ClockSteps []clockMark
	// Shelved is by series.
	Shelved map[string]time.Time
}

// touch is when the server last heard of something in view, in Unix nanoseconds.
type touch struct {
	Section, ID string
	At          int64
	Corrected   time.Time
}

// CheckpointDue waits longer when much is open, so that checkpoints cost each record the same.
func (s *State) CheckpointDue(pace Pace) bool {
	fresh := s.seq - s.checkpointed
	quiet := len(s.events) > 2*int(pace) && s.now.Sub(s.checkpointedAt).Abs() > keepFinished && len(s.events) > s.kept
	recalled := int64(len(s.events)-s.kept) - fresh
	// An inbox item takes longer to shelve than most records, so a flood of them goes a little at a time.
	flooded := s.inbox.overflowed >= max(pace.volume()/4+1, s.kept/8)
	return s.archive != nil && s.readers == 0 && s.plan != nil &&
		(fresh >= max(int64(pace), int64(s.kept)) || recalled >= max(5*int64(pace), int64(s.kept)) || quiet || flooded)
}

// Checkpoint shelves what is over. The caller must check Err, and store the result before the state's next use, or else drop the state.
func (s *State) Checkpoint(pace Pace) Checkpoint {
	c := Checkpoint{Seq: s.seq}
	for id, t := range s.taken {
		if len(t.Clusters) == s.volumes[id].Clusters {
			c.Dropped = append(c.Dropped, Volume{ID: id, Spans: s.contentsOf(id).Spans})
			s.volumes[id] = nil
			delete(s.taken, id)
		}
	}
	sorted := s.cluster(pace)
	c.Added = s.shelve(sorted, pace)
	clear(s.spans)
	clear(s.contents)
	clear(s.authors)
	s.inbox.overflowed = 0
	s.checkpointed, s.checkpointedAt, s.kept = s.seq, s.now, len(s.events)
	var err error
	c.State, err = encode(s.residue(seamsInMemory(sorted)))
	s.fail(err)
	return c
}

func (s *State) residue(seams []seam) residue {
	r := residue{
		Records: recordsOf(s.inOrder, seams), Seq: s.seq, Now: s.now, LastVolume: s.lastVolume, FeedHeard: s.feedHeard,
		Left: s.left, Watches: s.watches, Trend: s.trend, Unlisted: s.unlisted, Taken: s.taken, Totals: s.shelvedTotals, ClockSteps: s.clockSteps,
		Shelved: map[string]time.Time{}, SetAside: s.SetAsideRecords(),
	}
	for id, h := range s.hospitals {
		if !h.passing {
			r.Hospitals = append(r.Hospitals, id)
		}
	}
	s.eachEnding(func(_ name, sub ending) {
		if h := sub.past(); sub.section() != "" && !h.touched.IsZero() {
			r.Touched = append(r.Touched, touch{sub.section(), h.id, h.touched.UnixNano(), h.corrected})
		}
	})
	s.eachSeries(func(series string, h *history) { r.Shelved[series] = h.shelved })
	return r
}

func (s *State) eachSeries(visit func(series string, h *history)) {
	for id, u := range s.units {
		visit(unitSeries(id), &u.history)
	}
	for id, p := range s.people {
		visit(personSeries(id), &p.history)
	}
}

// Reopen is the state as of a checkpoint, given the label of each volume in the order of their ids; with no
// checkpoint, that of an empty log. Go on with Restore for each later entry, then Resume.
func Reopen(a Archive, checkpoint []byte, labels [][]byte) (*State, error) {
	s := NewState()
	s.archive, s.spans, s.contents = a, map[string][]Span{}, map[int64]*contents{}
	if checkpoint == nil {
		return s, nil
	}
	var r residue
	if err := decodeStored(checkpoint, &r); err != nil {
		return nil, err
	}
	for _, stored := range labels {
		l := &label{}
		if err := decodeStored(stored, l); err != nil {
			return nil, err
		}
		for _, m := range l.Levels {
			s.mark(m)
		}
		s.list(l)
	}
	s.seq, s.now, s.lastVolume = r.Seq, r.Now, r.LastVolume
	s.clockSteps, s.unlisted = r.ClockSteps, r.Unlisted
	maps.Copy(s.taken, r.Taken)
	s.countShelved(r.Totals, 1)
	for _, id := range r.Hospitals {
		s.show(lookup(s.hospitals, id))
	}
	s.SetAside(r.SetAside...)
	s.bringBack(r.Records, s.perform)
	s.take(r)
	return s, s.failure
}

func (s *State) take(r residue) {
	s.feedHeard, s.trend = r.FeedHeard, r.Trend
	clear(s.left)
	maps.Copy(s.left, r.Left)
	maps.Copy(s.watches, r.Watches)
	for _, t := range r.Touched {
		if h := s.inSection(t.Section, t.ID); h != nil {
			h.touched, h.corrected = time.Unix(0, t.At).UTC(), t.Corrected
		}
	}
	s.eachEnding(func(_ name, sub ending) {
		if aged, ok := sub.(ageing); ok && !sub.past().corrected.IsZero() {
			aged.age(s)
		}
	})
	s.eachSeries(func(series string, h *history) { h.shelved = r.Shelved[series] })
	s.checkpointed, s.checkpointedAt, s.kept = s.seq, s.now, len(s.events)
}
