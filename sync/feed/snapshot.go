package feed

import (
	"encoding/json"
	"maps"
	"slices"

	"github.com/surgeline/surgeline/domain"
)

// bundle is what one role sees of one section. All the snapshots that hold it share its text.
type bundle struct {
	pieces []*piece
	part   *Part
}

func newBundle(pieces []*piece) *bundle {
	if len(pieces) == 0 {
		return nil
	}
	return &bundle{pieces, newPart(func() []byte { return stateOf(pieces).appendFields(nil) })}
}

// snapshot is a viewer's whole state. It is gathered under the feed's lock, and sorted and encoded outside it.
type snapshot struct {
	at position
	// viewer has the unit that it is on now.
	viewer domain.Author
	shared map[string]*bundle
	own    []*piece
}

func signOnOf(account domain.Author) key { return key{domain.SignOnSection, account.ID} }

// snapshots are all of one commit.
func (f *Feed) snapshots(accounts ...domain.Author) (at *commit, all []snapshot) {
	f.mu.Lock()
	defer f.mu.Unlock()
	for _, viewer := range accounts {
		if on := f.shelf.get(signOnOf(viewer)); on != nil && viewer.Unit == "" {
			_ = json.Unmarshal(on.json(), &viewer.Unit) // It was encoded from a string.
		}
		all = append(all, snapshot{f.head.position, viewer, f.shelf.sharedBy(viewer.Role), f.shelf.ownOf(viewer)})
	}
	return f.head, all
}

func (s shelf) sharedBy(role domain.Role) map[string]*bundle {
	shared := map[string]*bundle{}
	for name, in := range s.sections {
		if b := in.bundle(role); b != nil {
			shared[name] = b
		}
	}
	return shared
}

// ownOf is what a viewer sees beyond what its role does. It may repeat a piece.
func (s shelf) ownOf(viewer domain.Author) (own []*piece) {
	for _, t := range topicsOf(viewer) {
		for _, at := range s.byTopic[t] {
			if at.isFor(viewer) && !at.isFor(wholeRole(viewer.Role)) {
				own = append(own, at.piece)
			}
		}
	}
	return own
}

type me struct {
	ID       string      `json:"id"`
	Name     string      `json:"name"`
	Role     domain.Role `json:"role"`
	Unit     string      `json:"unit,omitempty"`
	Hospital string      `json:"hospital,omitempty"`
}

// unshare makes a section's bundle part of the viewer's own text.
func (s *snapshot) unshare(name string) {
	if b := s.shared[name]; b != nil {
		s.own = append(s.own, b.pieces...)
		delete(s.shared, name)
	}
}

// ownState is all but the shared sections.
func (s snapshot) ownState() State {
	state := stateOf(s.own).stamp(s.at)
	state["me"] = me{s.viewer.ID, s.viewer.Name, s.viewer.Role, s.viewer.Unit, s.viewer.Hospital}
	for _, name := range domain.ListSections {
		if state[name] == nil && s.shared[name] == nil {
			state[name] = []json.RawMessage{}
		}
	}
	return state
}

func (s snapshot) state() State {
	for name := range s.shared {
		s.unshare(name)
	}
	return s.ownState()
}

func (s snapshot) frame(extras State) Frame {
	for _, p := range s.own {
		s.unshare(p.section)
	}
	frame := Frame{newPart(func() []byte {
		state := s.ownState()
		maps.Copy(state, extras)
		return state.open("snapshot")
	})}
	for _, name := range slices.Sorted(maps.Keys(s.shared)) {
		frame = append(frame, s.shared[name].part)
	}
	return append(frame, closing)
}
