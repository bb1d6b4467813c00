package domain

import (
	"slices"
	"sort"
	"time"
)

const (
	// numberRests is how long a number must go unused for an opening to start a new call under it.
	numberRests = 12 * time.Hour
	// openingLag is how long before its opening a call's units may already name it.
	openingLag = 10 * time.Minute
)

// callNumber is everything that names one number. Many CADs start their numbers again each day, so it may be several
// calls.
type callNumber struct {
	history
	ageTimer
	// mentions is the statuses, assignments and patients that name it.
	mentions mentions
	// links is in the order of their events.
	links   []callLink
	reports []*report
	// calls is oldest first. Only the last can be open.
	calls []*incident
}

var (
	_ archivable = (*callNumber)(nil)
	_ ageing     = (*callNumber)(nil)
)

// mentions is the timeline of the records that name a call's number but are about something else.
type mentions struct {
	history
	number *callNumber
}

func (*mentions) phase() phase        { return foldAssignments }
func (*mentions) items(*State) []Item { return nil }

// refold marks the number dirty only if the mention could merge two of its calls, or split one.
func (m *mentions) refold(s *State, changed change) {
	n := m.number
	if n.latest() == nil || n.latest().opened == nil && len(n.calls) == 1 {
		return
	}
	if last := lastWith[*incidentOpened](n.events); last != nil && !changed.from.at.After(last.at) {
		s.markDirty(n, changed)
	}
}

// withMention adds to a record's subjects the call that it names, if any.
func (s *State) withMention(about []subject, id string) []subject {
	if id == "" {
		return about
	}
	n := lookup(s.incidents, id)
	n.mentions.number = n
	return append(about, &n.mentions)
}

// latest is nil for a number that has only been mentioned.
func (n *callNumber) latest() *incident {
	if n == nil || len(n.calls) == 0 {
		return nil
	}
	return n.calls[len(n.calls)-1]
}

// indexAt is which of the number's calls an instant falls in.
func (n *callNumber) indexAt(at time.Time) int {
	return max(0, sort.Search(len(n.calls), func(i int) bool { return i > 0 && n.calls[i].from.After(at) })-1)
}

// callAt is the call that a record of that time means by a number, or nil. It must be in memory.
func (s *State) callAt(id string, at time.Time) *incident {
	n := s.incidents[id]
	if n.latest() == nil {
		return nil
	}
	return n.calls[n.indexAt(at)]
}

func (*callNumber) phase() phase { return foldCalls }

// refold begins with the call before the changed one, since a change near an opening can merge the two.
func (n *callNumber) refold(s *State, changed change) {
	first := max(0, n.indexAt(changed.from.at)-1)
	var from time.Time
	if first > 0 {
		from = n.calls[first].from
	}
	for _, c := range n.calls[first:] {
		c.count(s, false)
	}
	n.calls = n.divide(n.calls[:first], from)
	n.shareLinks(first)
	for _, c := range n.calls[first:] {
		c.fold(s)
		c.count(s, true)
	}
	for _, r := range n.reports {
		s.show(r)
	}
	s.queueAgeing(n)
}

// divide splits the number's records from an instant on into calls, and appends those to calls.
func (n *callNumber) divide(calls []*incident, from time.Time) []*incident {
	start := n.events.from(from)
	c := &incident{id: n.id, number: n, from: from}
	for i := start; i < len(n.events); i++ {
		if next, starts := n.startsCall(start, i); starts && next.After(c.from) {
			c.events = slices.Clone(n.events[start:i])
			c.superseded = n.events[i]
			calls = append(calls, c)
			start = i
			c = &incident{id: n.id, number: n, from: next}
		}
	}
	c.events = n.events[start:]
	return append(calls, c)
}

// startsCall reports whether events[i] ends the call that began with events[start], and from when the new one runs.
func (n *callNumber) startsCall(start, i int) (from time.Time, starts bool) {
	e := n.events[i]
	if _, opens := e.body.(*incidentOpened); !opens {
		return from, false
	}
	mentioned := n.mentions.events.from(e.at.Add(-openingLag))
	before := later(n.events[:i].last().instant(), n.mentions.events[:mentioned].last().instant())
	if i == 0 && mentioned == 0 || e.at.Sub(before) <= numberRests {
		return from, false
	}
	from = e.at
	if mentioned < len(n.mentions.events) {
		from = earlier(from, n.mentions.events[mentioned].at)
	}
	return from, !e.legacy || n.wasOver(n.events[start:i], from)
}

// wasOver reports whether a call had been closed, and left by all its units, before an instant.
func (n *callNumber) wasOver(events timeline, at time.Time) bool {
	var details callDetails
	for _, e := range events {
		details.apply(e)
	}
	engaged := map[*unit]bool{}
	for _, l := range n.links {
		if l.at.Before(at) {
			setMember(engaged, l.unit, l.how <= arrived)
		}
	}
	return details.closed != nil && len(engaged) == 0
}

// shareLinks gives each link to its call, for calls[first:]. A unit's leaving belongs to the call that it had joined.
func (n *callNumber) shareLinks(first int) {
	if len(n.calls) == 1 {
		n.calls[0].links = n.links
		return
	}
	joined := map[*unit]*incident{}
	start := sort.Search(len(n.links), func(i int) bool {
		return first == 0 || !n.links[i].at.Before(n.calls[first].from)
	})
	for _, l := range n.links[start:] {
		if l.how <= arrived {
			joined[l.unit] = n.calls[n.indexAt(l.at)]
		}
		if c := joined[l.unit]; c != nil {
			c.links = append(c.links, l)
		}
	}
}
