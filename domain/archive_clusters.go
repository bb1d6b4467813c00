package domain

import (
	"cmp"
	"slices"
	"time"
)

// clusters sorts the events and names in memory into sets that can only be shelved whole. It is a union-find.
type clusters struct {
	parent []int32
	pinned []bool
	// events[i] is node i, in the log's order.
	events []*event
	names  map[member]int32
	// seams is those that exist, and those that will be needed if the two sides part.
	seams []seamAt
	// crowdedOut is the finished things still in view that there is no room to pin.
	crowdedOut []finishedThing
}

// member is a name, and for a number which of its calls.
type member struct {
	name
	call int
}

type finishedThing struct {
	ending
	node    int32
	touched int64
}

var _ ending = (*finishedThing)(nil)

func (c *clusters) add() int32 {
	c.parent, c.pinned = append(c.parent, int32(len(c.parent))), append(c.pinned, false)
	return int32(len(c.parent) - 1)
}

func (c *clusters) root(node int32) int32 {
	for c.parent[node] != node {
		c.parent[node] = c.parent[c.parent[node]]
		node = c.parent[node]
	}
	return node
}

func (c *clusters) join(a, b int32) {
	a, b = c.root(a), c.root(b)
	a, b = min(a, b), max(a, b)
	c.parent[b], c.pinned[a] = a, c.pinned[a] || c.pinned[b]
}

func (c *clusters) pin(node int32)        { c.pinned[c.root(node)] = true }
func (c *clusters) stays(node int32) bool { return c.pinned[c.root(node)] }
func (c *clusters) of(n name) int32       { return c.ofMember(member{name: n}) }

func (c *clusters) ofCall(call *incident) int32 {
	return c.ofMember(member{name{ofIncident, call.id}, call.number.indexAt(call.from)})
}

func (c *clusters) ofMember(n member) int32 {
	node, known := c.names[n]
	if !known {
		node = c.add()
		c.names[n] = node
	}
	return node
}

// cluster pins whatever is open, in view or recent, with all that is tied to it.
func (s *State) cluster(pace Pace) *clusters {
	c := &clusters{names: make(map[member]int32, len(s.events)/3)}
	s.sortInOrder()
	c.events = s.inOrder
	for _, e := range c.events {
		e.node = c.add()
	}
	lastWords := map[string]*event{}
	for _, e := range c.events {
		s.tieEvent(c, e, pace)
		if series := e.series(); series != "" && (lastWords[series] == nil || lastWords[series].precedes(e)) {
			lastWords[series] = e
		}
	}
	for _, e := range lastWords {
		c.pin(e.node)
	}
	for _, u := range s.units {
		u.tie(s, c, pace.tail())
	}
	s.tieSubjects(c)
	s.pinSubjects(c, pace)
	s.pinLatestCalls(c)
	return c
}

func (s *State) tieEvent(c *clusters, e *event, pace Pace) {
	eachName(e.id, e.body, func(n name) { c.join(e.node, c.ofMember(s.memberAt(n, e.at))) })
	if f, ok := e.body.(follower); ok {
		if target := s.events[f.targetID()]; target != nil {
			c.join(e.node, target.node)
		} else {
			c.join(e.node, c.of(name{ofRecord, f.targetID()}))
		}
	}
	// A record in review has no effect that a late record could need.
	recent := s.seq-e.seq < pace.recent() && e.verdict.Result != Review
	if recent || s.now.Sub(time.Unix(e.recalled, 0)).Abs() < recallLasts || s.stillNeeds(e) {
		c.pin(e.node)
	}
}

// memberAt is what a record of some time means by a name.
func (s *State) memberAt(n name, at time.Time) member {
	if n.of == ofIncident && s.incidents[n.id] != nil {
		return member{n, s.incidents[n.id].indexAt(at)}
	}
	return member{name: n}
}

// pinLatestCalls keeps the last call under a number while an earlier one stays, as that would be taken for the present one.
func (s *State) pinLatestCalls(c *clusters) {
	for again := true; again; {
		again = false
		for _, n := range s.incidents {
			if len(n.calls) > 1 && !c.stays(c.ofCall(n.latest())) && slices.ContainsFunc(n.calls, func(call *incident) bool { return c.stays(c.ofCall(call)) }) {
				c.pin(c.ofCall(n.latest()))
				again = true
			}
		}
	}
}

// recallLasts is how long a recalled record stays, since one late record is often followed by more.
const recallLasts = time.Hour

func (s *State) stillNeeds(e *event) bool {
	if b, ok := e.original().body.(memoryResident); ok && b.staysInMemory(s.now.Sub(e.at)) {
		return true
	}
	return e == s.alert || e.listing != nil && !e.listing.Since.IsZero()
}

// tieSubjects joins those that point to each other, though an amendment may have undone the reason.
func (s *State) tieSubjects(c *clusters) {
	for id, h := range s.handoffs {
		for _, p := range h.named {
			c.join(c.of(name{ofHandoff, id}), c.of(name{ofPatient, p.id}))
		}
	}
	for _, t := range s.Tasks() {
		c.pin(c.of(name{ofTask, t.ID}))
	}
	// A task that a higher level's has replaced comes back when the level falls.
	standing := s.engine.Standing()
	for _, l := range s.plan.Levels[:s.plan.Rank(standing.Level)+1] {
		for _, t := range l.Tasks {
			c.pin(c.of(name{ofTask, taskID(t.ID, standing.AppearedAt(l.ID))}))
		}
	}
	for call := range s.transfers {
		if s.now.Sub(s.lastHeard(call.lastLink(), call.events...)) <= recentReviews {
			c.pin(c.ofCall(call))
		}
	}
}

// pinSubjects keeps what is in view. Of finished things it keeps only so many, the latest first.
func (s *State) pinSubjects(c *clusters, pace Pace) {
	inView := make([]finishedThing, 0, len(s.events)/4)
	s.eachEnding(func(n name, sub ending) {
		node := c.ofMember(s.memberAt(n, endOfTime))
		if c.stays(node) {
			return
		}
		shown, until := sub.showing(s)
		// A call that was never closed stays until it is a loose end, so that it is not listed as one too soon.
		number, isCall := sub.(*callNumber)
		if shown && (until.IsZero() || isCall && number.latest().unclosed()) {
			c.pin(node)
		} else if shown && until.After(s.now) {
			inView = append(inView, finishedThing{sub, node, sub.past().touched.UnixMicro()})
		}
	})
	slices.SortFunc(inView, func(a, b finishedThing) int {
		return cmp.Or(cmp.Compare(b.touched, a.touched), cmp.Compare(b.node, a.node))
	})
	room := min(len(inView), pace.finished())
	for _, f := range inView[:room] {
		c.pin(f.node)
	}
	c.crowdedOut = inView[room:]
}

// eachEnding visits the subjects that have names.
func (s *State) eachEnding(visit func(name, ending)) {
	visitAll(ofIncident, s.incidents, visit)
	visitAll(ofPatient, s.patients, visit)
	visitAll(ofPatient, s.reports, visit)
	visitAll(ofHandoff, s.handoffs, visit)
	visitAll(ofAssignment, s.assignments, visit)
	visitAll(ofTask, s.tasks, visit)
}

func visitAll[S ending](of byte, all map[string]S, visit func(name, ending)) {
	for id, sub := range all {
		visit(name{of, id}, sub)
	}
}
