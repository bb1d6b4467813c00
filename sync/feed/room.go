package feed

import (
	"maps"
	"slices"
	"time"
)

// Nearly every record moves the level's figures or a hospital's queue, which every crew sees. So a
// role is sent about a thousand such frames a second at most: five watchers get each at once, and
// five thousand get what has gathered every five seconds.
const (
	restAFrame = time.Millisecond
	// credit is the rest that a quiet room may save up.
	credit = 250 * time.Millisecond
)

// room is the watchers of one role, and the news for all of them that has not yet gone out.
type room struct {
	watchers map[*Watcher]struct{}
	held     map[key]change
	// version counts the changes held so far, and bundled is the present one's text.
	version    int
	bundled    *news
	urgent     bool
	restsUntil time.Time
}

// news is what a room holds at one moment.
type news struct {
	changes []change
	fields  map[string]bool
	part    *Part
}

func newRoom() *room { return &room{watchers: map[*Watcher]struct{}{}, held: map[key]change{}} }

// hold takes as urgent the sections that are one value, such as the plan, but for the level, whose figures never stop.
func (r *room) hold(c change) {
	k := c.key()
	r.held[k], r.bundled = c, nil
	r.version++
	r.urgent = r.urgent || k.id == "" && k.section != "level"
}

func (r *room) news() *news {
	if r.bundled == nil {
		n := &news{changes: slices.Collect(maps.Values(r.held)), fields: map[string]bool{}}
		for _, c := range n.changes {
			n.fields[c.field()] = true
		}
		n.part = newPart(func() []byte { return changeOf(n.changes).appendFields(nil) })
		r.bundled = n
	}
	return r.bundled
}

// frameWith is a watcher's own changes and all that is held, since a frame's seq says that nothing before it is missing.
func (r *room) frameWith(own []change, w *Watcher, at position) Frame {
	if w.had == r.version {
		return changeFrame(own, at)
	}
	w.had = r.version
	n := r.news()
	if slices.ContainsFunc(own, func(c change) bool { return n.fields[c.field()] }) {
		return changeFrame(append(own, n.changes...), at)
	}
	return Frame{newPart(func() []byte { return changeOf(own).stamp(at).open("change") }), n.part, closing}
}

func changeFrame(changes []change, at position) Frame {
	return Frame{newPart(func() []byte { return append(changeOf(changes).stamp(at).open("change"), closingText...) })}
}

// release sends what is held, unless it can wait and the room is resting.
func (r *room) release(at position, now time.Time, urgent bool) {
	if len(r.held) == 0 || !urgent && !r.urgent && now.Before(r.restsUntil) {
		return
	}
	frame := changeFrame(slices.Collect(maps.Values(r.held)), at)
	frame[0].Deflated() // Otherwise every writer would wait for the first.
	for w := range r.watchers {
		if w.had != r.version {
			w.had = r.version
			w.Send(frame)
		}
	}
	clear(r.held)
	r.bundled, r.urgent = nil, false
	owed := min(0, max(-credit, r.restsUntil.Sub(now)))
	r.restsUntil = now.Add(owed + time.Duration(len(r.watchers))*restAFrame)
}
