package feed

import "github.com/surgeline/surgeline/domain"

// maxLag is how many commits a subscriber may fall behind before it must start from a new snapshot.
const maxLag = 4096

// Subscription is one viewer's place in the feed. It needs no closing, and is for one goroutine.
// It wakes for every commit; a Broadcast serves many viewers for less.
type Subscription struct {
	feed *Feed
	// account is the viewer as signed in, and viewer the same with the unit that it is on now.
	account, viewer domain.Author
	at              *commit
}

// Subscribe gives a viewer's whole state, and its place for the changes that follow.
func (f *Feed) Subscribe(viewer domain.Author) (*Subscription, State) {
	s := &Subscription{feed: f, account: viewer}
	return s, s.snapshot()
}

func (s *Subscription) snapshot() State {
	at, taken := s.feed.snapshots(s.account)
	s.at, s.viewer = at, taken[0].viewer
	return taken[0].state()
}

// Ready is closed once there is a commit for Next to take.
func (s *Subscription) Ready() <-chan struct{} { return s.at.ready }

// Seq is the log position that the subscriber has reached.
func (s *Subscription) Seq() int64 { return s.at.seq }

// Behind reports whether the subscriber has fallen too far behind to be worth catching up.
func (s *Subscription) Behind() bool { return s.feed.latest().number-s.at.number > maxLag }

// Next takes one commit. It gives nil if the viewer sees no change, and a whole state if the viewer has changed unit.
func (s *Subscription) Next() (state State, whole bool) {
	s.at = s.at.next
	var news []change
	for _, c := range s.at.changes {
		if c.key() == signOnOf(s.account) && !c.alike() {
			return s.snapshot(), true
		}
		if seen, ok := c.seenBy(s.viewer); ok {
			news = append(news, seen)
		}
	}
	if len(news) == 0 {
		return nil, false
	}
	return changeOf(news).stamp(s.at.position), false
}
