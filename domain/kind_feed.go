package domain

import "time"

// KindFeedNoted is a note on the CAD link. From the link, it says that the link is alive. From a person, with expected
// false, it says that the link's silence is not a fault.
const KindFeedNoted = "feed.noted"

type feedNoted struct {
	Expected *bool `json:"expected"`
}

var _ command = (*feedNoted)(nil)

func (*feedNoted) noun() string            { return "note on the CAD link" }
func (b *feedNoted) check(*State) *Problem { return stated("expected", b.Expected) }

func (*feedNoted) permits(_ *State, a Author) bool { return a.atDesk() || a.is(Admin) }

func (b *feedNoted) perform(s *State, e *event) {
	s.feedHeard = e.received
	if !*b.Expected {
		s.feedHeard = time.Time{}
	}
}

// feedQuietFrom is when the CAD link counts as quiet; zero if none is expected.
func (s *State) feedQuietFrom() time.Time {
	if s.feedHeard.IsZero() {
		return time.Time{}
	}
	return s.feedHeard.Add(s.plan.Dispatch.FeedQuietAfter)
}
