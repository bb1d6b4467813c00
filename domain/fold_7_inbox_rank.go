package domain

import (
	"cmp"
	"slices"
)

// What the live view holds of the inbox. The rest is in its pages.
const (
	maxInboxShown, maxInboxShownEach = 500, 50
	// maxInboxEach is how many of one author's items stay in memory. Past that, the oldest becomes a loose end at once.
	maxInboxEach = 200
)

type inboxReach int8

const (
	reachesNobody inboxReach = iota
	reachesAuthor
	reachesOfficers
)

// rank chooses the items for the live view: those that wait before those answered, and then the newest.
func (s *State) rank() {
	if !s.inbox.reordered {
		return
	}
	s.inbox.reordered, s.inbox.waiting = false, 0
	var all []*event
	for _, own := range s.inbox.byAuthor {
		all = append(all, own...)
	}
	slices.SortFunc(all, func(a, b *event) int {
		return cmp.Or(cmp.Compare(bit(a.listing.Answered), bit(b.listing.Answered)), bySeq(b, a))
	})
	each, shown := map[string]int{}, 0
	for _, e := range all {
		s.inbox.waiting += 1 - bit(e.listing.Answered)
		each[e.author.ID]++
		reach := reachesNobody
		if each[e.author.ID] <= maxInboxShownEach {
			reach = reachesAuthor
		}
		if reach == reachesAuthor && shown < maxInboxShown {
			reach, shown = reachesOfficers, shown+1
		}
		if reach != e.listing.shownTo {
			e.listing.shownTo = reach
			s.show(e)
		}
	}
	s.inbox.live = len(all)
	s.show(totalsSection{})
}
