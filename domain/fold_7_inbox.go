package domain

import (
	"cmp"
	"slices"
	"time"
)

// inboxEntry is an event's place in the inbox.
type inboxEntry struct {
	storedInboxEntry
	ageTimer
	loose bool
	// shownTo is who sees it in the live view.
	shownTo inboxAudience
}

// storedInboxEntry is the part of an inboxEntry that cannot be worked out by folding the records again. It is stored
// with gob, so its field names must not change.
type storedInboxEntry struct {
	// Since is when it last began to wait for an officer, or was answered. It is zero once the item has left the live
	// inbox.
	Since    time.Time
	Answered bool
	// Last is why it was last in the inbox. Undone is the causes that its author's own corrections have removed.
	Last, Undone inboxCause
	// UndoneBy is the position of the last such correction.
	UndoneBy int64
}

// inboxCause is why a record is in the inbox.
type inboxCause struct {
	Title   string
	Flags   []Code
	Reasons []string
}

// inbox is the items that have not become loose ends.
type inbox struct {
	// byAuthor is in the log's order.
	byAuthor map[string][]*event
	// reflagged is the events whose flags have been worked out again since updateInbox last ran.
	reflagged []*event
	// reordered is whether rankInbox has work to do.
	reordered     bool
	live, waiting int
	// overflowed counts the items that have become loose ends for want of room, since the last checkpoint.
	overflowed int
}

func newInbox() inbox { return inbox{byAuthor: map[string][]*event{}} }

func bySeq(a, b *event) int { return cmp.Compare(a.seq, b.seq) }

// updateInbox brings the inbox up to date after a refold. by is the record that was applied, or nil.
func (s *State) updateInbox(by *event) {
	events := s.inbox.reflagged
	slices.SortFunc(events, bySeq)
	for _, e := range slices.Compact(events) {
		s.updateInboxEntry(e, by)
	}
	clear(events)
	s.inbox.reflagged = events[:0]
}

func (s *State) updateInboxEntry(e, by *event) {
	now := inboxCause{s.title(e), codesOf(e.breaches), s.inboxReasons(e)}
	if e.inbox == nil {
		if len(now.Reasons) == 0 && !s.wasCorrected(e) {
			return
		}
		e.inbox = &inboxEntry{}
		s.addToInbox(e, s.now)
	}
	l := e.inbox
	// A phone replaces an acceptance by typed code once a scan names the patients. If it broke no rule, the officer
	// is asked to confirm only the new one.
	onlyToConfirm := e.kind == KindHandoffAccepted && len(l.Last.Flags) == 0
	if by != nil && undoes(by, e) && !l.Answered && !onlyToConfirm && l.Last.hasMoreThan(now) {
		l.Undone.add(l.Last, now)
		l.UndoneBy = by.seq
	}
	l.Last = now
	if len(now.Reasons) == 0 && len(l.Undone.Reasons) == 0 && e.resolution == nil {
		s.deleteInboxEntry(e)
		return
	}
	// Dismissing an item cannot settle who has a patient.
	if answered := e.answered() && e.resolution.seq > l.UndoneBy && s.dispute(e) == nil; answered != l.Answered {
		l.Answered = answered
		s.inbox.reordered = true
		if !answered || !l.Since.IsZero() {
			s.addToInbox(e, s.now)
		}
	}
	s.markLoose(&l.loose, LooseItem, l.Since.IsZero() && !l.Answered)
	s.show(e)
}

// undoes reports whether by is an act of e's own author that could hide e's flags: a correction or, if e is in a
// custody conflict, any record at all. An officer still sees the flags that such an act removes. A record that was
// merely missing, such as a transfer of care, removes flags without trace.
func undoes(by, e *event) bool {
	if b, ok := by.body.(*amendmentCompleted); ok {
		return b.Author == e.author.ID
	}
	_, amends := by.body.(*recordAmended)
	byOwnAuthor := by.author.ID == e.author.ID && !by.author.is(Officer)
	return byOwnAuthor && (amends || slices.Contains(e.inbox.Last.Flags, CustodyConflict))
}

// hasMoreThan reports whether a flag or a reason has gone. Anything else is only a change of wording.
func (c *inboxCause) hasMoreThan(now inboxCause) bool {
	lostFlag := slices.ContainsFunc(c.Flags, func(flag Code) bool { return !slices.Contains(now.Flags, flag) })
	return len(c.Reasons) > 0 && (lostFlag || len(now.Reasons) < len(c.Reasons))
}

// add keeps the flags that a record had, and the reasons that it had and no longer has.
func (c *inboxCause) add(was, now inboxCause) {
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

// addToInbox puts an item in the live inbox, or starts its time there again.
func (s *State) addToInbox(e *event, since time.Time) {
	e.inbox.Since = since
	s.inbox.reordered = true
	own := s.inbox.byAuthor[e.author.ID]
	if i, listed := slices.BinarySearchFunc(own, e, bySeq); !listed {
		own = slices.Insert(own, i, e)
		s.inbox.byAuthor[e.author.ID] = own
	}
	s.scheduleAgeing(e, e.inboxUntil(s))
	if len(own) > maxInboxEach {
		s.inbox.overflowed++
		s.expireFromInbox(own[max(0, slices.IndexFunc(own, func(e *event) bool { return e.inbox.Answered }))])
	}
}

// expireFromInbox takes an item out of the live inbox. One that has no answer is then a loose end.
func (s *State) expireFromInbox(e *event) {
	s.removeFromLiveInbox(e)
	e.inbox.Since = time.Time{}
	e.inbox.shownTo = shownToNobody
	s.markLoose(&e.inbox.loose, LooseItem, !e.inbox.Answered)
}

// deleteInboxEntry is for a record that no longer has any reason to be in the inbox.
func (s *State) deleteInboxEntry(e *event) {
	s.removeFromLiveInbox(e)
	s.markLoose(&e.inbox.loose, LooseItem, false)
	e.inbox = nil
}

func (s *State) removeFromLiveInbox(e *event) {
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
	if e.inbox.Answered {
		return e.inbox.Since.Add(keepFinished)
	}
	return s.looseAt(e.inbox.Since)
}

func (e *event) timer() *ageTimer {
	if e.inbox == nil {
		return &ageTimer{}
	}
	return &e.inbox.ageTimer
}

func (e *event) age(s *State) {
	if e.inbox == nil || e.inbox.Since.IsZero() {
		return
	}
	if until := e.inboxUntil(s); until.After(s.now) {
		s.scheduleAgeing(e, until)
	} else {
		s.expireFromInbox(e)
	}
}
