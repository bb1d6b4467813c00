package domain

import (
	"cmp"
	"slices"
)

// The limits on the inbox items in the live view, in all and for each author. The rest are read a page at a time.
const (
	maxInboxShown     = 500
	maxInboxShownEach = 50
	// maxInboxEach is how many of one author's items stay in memory. Past that, the oldest becomes a loose end at once.
	maxInboxEach = 200
)

// inboxAudience is who sees an item in the live view. Each value includes those before it.
type inboxAudience int8

const (
	shownToNobody inboxAudience = iota
	shownToAuthor
	shownToOfficers
)

// rankInbox chooses the items for the live view: those that wait before those answered, and then the newest.
func (s *State) rankInbox() {
	if !s.inbox.reordered {
		return
	}
	s.inbox.reordered = false
	s.inbox.waiting = 0
	var all []*event
	for _, own := range s.inbox.byAuthor {
		all = append(all, own...)
	}
	slices.SortFunc(all, func(a, b *event) int {
		return cmp.Or(cmp.Compare(oneIf(a.inbox.Answered), oneIf(b.inbox.Answered)), bySeq(b, a))
	})
	perAuthor, shown := map[string]int{}, 0
	for _, e := range all {
		s.inbox.waiting += 1 - oneIf(e.inbox.Answered)
		perAuthor[e.author.ID]++
		audience := shownToNobody
		if perAuthor[e.author.ID] <= maxInboxShownEach {
			audience = shownToAuthor
		}
		if audience == shownToAuthor && shown < maxInboxShown {
			audience = shownToOfficers
			shown++
		}
		if audience != e.inbox.shownTo {
			e.inbox.shownTo = audience
			s.show(e)
		}
	}
	s.inbox.live = len(all)
	s.show(totalsSection{})
}
