package domain

import (
	"errors"
	"fmt"
	"math"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"time"
)

// cluster is a set of records that is being shelved.
type cluster struct {
	events []*event
	names  []member
	seams  []seam
	// units is the part of each unit's timeline that goes.
	units []*unit
}

// shelve takes every cluster that is not pinned out of memory.
func (s *State) shelve(c *clusters, pace Pace) (volumes []Volume) {
	s.sew(c)
	batches, clusterOf := c.pack(pace.volume())
	for n, node := range c.names {
		if to := clusterOf[c.root(node)]; to != nil {
			to.names = append(to.names, n)
		}
	}
	for _, u := range s.units {
		for i, e := range u.events {
			if to := clusterOf[c.root(e.node)]; to != nil {
				to.take(u, i)
			}
		}
	}
	volumes = s.bindAll(batches)
	s.forget(c)
	return volumes
}

// pack fills volumes with whole clusters, in the order in which they began. It gives each root's cluster.
func (c *clusters) pack(size int) (batches [][]*cluster, clusterOf []*cluster) {
	sizes := make([]int, len(c.parent))
	for _, e := range c.events {
		sizes[c.root(e.node)]++
	}
	clusterOf, room := make([]*cluster, len(c.parent)), 0
	for _, e := range c.events {
		root := c.root(e.node)
		if c.pinned[root] {
			continue
		}
		if clusterOf[root] == nil {
			if room <= 0 {
				batches, room = append(batches, nil), size
			}
			clusterOf[root], room = &cluster{events: make([]*event, 0, sizes[root])}, room-sizes[root]
			batches[len(batches)-1] = append(batches[len(batches)-1], clusterOf[root])
		}
		clusterOf[root].events = append(clusterOf[root].events, e)
	}
	return batches, clusterOf
}

// take is given each unit's events in order, one unit after another.
func (c *cluster) take(u *unit, i int) {
	if n := len(c.units); n == 0 || c.units[n-1].id != u.id {
		c.units = append(c.units, &unit{history: history{id: u.id}})
	}
	part, e, st := c.units[len(c.units)-1], u.events[i], u.steps[i]
	if b, ok := e.body.(*seam); ok {
		c.seams = append(c.seams, *b)
	}
	if e.queuedBehind != nil {
		st = &step{at: e.at, event: e, situation: situation{status: Available}} // What the unit was then doing is another cluster's.
	}
	part.events, part.steps = append(part.events, e), append(part.steps, st)
}

// bound is a volume that has been made, and what the state must know of it.
type bound struct {
	Volume
	label  *label
	totals []shelvedTotals
	err    error
}

// bindAll uses every core, since commits wait for it.
func (s *State) bindAll(batches [][]*cluster) (volumes []Volume) {
	for _, p := range s.patients {
		if p.added != nil {
			p.whereabouts() // It is then only read.
		}
	}
	made := make([]bound, len(batches))
	var binding sync.WaitGroup
	for i, batch := range batches {
		s.lastVolume++
		id := s.lastVolume
		binding.Go(func() { made[i] = s.bind(id, batch) })
	}
	binding.Wait()
	for _, b := range made {
		if b.err != nil {
			s.fail(b.err)
			continue
		}
		s.list(b.label)
		for _, totals := range b.totals {
			s.countShelved(totals, 1)
		}
		volumes = append(volumes, b.Volume)
	}
	return volumes
}

// bind makes a volume, while its records are still in the state. It only reads the state.
func (s *State) bind(id int64, batch []*cluster) (b bound) {
	defer func() {
		if fault := recover(); fault != nil {
			b.err = fmt.Errorf("volume %d cannot be made: %v\n%s", id, fault, debug.Stack())
		}
	}()
	b.label = &label{ID: id, First: math.MaxInt64, From: endOfTime, Clusters: len(batch)}
	all, pages, spans := contents{Clusters: make([]shelvedCluster, len(batch))}, newFactPages(s), spanList{}
	for i, c := range batch {
		loose := pages.add(s, i, c)
		all.Clusters[i] = s.describe(c, loose)
		b.label.add(c, &all.Clusters[i])
		b.totals = append(b.totals, all.Clusters[i].Totals)
		for _, span := range all.Clusters[i].Spans {
			if !strings.HasPrefix(span.Series, callPrefix) {
				spans.widen(span.Series, span.From, span.To)
			}
		}
	}
	all.Spans = spans.in(id)
	slices.Sort(b.label.Names)
	b.label.Names = slices.Compact(b.label.Names)
	b.Volume = Volume{id, map[Page][]byte{}, all.Spans}
	for page, value := range map[Page]any{
		LabelPage: b.label, ContentsPage: all, FactsPage: pages.facts, StoryPage: pages.stories, JobsPage: pages.jobs, LoosePage: pages.loose,
	} {
		var err error
		b.Pages[page], err = encode(value)
		b.err = errors.Join(b.err, err)
	}
	return b
}

// describe is what a volume's contents say of a cluster.
func (s *State) describe(c *cluster, loose []LooseEnd) shelvedCluster {
	described := shelvedCluster{Records: recordsOf(c.events, c.seams)}
	for _, end := range loose {
		*described.Totals.Loose.of(end.Kind)++
	}
	for _, n := range c.names {
		described.Names = append(described.Names, n.digest())
		if number := s.incidents[n.id]; n.of == ofIncident && number.latest() != nil && number.calls[n.call].open() {
			described.Names = append(described.Names, name{ofOpenCall, n.id}.digest())
			if stations := number.calls[n.call].details.Stations; stations != nil {
				put(&described.Totals.Stations, *stations, described.Totals.Stations[*stations]+1)
			}
		}
	}
	var spans spanList
	for _, part := range c.units {
		spans.widen(unitSeries(part.id), part.events[0].at, part.events.last().at)
	}
	for _, e := range c.events {
		if e.renamed || e.verdict.Result == Review {
			described.Names = append(described.Names, name{ofRecord, e.id}.digest())
		}
		if series := e.series(); series != "" {
			spans.widen(series, e.at, e.at)
		}
		eachName(e.id, e.body, func(n name) {
			if n.of == ofIncident {
				spans.widen(callPrefix+n.id, e.at, e.at)
			}
		})
	}
	described.Spans = spans.list
	return described
}

func (l *label) add(c *cluster, described *shelvedCluster) {
	l.First, l.Last = min(l.First, c.events[0].seq), max(l.Last, c.events[len(c.events)-1].seq)
	l.Names = append(l.Names, described.Names...)
	l.Loose.add(described.Totals.Loose, 1)
	for _, b := range c.seams {
		l.To = later(l.To, b.At)
	}
	for _, e := range c.events {
		l.From, l.To = earlier(l.From, e.at), later(l.To, e.at)
		switch body := e.body.(type) {
		case *levelChanged:
			l.Levels = append(l.Levels, levelMark{e.at, e.seq, body.Level})
		case levelRequest:
			l.To = later(l.To, e.received)
		}
	}
}

// list puts a volume in the catalogue.
func (s *State) list(l *label) {
	s.catalogue.add(l.Names, l.ID)
	l.Names, l.Levels = nil, nil
	s.volumes = append(s.volumes, make([]*label, l.ID+1-int64(len(s.volumes)))...)
	s.volumes[l.ID] = l
}

// spanList gathers the first and last instant of each series.
type spanList struct {
	list []Span
	// places is made only once the list is too long to search.
	places map[string]int
}

func (l *spanList) widen(series string, from, to time.Time) {
	const searched = 8
	i, known := l.places[series]
	if l.places == nil {
		i = slices.IndexFunc(l.list, func(span Span) bool { return span.Series == series })
		known = i >= 0
	}
	if known {
		l.list[i].From, l.list[i].To = earlier(l.list[i].From, from), later(l.list[i].To, to)
		return
	}
	l.list = append(l.list, Span{Series: series, From: from, To: to})
	if len(l.list) > searched {
		for i := len(l.places); i < len(l.list); i++ {
			put(&l.places, l.list[i].Series, i)
		}
	}
}

// in is the spans as those of a volume.
func (l *spanList) in(volume int64) []Span {
	for i := range l.list {
		l.list[i].Volume = volume
	}
	return l.list
}
