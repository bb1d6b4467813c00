package domain

import (
	"cmp"
	"slices"
	"time"
)

// listing is an event's place in the inbox.
type listing struct {
	listingMark
	ageTimer
	loose bool
	// shownTo is how far up the live view it is.
	shownTo inboxReach
}

// listingMark is what folding the records again would not tell of a listing.
type listingMark struct {
	// Since is when it last began to wait for an officer, or was answered. It is zero once the item has left the live inbox.
	Since    time.Time
	Answered bool
	// Last is what it was last listed for, and Undone what its author's own correction has since removed.
	Last, Undone concern
	// UndoneBy is the position of the last such correction.
	UndoneBy int64
}

// concern is why a record is in the inbox.
type concern struct {
	Title   string
	Flags   []Code
	Reasons []string
}

// inbox is the items that have not become loose ends.
type inbox struct {
	// byAuthor is in the log's order.
	byAuthor map[string][]*event
	// reflagged is the events whose flags have been worked out again since relist.
	reflagged []*event
	// reordered is whether rank has work to do.
	reordered     bool
	live, waiting int
	// overflowed counts the items that have become loose ends for want of room, since the last checkpoint.
	overflowed int
}

func newInbox() inbox { return inbox{byAuthor: map[string][]*event{}} }

func bySeq(a, b *event) int { return cmp.Compare(a.seq, b.seq) }

// relist brings the inbox up to date, once the fold is at rest. By is the record that was applied, or nil.
func (s *State) relist(by *event) {
	events := s.inbox.reflagged
	slices.SortFunc(events, bySeq)
	for _, e := range slices.Compact(events) {
		s.relistOne(e, by)
	}
	clear(events)
	s.inbox.reflagged = events[:0]
}

func (s *State) relistOne(e, by *event) {
	now := concern{s.title(e), codesOf(e.breaches), s.concerns(e)}
	if e.listing == nil {
		if len(now.Reasons) == 0 && !s.wasCorrected(e) {
			return
		}
		e.listing = &listing{}
		s.enlist(e, s.now)
	}
	l := e.listing
	// A phone replaces an acceptance by typed code once a scan names the patients. If it broke no rule, the officer
	// is asked to confirm only the new one.
	onlyToConfirm := e.kind == KindHandoffAccepted && len(l.Last.Flags) == 0
	if by != nil && undoes(by, e) && !l.Answered && !onlyToConfirm && l.Last.hasMoreThan(now) {
		l.Undone.add(l.Last, now)
		l.UndoneBy = by.seq
	}
	l.Last = now
	if len(now.Reasons) == 0 && len(l.Undone.Reasons) == 0 && e.resolution == nil {
		s.unlist(e)
		return
	}
	// Dismissing an item cannot settle who has a patient.
	if answered := e.answered() && e.resolution.seq > l.UndoneBy && s.dispute(e) == nil; answered != l.Answered {
		l.Answered, s.inbox.reordered = answered, true
		if !answered || !l.Since.IsZero() {
			s.enlist(e, s.now)
		}
	}
	s.markLoose(&l.loose, LooseItem, l.Since.IsZero() && !l.Answered)
	s.show(e)
}

// undoes reports whether a concern that an event takes away from another goes by its author's own word: a correction, or
// anything at all for a claim to another crew's patient. A record that was only missing, such as a transfer, is no such word.
func undoes(by, e *event) bool {
	if b, ok := by.body.(*amendmentCompleted); ok {
		return b.Author == e.author.ID
	}
	_, amends := by.body.(*recordAmended)
	return by.author.ID == e.author.ID && !by.author.is(Officer) && (amends || slices.Contains(e.listing.Last.Flags, CustodyConflict))
}

// hasMoreThan reports whether a flag or a reason has gone. Anything else is only a change of wording.
func (c *concern) hasMoreThan(now concern) bool {
	lostFlag := slices.ContainsFunc(c.Flags, func(flag Code) bool { return !slices.Contains(now.Flags, flag) })
	return len(c.Reasons) > 0 && (lostFlag || len(now.Reasons) < len(c.Reasons))
}

// add keeps what a record was listed for, and now is not.
func (c *concern) add(was, now concern) {
	c.Title = cmp.Or(c.Title, was.Title)
	for _, flag := range was.Flags {
		c.Flags = appendNew(c.Flags, flag)
	}
	for _, reason := range was.Reasons {
		if !slices.Contains(now.Reasons, reason) {
			c.Reasons = appendNew(c.Reasons, reason)
		}
	}
}

// enlist puts an item in the live inbox, or starts its time there again.
func (s *State) enlist(e *event, since time.Time) {
	e.listing.Since, s.inbox.reordered = since, true
	own := s.inbox.byAuthor[e.author.ID]
	if i, listed := slices.BinarySearchFunc(own, e, bySeq); !listed {
		own = slices.Insert(own, i, e)
		s.inbox.byAuthor[e.author.ID] = own
	}
	s.wakeAt(e, e.inboxUntil(s))
	if len(own) > maxInboxEach {
		s.inbox.overflowed++
		s.retire(own[max(0, slices.IndexFunc(own, func(e *event) bool { return e.listing.Answered }))])
	}
}

// retire takes an item out of the live inbox. One that has no answer is then a loose end.
func (s *State) retire(e *event) {
	s.leaveInbox(e)
	e.listing.Since, e.listing.shownTo = time.Time{}, reachesNobody
	s.markLoose(&e.listing.loose, LooseItem, !e.listing.Answered)
}

// unlist is for an item that has nothing left to say.
func (s *State) unlist(e *event) {
	s.leaveInbox(e)
	s.markLoose(&e.listing.loose, LooseItem, false)
	e.listing = nil
}

func (s *State) leaveInbox(e *event) {
	own := s.inbox.byAuthor[e.author.ID]
	i, listed := slices.BinarySearchFunc(own, e, bySeq)
	switch {
	case !listed:
		return
	case len(own) == 1:
		delete(s.inbox.byAuthor, e.author.ID)
	default:
		s.inbox.byAuthor[e.author.ID] = slices.Delete(own, i, i+1)
	}
	s.inbox.reordered = true
	s.show(e)
}

// inboxUntil is when a live item leaves.
func (e *event) inboxUntil(s *State) time.Time {
	if e.listing.Answered {
		return e.listing.Since.Add(keepFinished)
	}
	return s.looseAt(e.listing.Since)
}

func (e *event) timer() *ageTimer {
	if e.listing == nil {
		return &ageTimer{}
	}
	return &e.listing.ageTimer
}

func (e *event) age(s *State) {
	if e.listing == nil || e.listing.Since.IsZero() {
		return
	}
	if until := e.inboxUntil(s); until.After(s.now) {
		s.wakeAt(e, until)
	} else {
		s.retire(e)
	}
}
