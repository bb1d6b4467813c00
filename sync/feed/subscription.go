package feed

import (
	"cmp"
	"encoding/json"
	"slices"

	"github.com/surgeline/surgeline/domain"
)

// maxLag is how many commits a subscriber may fall behind before it must start from a new snapshot.
const maxLag = 4096

// State is a whole state or a change to one, by section, ready for encoding.
type State map[string]any

// Subscription is one viewer's place in the feed. It needs no closing, and is for one goroutine.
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
	visible := s.visible()
	slices.SortFunc(visible, func(a, b *piece) int { return cmp.Compare(a.id, b.id) })
	state := s.stamp(State{"me": me{s.viewer.ID, s.viewer.Name, s.viewer.Role, s.viewer.Unit, s.viewer.Hospital}})
	for _, section := range domain.ListSections {
		state[section] = []json.RawMessage{}
	}
	for _, p := range visible {
		state.put(p)
	}
	return state
}

type me struct {
	ID       string      `json:"id"`
	Name     string      `json:"name"`
	Role     domain.Role `json:"role"`
	Unit     string      `json:"unit,omitempty"`
	Hospital string      `json:"hospital,omitempty"`
}

func (s *Subscription) visible() (pieces []*piece) {
	f := s.feed
	f.mu.RLock()
	defer f.mu.RUnlock()
	s.at, s.viewer = f.head, s.account
	if on := f.pieces[s.signOn()]; on != nil && s.viewer.Unit == "" {
		_ = json.Unmarshal(on.json, &s.viewer.Unit) // It was encoded from a string.
	}
	for _, p := range f.pieces {
		if s.sees(p) {
			pieces = append(pieces, p)
		}
	}
	return pieces
}

func (s *Subscription) signOn() key { return key{domain.SignOnSection, s.account.ID} }

func (s *Subscription) sees(p *piece) bool { return p != nil && p.audience.Includes(s.viewer) }

func (s *Subscription) stamp(state State) State {
	state["seq"], state["cursor"] = s.at.seq, s.at.cursor
	return state
}

func (state State) put(p *piece) {
	if p.id == "" {
		state[p.section] = p.json
		return
	}
	list, _ := state[p.section].([]json.RawMessage)
	state[p.section] = append(list, p.json)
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
	state, removed := State{}, map[string][]string{}
	for _, c := range s.at.changes {
		switch {
		case cmp.Or(c.after, c.before).key == s.signOn():
			return s.snapshot(), true
		case s.sees(c.after):
			state.put(c.after)
		case s.sees(c.before):
			removed[c.before.section] = append(removed[c.before.section], c.before.id)
			state["removed"] = removed
		}
	}
	if len(state) == 0 {
		return nil, false
	}
	return s.stamp(state), false
}
