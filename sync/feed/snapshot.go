package feed

import (
	"encoding/json"
	"maps"
	"slices"

	"github.com/surgeline/surgeline/domain"
)

// sharedSection is what one role sees of one section. All the snapshots that hold it share its text.
type sharedSection struct {
	items []*item
	part  *Part
}

func newSharedSection(items []*item) *sharedSection {
	if len(items) == 0 {
		return nil
	}
	return &sharedSection{items, newPart(func() []byte { return stateOf(items).appendFields(nil) })}
}

// snapshot is a viewer's whole state. It is gathered under the feed's lock, and sorted and encoded outside it.
type snapshot struct {
	at position
	// viewer has the unit that it is on now.
	viewer domain.Author
	shared map[string]*sharedSection
	own    []*item
}

func signOnOf(account domain.Author) key { return key{domain.SignOnSection, account.ID} }

// snapshots are all of one commit.
func (f *Feed) snapshots(accounts ...domain.Author) (at *commit, all []snapshot) {
	f.mu.Lock()
	defer f.mu.Unlock()
	for _, viewer := range accounts {
		if on := f.catalog.get(signOnOf(viewer)); on != nil && viewer.Unit == "" {
			_ = json.Unmarshal(on.json(), &viewer.Unit) // It was encoded from a string.
		}
		all = append(all, snapshot{f.head.position, viewer, f.catalog.sharedBy(viewer.Role), f.catalog.ownOf(viewer)})
	}
	return f.head, all
}

func (s catalog) sharedBy(role domain.Role) map[string]*sharedSection {
	shared := map[string]*sharedSection{}
	for name, in := range s.sections {
		if b := in.sharedSection(role); b != nil {
			shared[name] = b
		}
	}
	return shared
}

// ownOf is what a viewer sees beyond what its role does. It may repeat an item.
func (s catalog) ownOf(viewer domain.Author) (own []*item) {
	for _, t := range topicsOf(viewer) {
		for _, at := range s.byTopic[t] {
			if at.isFor(viewer) && !at.isFor(wholeRole(viewer.Role)) {
				own = append(own, at.item)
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

// unshare makes a shared section part of the viewer's own text.
func (s *snapshot) unshare(name string) {
	if b := s.shared[name]; b != nil {
		s.own = append(s.own, b.items...)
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
