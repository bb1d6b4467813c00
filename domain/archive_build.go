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

// cluster is a set of records that is being archived.
type cluster struct {
	events  []*event
	names   []clusterMember
	markers []cutMarker
	// units is the part of each unit's timeline that is in the cluster.
	units []*unit
}

// moveToArchive makes volumes of the clusters that are not pinned, and evicts them from memory.
func (s *State) moveToArchive(c *clusterSets, pace Pace) (volumes []Volume) {
	s.insertNewMarkers(c)
	batches, clusterOf := c.pack(pace.volume())
	for n, node := range c.names {
		if to := clusterOf[c.root(node)]; to != nil {
			to.names = append(to.names, n)
		}
	}
	for _, u := range s.units {
		for i, e := range u.events {
			if to := clusterOf[c.root(e.node)]; to != nil {
				to.addUnitEvent(u, i)
			}
		}
	}
	volumes = s.buildVolumes(batches)
	s.evict(c)
	return volumes
}

// pack shares whole clusters among volumes, in the order in which they began. clusterOf is indexed by root node.
func (c *clusterSets) pack(size int) (batches [][]*cluster, clusterOf []*cluster) {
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
				batches = append(batches, nil)
				room = size
			}
			clusterOf[root] = &cluster{events: make([]*event, 0, sizes[root])}
			room -= sizes[root]
			batches[len(batches)-1] = append(batches[len(batches)-1], clusterOf[root])
		}
		clusterOf[root].events = append(clusterOf[root].events, e)
	}
	return batches, clusterOf
}

// addUnitEvent adds a unit's events[i] to the cluster. It must be called in timeline order, one unit after another.
func (c *cluster) addUnitEvent(u *unit, i int) {
	if n := len(c.units); n == 0 || c.units[n-1].id != u.id {
		c.units = append(c.units, &unit{history: history{id: u.id}})
	}
	part, e, st := c.units[len(c.units)-1], u.events[i], u.steps[i]
	if b, ok := e.body.(*cutMarker); ok {
		c.markers = append(c.markers, *b)
	}
	if e.queuedBehind != nil {
		// What the unit was then doing belongs to another cluster.
		st = &step{at: e.at, event: e, situation: situation{status: Available}}
	}
	part.events = append(part.events, e)
	part.steps = append(part.steps, st)
}

// builtVolume is a volume that has been made, and what the state must know of it.
type builtVolume struct {
	Volume
	label  *volumeLabel
	totals []archivedTotals
	err    error
}

// buildVolumes builds the volumes in parallel, since commits wait for it.
func (s *State) buildVolumes(batches [][]*cluster) (volumes []Volume) {
	for _, p := range s.patients {
		if p.added != nil {
			p.whereabouts() // Fills the cache now, so that the goroutines below only read it.
		}
	}
	made := make([]builtVolume, len(batches))
	var building sync.WaitGroup
	for i, batch := range batches {
		s.lastVolume++
		id := s.lastVolume
		building.Go(func() { made[i] = s.buildVolume(id, batch) })
	}
	building.Wait()
	for _, b := range made {
		if b.err != nil {
			s.fail(b.err)
			continue
		}
		s.addToCatalogue(b.label)
		for _, totals := range b.totals {
			s.countArchived(totals, 1)
		}
		volumes = append(volumes, b.Volume)
	}
	return volumes
}

// buildVolume makes a volume, while its records are still in the state. It only reads the state.
func (s *State) buildVolume(id int64, batch []*cluster) (b builtVolume) {
	defer func() {
		if fault := recover(); fault != nil {
			b.err = fmt.Errorf("volume %d cannot be made: %v\n%s", id, fault, debug.Stack())
		}
	}()
	b.label = &volumeLabel{ID: id, First: math.MaxInt64, From: endOfTime, Clusters: len(batch)}
	all, pages, spans := volumeContents{Clusters: make([]archivedCluster, len(batch))}, newFactPages(s), spanList{}
	for i, c := range batch {
		loose := pages.add(s, i, c)
		all.Clusters[i] = s.describeCluster(c, loose)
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
		LabelPage:    b.label,
		ContentsPage: all,
		FactsPage:    pages.facts,
		StoryPage:    pages.levelHistory,
		JobsPage:     pages.jobs,
		LoosePage:    pages.loose,
	} {
		var err error
		b.Pages[page], err = encode(value)
		b.err = errors.Join(b.err, err)
	}
	return b
}

// describeCluster is what a volume's contents say of a cluster.
func (s *State) describeCluster(c *cluster, loose []LooseEnd) archivedCluster {
	described := archivedCluster{Records: recordSetOf(c.events, c.markers)}
	for _, end := range loose {
		*described.Totals.Loose.of(end.Kind)++
	}
	for _, n := range c.names {
		described.Names = append(described.Names, n.digest())
		if number := s.incidents[n.id]; n.of == ofIncident && number.latest() != nil && number.calls[n.call].open() {
			described.Names = append(described.Names, subjectName{ofOpenCall, n.id}.digest())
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
			described.Names = append(described.Names, subjectName{ofRecord, e.id}.digest())
		}
		if series := e.series(); series != "" {
			spans.widen(series, e.at, e.at)
		}
		eachName(e.id, e.body, func(n subjectName) {
			if n.of == ofIncident {
				spans.widen(callPrefix+n.id, e.at, e.at)
			}
		})
	}
	described.Spans = spans.list
	return described
}

func (l *volumeLabel) add(c *cluster, described *archivedCluster) {
	l.First = min(l.First, c.events[0].seq)
	l.Last = max(l.Last, c.events[len(c.events)-1].seq)
	l.Names = append(l.Names, described.Names...)
	l.Loose.add(described.Totals.Loose, 1)
	for _, b := range c.markers {
		l.To = later(l.To, b.At)
	}
	for _, e := range c.events {
		l.From = earlier(l.From, e.at)
		l.To = later(l.To, e.at)
		switch body := e.body.(type) {
		case *levelChanged:
			l.Levels = append(l.Levels, levelMark{e.at, e.seq, body.Level})
		case levelRequest:
			l.To = later(l.To, e.received)
		}
	}
}

// addToCatalogue indexes a volume's names, and keeps the rest of its label.
func (s *State) addToCatalogue(l *volumeLabel) {
	s.catalogue.add(l.Names, l.ID)
	l.Names = nil
	l.Levels = nil
	s.volumes = append(s.volumes, make([]*volumeLabel, l.ID+1-int64(len(s.volumes)))...)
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
		l.list[i].From = earlier(l.list[i].From, from)
		l.list[i].To = later(l.list[i].To, to)
		return
	}
	l.list = append(l.list, Span{Series: series, From: from, To: to})
	if len(l.list) > searched {
		for i := len(l.places); i < len(l.list); i++ {
			put(&l.places, l.list[i].Series, i)
		}
	}
}

// in returns the spans, marked with a volume's id.
func (l *spanList) in(volume int64) []Span {
	for i := range l.list {
		l.list[i].Volume = volume
	}
	return l.list
}
