package domain

import (
	"errors"
	"maps"
	"time"
)

// Pace is how many records pass between checkpoints. It also sets how much of what is finished stays in memory.
type Pace int

// DefaultPace keeps a few days of a busy county in memory, and a start within a second.
const DefaultPace Pace = 10_000

// recent is how many of the latest records stay in memory.
func (p Pace) recent() int64 { return int64(p) / 2 }

// volume is about how many records a volume holds.
func (p Pace) volume() int { return int(p)/5 + 1 }

// tail is how many of each unit's latest events stay in memory.
func (p Pace) tail() int { return int(p)/300 + 1 }

// finished is how many finished subjects stay in memory for being in view.
func (p Pace) finished() int { return int(p) / 4 }

// Checkpoint is what must be stored, all or nothing, for Reopen to give the state back.
type Checkpoint struct {
	Seq   int64
	State []byte
	// Dropped is the volumes that have been wholly recalled. They have no pages.
	Added, Dropped []Volume
}

// storedState is what a checkpoint stores: all of the state that cannot be worked out by folding its records again. It
// is stored with gob, so its field names must not change.
type storedState struct {
	Format     int
	Records    recordSet
	Seq        int64
	Now        time.Time
	LastVolume int64
	FeedHeard  time.Time
	Left       map[string]time.Time
	Watches    map[string]episode
	Trend      []Sample
	Hospitals  []string
	Touched    []storedTouch
	SetAside   []int64
	Unlisted   int
	Taken      map[int64]recalledClusters
	Totals     archivedTotals
	ClockSteps []clockMark
	// Shelved is each unit's and person's archivedUntil, by the name of its series.
	Shelved map[string]time.Time
}

// storedTouch is when the server last heard of something in view, in Unix nanoseconds.
type storedTouch struct {
	Section, ID string
	At          int64
	Corrected   time.Time
}

// CheckpointDue reports whether it is time for a checkpoint. The interval grows with the records that must stay in
// memory, so that the cost for each record stays the same.
func (s *State) CheckpointDue(pace Pace) bool {
	fresh := s.seq - s.checkpointSeq
	kept := int64(s.eventsKept)
	quiet := len(s.events) > 2*int(pace) && s.now.Sub(s.checkpointedAt).Abs() > keepFinished &&
		len(s.events) > s.eventsKept
	recalled := int64(len(s.events)) - kept - fresh
	// An inbox item takes longer to archive than most records, so a flood of them is archived in small checkpoints.
	flooded := s.inbox.overflowed >= max(pace.volume()/10+1, s.eventsKept/8)
	return s.archive != nil && s.readers == 0 && s.plan != nil &&
		(fresh >= max(int64(pace), kept) || recalled >= max(5*int64(pace), kept) || quiet || flooded)
}

// Checkpoint archives the finished records. The caller must check Err, and must store the result before using the state
// again, or else drop the state.
func (s *State) Checkpoint(pace Pace) Checkpoint {
	c := Checkpoint{Seq: s.seq}
	for id, recalled := range s.recalled {
		if len(recalled.Clusters) == s.volumes[id].Clusters {
			c.Dropped = append(c.Dropped, Volume{ID: id, Spans: s.contentsOf(id).Spans})
			s.volumes[id] = nil
			delete(s.recalled, id)
		}
	}
	sets := s.findClusters(pace)
	c.Added = s.moveToArchive(sets, pace)
	clear(s.spans)
	clear(s.contents)
	clear(s.authors)
	s.inbox.overflowed = 0
	s.checkpointSeq = s.seq
	s.checkpointedAt = s.now
	s.eventsKept = len(s.events)
	var err error
	c.State, err = encode(s.toStored(markersInMemory(sets)))
	s.fail(err)
	return c
}

func (s *State) toStored(markers []cutMarker) storedState {
	stored := storedState{
		Format:     CheckpointFormat(),
		Records:    recordSetOf(s.inOrder, markers),
		Seq:        s.seq,
		Now:        s.now,
		LastVolume: s.lastVolume,
		FeedHeard:  s.feedHeard,
		Left:       s.levelsLeft,
		Watches:    s.watches,
		Trend:      s.trend,
		Unlisted:   s.unlisted,
		Taken:      s.recalled,
		Totals:     s.archivedTotals,
		ClockSteps: s.clockSteps,
		Shelved:    map[string]time.Time{},
		SetAside:   s.SetAsideRecords(),
	}
	for id, h := range s.hospitals {
		if !h.temporary {
			stored.Hospitals = append(stored.Hospitals, id)
		}
	}
	s.eachArchivable(func(_ subjectName, sub archivable) {
		if h := sub.base(); sub.section() != "" && !h.touched.IsZero() {
			stored.Touched = append(stored.Touched, storedTouch{sub.section(), h.id, h.touched.UnixNano(), h.corrected})
		}
	})
	s.eachSeries(func(series string, h *history) { stored.Shelved[series] = h.archivedUntil })
	return stored
}

func (s *State) eachSeries(visit func(series string, h *history)) {
	for id, u := range s.units {
		visit(unitSeries(id), &u.history)
	}
	for id, p := range s.people {
		visit(personSeries(id), &p.history)
	}
}

// Reopen returns the state as of a checkpoint, given each volume's label in the order of their ids. With no checkpoint,
// it returns the state of an empty log. Go on with Restore for each later entry, then Resume.
func Reopen(a Archive, checkpoint []byte, labels [][]byte) (*State, error) {
	s := NewState()
	s.archive = a
	s.spans = map[string][]Span{}
	s.contents = map[int64]*volumeContents{}
	if checkpoint == nil {
		return s, nil
	}
	var r storedState
	if err := decodeStored(checkpoint, &r); err != nil {
		return nil, err
	}
	if r.Format != CheckpointFormat() {
		return nil, errors.New("another version made this checkpoint; fold the log from its first record instead")
	}
	for _, stored := range labels {
		l := &volumeLabel{}
		if err := decodeStored(stored, l); err != nil {
			return nil, err
		}
		for _, m := range l.Levels {
			s.markLevel(m)
		}
		s.addToCatalogue(l)
	}
	s.seq = r.Seq
	s.now = r.Now
	s.lastVolume = r.LastVolume
	s.clockSteps = r.ClockSteps
	s.unlisted = r.Unlisted
	maps.Copy(s.recalled, r.Taken)
	s.countArchived(r.Totals, 1)
	for _, id := range r.Hospitals {
		s.show(lookup(s.hospitals, id))
	}
	s.SetAside(r.SetAside...)
	s.loadRecords(r.Records, s.perform)
	s.restoreStored(r)
	return s, s.failure
}

func (s *State) restoreStored(stored storedState) {
	s.feedHeard = stored.FeedHeard
	s.trend = stored.Trend
	clear(s.levelsLeft)
	maps.Copy(s.levelsLeft, stored.Left)
	maps.Copy(s.watches, stored.Watches)
	for _, t := range stored.Touched {
		if h := s.inSection(t.Section, t.ID); h != nil {
			h.touched = time.Unix(0, t.At).UTC()
			h.corrected = t.Corrected
		}
	}
	s.eachArchivable(func(_ subjectName, sub archivable) {
		if aged, ok := sub.(ageing); ok && !sub.base().corrected.IsZero() {
			aged.age(s)
		}
	})
	s.eachSeries(func(series string, h *history) { h.archivedUntil = stored.Shelved[series] })
	s.checkpointSeq = s.seq
	s.checkpointedAt = s.now
	s.eventsKept = len(s.events)
}
