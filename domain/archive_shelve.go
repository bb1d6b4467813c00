package domain

import (
	"maps"
	"slices"
	"sync"
	"time"
)

// batch is the clusters that make one volume.
type batch struct {
	id     int64
	events []*event
	names  []name
	// units is the part of each unit's timeline that goes.
	units map[*unit]*unit
}

// shelve takes every cluster that is not pinned out of memory.
func (s *State) shelve(c *clusters, pace Pace) (volumes []Volume) {
	batches, batchOf := c.pack(pace.volume())
	for n, node := range c.names {
		if b := batchOf[c.root(node)]; b != nil {
			b.names = append(b.names, n)
		}
	}
	for _, u := range s.units {
		for i, e := range u.events {
			if b := batchOf[c.root(e.node)]; b != nil {
				b.take(u, i)
			}
		}
	}
	volumes = s.bindAll(batches)
	s.forget(c)
	return volumes
}

// pack fills volumes with whole clusters, in the order in which they began. It gives each root's batch.
func (c *clusters) pack(size int) (batches []*batch, batchOf []*batch) {
	sizes := make([]int, len(c.parent))
	for _, e := range c.events {
		sizes[c.root(e.node)]++
	}
	batchOf, room := make([]*batch, len(c.parent)), 0
	for _, e := range c.events {
		root := c.root(e.node)
		if c.pinned[root] {
			continue
		}
		if batchOf[root] == nil {
			if room <= 0 {
				batches, room = append(batches, &batch{units: map[*unit]*unit{}}), size
			}
			batchOf[root], room = batches[len(batches)-1], room-sizes[root]
		}
		batchOf[root].events = append(batchOf[root].events, e)
	}
	return batches, batchOf
}

func (b *batch) take(u *unit, i int) {
	part := b.units[u]
	if part == nil {
		part = &unit{history: history{id: u.id}}
		b.units[u] = part
	}
	part.events, part.steps = append(part.events, u.events[i]), append(part.steps, u.steps[i])
}

// bindAll uses every core, since commits wait for it.
func (s *State) bindAll(batches []*batch) []Volume {
	volumes, labels := make([]Volume, len(batches)), make([]*label, len(batches))
	var binding sync.WaitGroup
	for i, b := range batches {
		s.lastVolume++
		b.id = s.lastVolume
		binding.Go(func() { volumes[i], labels[i] = s.bind(b) })
	}
	binding.Wait()
	for _, l := range labels {
		s.list(l)
	}
	return volumes
}

// bind makes a volume, while its records are still in the state. It only reads the state.
func (s *State) bind(b *batch) (Volume, *label) {
	c := contentsOf(b.events)
	c.Spans = b.spans()
	l := s.labelFor(b)
	facts, story, jobs := s.factsOf(b)
	pages := map[Page][]byte{LabelPage: encode(l), ContentsPage: encode(c), FactsPage: encode(facts), StoryPage: encode(story), JobsPage: encode(jobs)}
	return Volume{l.ID, pages, c.Spans}, l
}

func (s *State) labelFor(b *batch) *label {
	l := &label{ID: b.id, First: b.events[0].seq, Last: b.events[len(b.events)-1].seq, From: endOfTime}
	for _, e := range b.events {
		l.From, l.To = earlier(l.From, e.at), later(l.To, e.at)
		switch body := e.body.(type) {
		case *levelChanged:
			l.Levels = append(l.Levels, levelMark{e.at, e.seq, body.Level})
		case levelRequest:
			l.To = later(l.To, e.received)
		}
	}
	for _, n := range b.names {
		l.Names = append(l.Names, n.digest())
		if call := s.incidents[n.id]; n.of == ofIncident && call != nil && call.open() && call.details.Stations != nil {
			l.Lone += *call.details.Stations // One with more is still in view.
		}
	}
	return l
}

// list puts a volume in the catalogue.
func (s *State) list(l *label) {
	s.catalogue.add(l.Names, l.ID)
	l.Names, l.Levels = nil, nil
	s.volumes = append(s.volumes, l)
}

func (b *batch) spans() []Span {
	spans := map[string]Span{}
	widen := func(series string, at time.Time) {
		span, known := spans[series]
		if !known {
			span = Span{series, b.id, at, at}
		}
		span.From, span.To = earlier(span.From, at), later(span.To, at)
		spans[series] = span
	}
	for u, part := range b.units {
		widen(unitSeries(u.id), part.events[0].at)
		widen(unitSeries(u.id), part.events.last().at)
	}
	for _, e := range b.events {
		if series := e.series(); series != "" {
			widen(series, e.at)
		}
	}
	return slices.Collect(maps.Values(spans))
}

// forget leaves in memory only what is pinned.
func (s *State) forget(c *clusters) {
	lasting := map[subject]bool{}
	clear(s.events)
	for _, e := range c.events {
		if c.stays(e.node) {
			s.events[e.id] = e
			continue
		}
		if e.unamended != nil {
			delete(s.followers, e.id)
		}
		if e.listed {
			delete(s.changed, e)
		}
		for _, sub := range e.filedIn {
			if _, ends := sub.(ending); !ends {
				lasting[sub] = true
			}
		}
	}
	for sub := range lasting {
		if u, ok := sub.(*unit); ok {
			u.forget(c)
		}
		sub.past().forget(c)
	}
	s.eachEnding(func(n name, sub ending) {
		if !c.stays(c.names[n]) {
			sub.leave(s)
			delete(s.changed, sub)
		}
	})
	for _, f := range c.crowdedOut {
		if !c.stays(f.node) {
			s.show(gone{f.section(), f.past().id})
		}
	}
	s.inOrder = slices.DeleteFunc(s.inOrder, func(e *event) bool { return !c.stays(e.node) })
}

func (h *history) forget(c *clusters) {
	h.events = slices.DeleteFunc(h.events, func(e *event) bool {
		if !c.stays(e.node) {
			h.shelved = later(h.shelved, e.at)
		}
		return !c.stays(e.node)
	})
}

func (u *unit) forget(c *clusters) {
	kept := u.steps[:0]
	for i, e := range u.events {
		if c.stays(e.node) {
			kept = append(kept, u.steps[i])
		}
	}
	clear(u.steps[len(kept):])
	u.steps = kept
	u.released = slices.DeleteFunc(u.released, func(st *stay) bool { return !c.stays(st.start.node) })
}
