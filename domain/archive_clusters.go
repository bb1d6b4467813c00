package domain

import (
	"cmp"
	"slices"
	"time"
)

// clusterSets is a union-find that groups the events and names in memory into sets that can only be archived whole. A
// pinned set stays in memory.
type clusterSets struct {
	parent []int32
	pinned []bool
	// events[i] is node i, in the log's order.
	events []*event
	names  map[clusterMember]int32
	// cuts is the cut markers that exist, and those that will be needed if their two sides are separated.
	cuts []clusterCut
	// overflow is the finished subjects that are still in view, but are too many to pin.
	overflow []finishedSubject
}

// clusterMember is a name. For a call's number, call says which of the calls with that number is meant.
type clusterMember struct {
	subjectName
	call int
}

type finishedSubject struct {
	archivable
	node    int32
	touched int64
}

var _ archivable = (*finishedSubject)(nil)

func (c *clusterSets) add() int32 {
	c.parent = append(c.parent, int32(len(c.parent)))
	c.pinned = append(c.pinned, false)
	return int32(len(c.parent) - 1)
}

func (c *clusterSets) root(node int32) int32 {
	for c.parent[node] != node {
		c.parent[node] = c.parent[c.parent[node]]
		node = c.parent[node]
	}
	return node
}

func (c *clusterSets) join(a, b int32) {
	a, b = c.root(a), c.root(b)
	a, b = min(a, b), max(a, b)
	c.parent[b] = a
	c.pinned[a] = c.pinned[a] || c.pinned[b]
}

func (c *clusterSets) pin(node int32)           { c.pinned[c.root(node)] = true }
func (c *clusterSets) isPinned(node int32) bool { return c.pinned[c.root(node)] }

func (c *clusterSets) of(n subjectName) int32 { return c.ofMember(clusterMember{subjectName: n}) }

func (c *clusterSets) ofCall(call *incident) int32 {
	return c.ofMember(clusterMember{subjectName{ofIncident, call.id}, call.number.indexAt(call.from)})
}

func (c *clusterSets) ofMember(n clusterMember) int32 {
	node, known := c.names[n]
	if !known {
		node = c.add()
		c.names[n] = node
	}
	return node
}

// findClusters groups the events in memory, and pins each group that has anything open, in view or recent.
func (s *State) findClusters(pace Pace) *clusterSets {
	c := &clusterSets{names: make(map[clusterMember]int32, len(s.events)/3)}
	s.sortInOrder()
	c.events = s.inOrder
	for _, e := range c.events {
		e.node = c.add()
	}
	latestInSeries := map[string]*event{}
	for _, e := range c.events {
		s.joinEvent(c, e, pace)
		if series := e.series(); series != "" && (latestInSeries[series] == nil || latestInSeries[series].precedes(e)) {
			latestInSeries[series] = e
		}
	}
	for _, e := range latestInSeries {
		c.pin(e.node)
	}
	for _, u := range s.units {
		u.joinEvents(s, c, pace.tail())
	}
	s.joinSubjects(c)
	s.pinSubjects(c, pace)
	s.pinLatestCalls(c)
	return c
}

func (s *State) joinEvent(c *clusterSets, e *event, pace Pace) {
	eachName(e.id, e.body, func(n subjectName) { c.join(e.node, c.ofMember(s.memberAt(n, e.at))) })
	if f, ok := e.body.(follower); ok {
		if target := s.events[f.targetID()]; target != nil {
			c.join(e.node, target.node)
		} else {
			c.join(e.node, c.of(subjectName{ofRecord, f.targetID()}))
		}
	}
	// A record in review has no effect that a late record could need.
	recent := s.seq-e.seq < pace.recent() && e.verdict.Result != Review
	if recent || s.now.Sub(time.Unix(e.recalled, 0)).Abs() < recallLasts || s.stillNeeds(e) {
		c.pin(e.node)
	}
}

// memberAt resolves a name as a record made at that time would mean it.
func (s *State) memberAt(n subjectName, at time.Time) clusterMember {
	if n.of == ofIncident && s.incidents[n.id] != nil {
		return clusterMember{n, s.incidents[n.id].indexAt(at)}
	}
	return clusterMember{subjectName: n}
}

// pinLatestCalls keeps the last call with a number in memory while any earlier one stays. Otherwise the earlier one
// would be taken for the present call.
func (s *State) pinLatestCalls(c *clusterSets) {
	for again := true; again; {
		again = false
		for _, n := range s.incidents {
			pinned := func(call *incident) bool { return c.isPinned(c.ofCall(call)) }
			if len(n.calls) > 1 && !pinned(n.latest()) && slices.ContainsFunc(n.calls, pinned) {
				c.pin(c.ofCall(n.latest()))
				again = true
			}
		}
	}
}

// recallLasts is how long a recalled record stays in memory, since one late record is often followed by more.
const recallLasts = time.Hour

// stillNeeds reports whether something reads an event from memory, so that it cannot be archived yet.
func (s *State) stillNeeds(e *event) bool {
	if b, ok := e.original().body.(memoryResident); ok && b.staysInMemory(s.now.Sub(e.at)) {
		return true
	}
	return e == s.alert || e.inbox != nil && !e.inbox.Since.IsZero()
}

// joinSubjects joins each handoff to every patient that it has ever named, since they still point to each other after
// an amendment. It also pins the tasks and transfers that are still needed.
func (s *State) joinSubjects(c *clusterSets) {
	for id, h := range s.handoffs {
		for _, p := range h.named {
			c.join(c.of(subjectName{ofHandoff, id}), c.of(subjectName{ofPatient, p.id}))
		}
	}
	for _, t := range s.Tasks() {
		c.pin(c.of(subjectName{ofTask, t.ID}))
	}
	// A task that was replaced by a higher level's task comes back when the level falls.
	standing := s.engine.Standing()
	for _, l := range s.plan.Levels[:s.plan.Rank(standing.Level)+1] {
		for _, t := range l.Tasks {
			c.pin(c.of(subjectName{ofTask, taskID(t.ID, standing.AppearedAt(l.ID))}))
		}
	}
	for call := range s.transfers {
		if s.now.Sub(s.lastHeard(call.lastLink(), call.events...)) <= recentReviews {
			c.pin(c.ofCall(call))
		}
	}
}

// pinSubjects pins the subjects that are in view. Of the finished ones, it pins only the latest few.
func (s *State) pinSubjects(c *clusterSets, pace Pace) {
	inView := make([]finishedSubject, 0, len(s.events)/4)
	s.eachArchivable(func(n subjectName, sub archivable) {
		node := c.ofMember(s.memberAt(n, endOfTime))
		if c.isPinned(node) {
			return
		}
		shown, until := sub.visibility(s)
		// A call that was never closed stays until it is a loose end, so that it is not listed as one too soon.
		number, isCall := sub.(*callNumber)
		if shown && (until.IsZero() || isCall && number.latest().unclosed()) {
			c.pin(node)
		} else if shown && until.After(s.now) {
			inView = append(inView, finishedSubject{sub, node, sub.base().touched.UnixMicro()})
		}
	})
	slices.SortFunc(inView, func(a, b finishedSubject) int {
		return cmp.Or(cmp.Compare(b.touched, a.touched), cmp.Compare(b.node, a.node))
	})
	room := min(len(inView), pace.finished())
	for _, f := range inView[:room] {
		c.pin(f.node)
	}
	c.overflow = inView[room:]
}

// eachArchivable visits every archivable subject in memory, with its name.
func (s *State) eachArchivable(visit func(subjectName, archivable)) {
	visitAll(ofIncident, s.incidents, visit)
	visitAll(ofPatient, s.patients, visit)
	visitAll(ofPatient, s.reports, visit)
	visitAll(ofHandoff, s.handoffs, visit)
	visitAll(ofAssignment, s.assignments, visit)
	visitAll(ofTask, s.tasks, visit)
}

func visitAll[S archivable](of byte, all map[string]S, visit func(subjectName, archivable)) {
	for id, sub := range all {
		visit(subjectName{of, id}, sub)
	}
}
