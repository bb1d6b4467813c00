package feed_test

import (
	"bytes"
	"compress/flate"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/surgeline/surgeline/domain"
	"github.com/surgeline/surgeline/sync/feed"
)

var start = time.Date(2026, 1, 5, 14, 0, 0, 0, time.UTC)

type thing struct {
	ID      string `json:"id"`
	Version int    `json:"version"`
}

// station is a running broadcast, beside a plain account of what has been published.
type station struct {
	*feed.Broadcast
	feed    *feed.Feed
	history []map[string]domain.Item
}

func newStation(t *testing.T) *station {
	s := &station{feed: feed.New(), history: []map[string]domain.Item{{}}}
	s.Broadcast = s.feed.NewBroadcast(func() feed.State { return nil })
	go s.Run(t.Context().Done())
	return s
}

func (s *station) publish(items ...domain.Item) {
	now := maps.Clone(s.history[len(s.history)-1])
	for _, item := range items {
		now[item.Section+"/"+item.ID] = item
	}
	s.history = append(s.history, now)
	s.feed.Publish(items, int64(len(s.history)-1), "cursor", start)
}

// owed is what a viewer should see at a position, worked out the slow way.
func (s *station) owed(viewer domain.Author, seq int) map[string]string {
	seen := map[string]string{}
	if unit, on := s.history[seq][domain.SignOnSection+"/"+viewer.ID].Value.(string); on && viewer.Unit == "" {
		viewer.Unit = unit
	}
	for name, item := range s.history[seq] {
		if item.Value != nil && item.Audience.Includes(viewer) {
			text, _ := json.Marshal(item.Value)
			seen[name] = string(text)
		}
	}
	return seen
}

type viewer struct {
	feed.Watcher
	frames chan feed.Frame
}

func (s *station) join(as domain.Author) *viewer {
	v := &viewer{frames: make(chan feed.Frame, 1000)}
	v.Account, v.Send = as, func(f feed.Frame) { v.frames <- f }
	s.Join(&v.Watcher)
	return v
}

type message struct {
	Type  string
	State map[string]json.RawMessage
}

// next also checks that a frame's compressed parts, joined, inflate to its text.
func (v *viewer) next(t *testing.T) (m message) {
	t.Helper()
	var text, deflated []byte
	for _, part := range <-v.frames {
		text, deflated = append(text, part.Text()...), append(deflated, part.Deflated()...)
	}
	inflated, err := io.ReadAll(flate.NewReader(bytes.NewReader(append(deflated, "\x01\x00\x00\xff\xff"...))))
	if err != nil || !bytes.Equal(inflated, text) || json.Unmarshal(text, &m) != nil {
		t.Fatalf("frame %s inflates to %s: %v", text, inflated, err)
	}
	return m
}

func (s *station) beat() {
	s.Beat(func(seq int64) feed.Frame {
		return feed.FrameOf(fmt.Appendf(nil, `{"type":"heartbeat","state":{"seq":%d}}`, seq))
	})
}

// lay merges a frame as the app does, and gives its position.
func (m message) lay(over map[string]string) (seq int) {
	if m.Type == "snapshot" {
		clear(over)
	}
	for section, text := range m.State {
		var list []json.RawMessage
		var removed map[string][]string
		switch {
		case section == "seq":
			_ = json.Unmarshal(text, &seq)
		case section == "level":
			over["level/"] = string(text)
		case section == "removed" && json.Unmarshal(text, &removed) == nil:
			maps.DeleteFunc(over, func(name, _ string) bool {
				section, id, _ := strings.Cut(name, "/")
				return slices.Contains(removed[section], id)
			})
		case json.Unmarshal(text, &list) == nil:
			for _, entity := range list {
				var named thing
				_ = json.Unmarshal(entity, &named)
				over[section+"/"+named.ID] = string(entity)
			}
		}
	}
	return seq
}

func level(id string, committed int) domain.Item {
	view := domain.LevelView{ID: id}
	view.Figures.Committed = committed
	return domain.Item{Section: "level", Value: view, Audience: domain.Audience{Roles: domain.Roles}}
}

// anything makes things appear, change, move between audiences and go, with some sections open to a role only in part.
func anything(random *rand.Rand) domain.Item {
	name := func(prefix string, of int) string { return fmt.Sprint(prefix, random.IntN(of)) }
	n := random.IntN(6)
	item := domain.Item{Section: []string{"patients", "hospitals", "inbox"}[random.IntN(3)], ID: fmt.Sprint(n)}
	item.Value = thing{item.ID, random.IntN(3)}
	item.Audience = domain.Audience{Units: []string{name("A", 3), name("A", 3)}, Hospital: name("H", 2), Person: name("P", 8)}
	item.Audience.Roles = []domain.Role{domain.Officer}
	if item.Section == "hospitals" || item.Section == "inbox" && n < 2 {
		item.Audience.Roles = []domain.Role{domain.Officer, domain.Crew}
	}
	switch random.IntN(12) {
	case 0, 1:
		item.Value = nil
	case 2:
		return domain.Item{Section: domain.SignOnSection, ID: name("P", 4), Value: name("A", 3)}
	case 3:
		return level(name("L", 2), n)
	}
	return item
}

func anyone(random *rand.Rand) domain.Author {
	role := []domain.Role{domain.Crew, domain.Crew, domain.Officer, domain.Hospital}[random.IntN(4)]
	return domain.Author{ID: fmt.Sprint("P", random.IntN(8)), Role: role, Unit: []string{"", "A1"}[random.IntN(2)], Hospital: "H1"}
}

// crowd has enough crews join that their room must rest between frames.
func (s *station) crowd() {
	for range 600 {
		s.Join(&feed.Watcher{Account: domain.Author{ID: "someone", Role: domain.Crew}, Send: func(feed.Frame) {}})
	}
	<-s.join(domain.Author{ID: "last", Role: domain.Admin}).frames
}

func TestEveryFrameLeavesItsViewerWithExactlyWhatItMaySeeAtThatPosition(t *testing.T) {
	for seed := range uint64(6) {
		s, random := newStation(t), rand.New(rand.NewPCG(seed, 0))
		if seed%2 == 1 {
			s.crowd()
		}
		var viewers []*viewer
		for n := range 150 {
			if n%20 == 0 {
				viewers = append(viewers, s.join(anyone(random)))
			}
			if first, second := anything(random), anything(random); first.Section != second.Section {
				s.publish(first, second)
			}
			// Waiting for a snapshot lets the broadcast catch up. Otherwise it falls behind, and merges commits.
			if seed < 4 && n%3 == 0 {
				<-s.join(domain.Author{ID: "visitor", Role: domain.Admin}).frames
			}
		}
		s.beat()
		for _, v := range viewers {
			s.follow(t, v)
		}
	}
}

func (s *station) follow(t *testing.T, v *viewer) {
	t.Helper()
	seen := map[string]string{}
	for seq := -1; seq < len(s.history)-1; {
		m := v.next(t)
		seq = m.lay(seen)
		if !maps.Equal(seen, s.owed(v.Account, seq)) {
			t.Fatalf("%+v after a %s at %d has\n%v\nand is owed\n%v", v.Account, m.Type, seq, seen, s.owed(v.Account, seq))
		}
	}
	_, state := s.feed.Subscribe(v.Account)
	text, _ := json.Marshal(map[string]any{"type": "snapshot", "state": state})
	var whole message
	_ = json.Unmarshal(text, &whole)
	if !maps.Equal(seen, s.owed(v.Account, whole.lay(seen))) {
		t.Fatalf("%+v is given the state %s", v.Account, text)
	}
}

func TestABroadcastThatHasFallenBehindStillSendsEveryLevelInOrder(t *testing.T) {
	s, stuck, resume := newStation(t), make(chan struct{}), make(chan struct{})
	s.crowd()
	crew := s.join(domain.Author{ID: "P1", Role: domain.Crew})
	crew.next(t)
	s.Beat(func(int64) feed.Frame { close(stuck); <-resume; return feed.FrameOf([]byte(`{}`)) })
	<-stuck
	levels := []string{"I", "II", "I", "normal", "III"}
	for n := range 10 * len(levels) {
		s.publish(level(levels[n/10], n))
	}
	close(resume)
	var heard []string
	for !slices.Contains(heard, "III") {
		var view domain.LevelView
		if json.Unmarshal(crew.next(t).State["level"], &view) == nil {
			heard = append(heard, view.ID)
		}
	}
	if !slices.Equal(slices.Compact(heard), levels) {
		t.Fatalf("heard %v, want %v", heard, levels)
	}
}

func TestOneUnitsNewsAndAnUnchangedLevelDisturbNobodyElse(t *testing.T) {
	s := newStation(t)
	s.publish(level("I", 3))
	own, other := s.join(domain.Author{ID: "P1", Role: domain.Crew, Unit: "A1"}), s.join(domain.Author{ID: "P2", Role: domain.Crew, Unit: "A2"})
	own.next(t)
	other.next(t)
	s.publish(level("I", 3), domain.Item{Section: "units", ID: "A1", Value: thing{"A1", 1}, Audience: domain.Audience{Units: []string{"A1"}}})
	s.beat()
	if got := slices.Sorted(maps.Keys(own.next(t).State)); fmt.Sprint(got) != "[cursor seq units]" {
		t.Errorf("the unit's crew was sent %v", got)
	}
	if got := other.next(t); got.Type != "heartbeat" {
		t.Errorf("another crew was sent %+v", got)
	}
}
