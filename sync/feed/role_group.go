package feed

import (
	"maps"
	"slices"
	"time"
)

// Nearly every record changes the level's figures or a hospital's queue, which every crew sees. So after a role's
// watchers are sent such a change, the role pauses for pausePerFrame for each of them. Five watchers get each change
// almost at once, and five thousand get the changes together every five seconds.
const (
	pausePerFrame = time.Millisecond
	// maxPauseCredit is how much of its next pauses a group may skip after it has been quiet.
	maxPauseCredit = 250 * time.Millisecond
)

// roleGroup is the watchers of one role, and the news for all of them that has not yet gone out.
type roleGroup struct {
	watchers map[*Watcher]struct{}
	held     map[key]change
	// version counts the changes held so far, and bundled is the present one's text.
	version     int
	bundled     *news
	urgent      bool
	pausedUntil time.Time
}

// news is what a group holds at one moment.
type news struct {
	changes []change
	fields  map[string]bool
	part    *Part
}

func newRoleGroup() *roleGroup {
	return &roleGroup{watchers: map[*Watcher]struct{}{}, held: map[key]change{}}
}

// hold keeps a change for the group's next frame. A section that is one value, such as the plan, is urgent. The level
// is the exception, because its figures change all the time.
func (r *roleGroup) hold(c change) {
	k := c.key()
	r.held[k], r.bundled = c, nil
	r.version++
	r.urgent = r.urgent || k.id == "" && k.section != "level"
}

func (r *roleGroup) news() *news {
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

// frameWith is a watcher's own changes with all that is held for its role, because a frame's seq promises that nothing
// before it is missing.
func (r *roleGroup) frameWith(own []change, w *Watcher, at position) Frame {
	if w.sentVersion == r.version {
		return changeFrame(own, at)
	}
	w.sentVersion = r.version
	n := r.news()
	if slices.ContainsFunc(own, func(c change) bool { return n.fields[c.field()] }) {
		return changeFrame(append(own, n.changes...), at)
	}
	return Frame{newPart(func() []byte { return changeOf(own).stamp(at).open("change") }), n.part, closing}
}

func changeFrame(changes []change, at position) Frame {
	return Frame{newPart(func() []byte { return append(changeOf(changes).stamp(at).open("change"), closingText...) })}
}

// release sends what is held, unless it can wait and the group is paused.
func (r *roleGroup) release(at position, now time.Time, urgent bool) {
	if len(r.held) == 0 || !urgent && !r.urgent && now.Before(r.pausedUntil) {
		return
	}
	frame := changeFrame(slices.Collect(maps.Values(r.held)), at)
	frame[0].Deflated() // Compresses now, or else every socket's writer would wait for the first to do it.
	for w := range r.watchers {
		if w.sentVersion != r.version {
			w.sentVersion = r.version
			w.Send(frame)
		}
	}
	clear(r.held)
	r.bundled, r.urgent = nil, false
	owed := min(0, max(-maxPauseCredit, r.pausedUntil.Sub(now)))
	r.pausedUntil = now.Add(owed + time.Duration(len(r.watchers))*pausePerFrame)
}
