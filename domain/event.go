package domain

import (
	"cmp"
	"time"
)

// clockTolerance is how far apart two correctly set clocks may be.
const clockTolerance = 2 * time.Minute

// event is an entry in the state, as it reads after its amendments.
type event struct {
	id   string
	kind string
	seq  int64
	// sent is the record's time as the log has it. stamped is its receipt as the log has it, in Unix nanoseconds.
	// received is the receipt, corrected for any later step of the server's clock.
	sent     time.Time
	stamped  int64
	received time.Time
	// author and verdict are shared among events, so must never be changed.
	author  *Author
	verdict *Verdict

	version
	// unamended is the version as received. It is nil unless an amendment or a resolution refers to this event.
	unamended *version
	subjects  []subject

	resolution *event
	breaches   []*Problem
	// reviewed is the flags that the resolution answered; nil until they are known.
	reviewed []Code
	// inbox is nil unless the event is in the inbox, or is a loose end of it.
	inbox *inboxEntry

	// queuedBehind is set on an assignment made while its unit was busy, to the id of the status then: see cutMarker.
	queuedBehind *string
	// recalled is when a late record brought it back from the archive, in Unix seconds. node is its index in a
	// checkpoint's clusterSets.
	recalled int64
	node     int32

	// vouched is set once an officer has confirmed the record. It then counts even if its author was not entitled.
	vouched bool
	// takenBack is whether its author has voided it, and ignored marks an amendment that could not apply.
	takenBack, ignored bool
	// renamed is whether it was given a second id, because its own was missing or already used.
	renamed bool
	// legacy is as in Entry.
	legacy bool
	// unchecked is whether its flags are waiting to be worked out again.
	unchecked bool
}

var _ ageing = (*event)(nil)

// original is the event as it was received.
func (e *event) original() *version { return cmp.Or(e.unamended, &e.version) }

// version is the part of an event that an amendment can replace.
type version struct {
	// at orders the event. It is the claimed time, or the receipt if that came first.
	at      time.Time
	claimed time.Time
	// body is nil while the event has no effect.
	body body
	// text lists the log positions that may hold its patient text, newest first.
	text []int64
	// movedBack is whether at is before the claimed time only because the server's clock has since been set back.
	movedBack bool
}

// orderKey is a place in a timeline. Unlike an event, it stays where it is when the event is amended.
type orderKey struct {
	at, claimed time.Time
	id          string
}

func (e *event) key() orderKey { return orderKey{e.at, e.claimed, e.id} }

// startOf is a key before every event at an instant, and endOf is one after them all.
func startOf(at time.Time) orderKey { return orderKey{at: at} }

func endOf(at time.Time) orderKey { return orderKey{at: at, claimed: endOfTime} }

func (k orderKey) compare(other orderKey) int {
	if order := k.at.Compare(other.at); order != 0 {
		return order
	}
	return cmp.Or(k.claimed.Compare(other.claimed), cmp.Compare(k.id, other.id))
}

// compareEvents orders events by time. Records from a fast clock all take their receipt's time, so their claimed times
// break the tie and keep their author's order.
func compareEvents(a, b *event) int {
	if order := a.at.Compare(b.at); order != 0 {
		return order
	}
	return cmp.Or(a.claimed.Compare(b.claimed), cmp.Compare(a.id, b.id))
}

func (e *event) precedes(other *event) bool { return compareEvents(e, other) < 0 }

// time is when the event happened, or nil for a nil event.
func (e *event) time() *time.Time {
	if e == nil {
		return nil
	}
	at := e.at
	return &at
}

func (e *event) idOrEmpty() string {
	if e == nil {
		return ""
	}
	return e.id
}

func earlier(a, b time.Time) time.Time {
	if b.Before(a) {
		return b
	}
	return a
}

func later(a, b time.Time) time.Time {
	if b.After(a) {
		return b
	}
	return a
}

// instant is when the event happened, or zero for a nil event.
func (e *event) instant() time.Time {
	if e == nil {
		return time.Time{}
	}
	return e.at
}
