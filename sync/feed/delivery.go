package feed

import (
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// mergeBeyond is how many commits may be waiting before they are sent as one.
const mergeBeyond = 8

// span is the changes of one commit or of several, at most one to a key.
type span struct {
	changes  []change
	newLevel bool
}

// advance moves toward head. It never passes a change of level, so every watcher sees each, in order.
func (b *Broadcast) advance(head *commit) span {
	if head.number-b.at.number <= mergeBeyond {
		b.at = b.at.next
		return span{b.at.changes, b.at.newLevel}
	}
	var s span
	places := map[key]int{}
	for b.at != head && !s.newLevel {
		b.at = b.at.next
		s.newLevel = b.at.newLevel
		for _, c := range b.at.changes {
			if i, known := places[c.key()]; known {
				s.changes[i].after = c.after
			} else {
				places[c.key()] = len(s.changes)
				s.changes = append(s.changes, c)
			}
		}
	}
	s.changes = slices.DeleteFunc(s.changes, func(c change) bool { return c == change{} })
	return s
}

func (b *Broadcast) deliver(s span, now time.Time) {
	own := map[*Watcher][]change{}
	for _, c := range s.changes {
		if k := c.key(); k.section == domain.SignOnSection && !c.alike() {
			b.rejoin(k.id)
		}
		for role, r := range b.groups {
			if seen, ok := c.seenBy(wholeRole(role)); ok {
				r.hold(seen)
			}
		}
		b.address(c, own)
	}
	for w, changes := range own {
		if w.group != nil {
			w.Send(w.group.frameWith(changes, w, b.at.position))
		}
	}
	for _, r := range b.groups {
		r.release(b.at.position, now, s.newLevel)
	}
}

// rejoin gives a new snapshot to a person who has changed unit.
func (b *Broadcast) rejoin(person string) {
	for _, w := range slices.Clone(b.byTopic[topic{byPerson, person}]) {
		b.removeWatcher(w)
		b.Join(w)
	}
}

// address notes a change for the watchers that it concerns, unless it concerns their whole role.
func (b *Broadcast) address(c change, own map[*Watcher][]change) {
	for _, p := range [...]*item{c.before, c.after} {
		for t := range p.topics {
			for _, w := range b.byTopic[t] {
				noted, role := own[w], wholeRole(w.viewer.Role)
				if len(noted) > 0 && noted[len(noted)-1].key() == p.key || c.before.isFor(role) || c.after.isFor(role) {
					continue
				}
				if seen, ok := c.seenBy(w.viewer); ok {
					own[w] = append(noted, seen)
				}
			}
		}
	}
}

func (b *Broadcast) tellAll(frame Frame) {
	for _, r := range b.groups {
		for w := range r.watchers {
			w.Send(frame)
		}
	}
}

// nextRelease delivers when some group may send what it holds, and never if none holds anything.
func (b *Broadcast) nextRelease() <-chan time.Time {
	var due []time.Time
	for _, r := range b.groups {
		if len(r.held) > 0 {
			due = append(due, r.pausedUntil)
		}
	}
	if len(due) == 0 {
		return nil
	}
	return time.After(time.Until(slices.MinFunc(due, time.Time.Compare)))
}
