package feed

import (
	"iter"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// catalog holds the current items, so that a crew's can be found without looking at anyone else's.
type catalog struct {
	sections map[string]*section
	byTopic  index[*slot]
}

// slot holds an item's current version. The index points to slots, so that a new version need not be indexed again.
type slot struct{ *item }

type section struct {
	slots map[string]*slot
	// roles is every role that an item here has been open to.
	roles []domain.Role
	// shared is what each role sees here, until any of it changes.
	shared map[domain.Role]*sharedSection
}

func newCatalog() catalog { return catalog{map[string]*section{}, index[*slot]{}} }

func (s catalog) get(k key) *item {
	if in := s.sections[k.section]; in != nil && in.slots[k.id] != nil {
		return in.slots[k.id].item
	}
	return nil
}

// swap puts an item, or nil, in a key's place, and gives what was there.
func (s catalog) swap(k key, after *item) (before *item) {
	in := s.section(k.section)
	at := in.slots[k.id]
	switch {
	case at == nil && after == nil:
		return nil
	case at == nil:
		at = &slot{}
		in.slots[k.id] = at
	case after == nil:
		delete(in.slots, k.id)
	}
	before, at.item = at.item, after
	if !sameTopics(before, after) {
		for t := range before.topics {
			s.byTopic.remove(t, at)
		}
		for t := range after.topics {
			s.byTopic.add(t, at)
		}
	}
	in.touch(before)
	in.touch(after)
	return before
}

func (s catalog) section(name string) *section {
	in := s.sections[name]
	if in == nil {
		in = &section{slots: map[string]*slot{}, shared: map[domain.Role]*sharedSection{}}
		s.sections[name] = in
	}
	return in
}

func sameTopics(a, b *item) bool {
	return a != nil && b != nil &&
		a.audience.Hospital == b.audience.Hospital && a.audience.Person == b.audience.Person &&
		slices.Equal(a.audience.Units, b.audience.Units)
}

func (in *section) touch(p *item) {
	if p == nil {
		return
	}
	for _, role := range p.audience.Roles {
		delete(in.shared, role)
		if !slices.Contains(in.roles, role) {
			in.roles = append(in.roles, role)
		}
	}
}

// sharedSection gives nil where a role sees nothing of the section.
func (in *section) sharedSection(role domain.Role) *sharedSection {
	b, known := in.shared[role]
	if known || !slices.Contains(in.roles, role) {
		return b
	}
	var items []*item
	for _, at := range in.slots {
		if at.isFor(wholeRole(role)) {
			items = append(items, at.item)
		}
	}
	b = newSharedSection(items)
	in.shared[role] = b
	return b
}

func (s catalog) expired(now time.Time) iter.Seq[key] {
	return func(yield func(key) bool) {
		for _, in := range s.sections {
			for _, at := range in.slots {
				if expired(at.expires, now) && !yield(at.key) {
					return
				}
			}
		}
	}
}

// index lists things by topic, once for each time that they were added.
type index[T comparable] map[topic][]T

func (x index[T]) add(t topic, thing T) { x[t] = append(x[t], thing) }

// remove looks from the end, since the newest things change most.
func (x index[T]) remove(t topic, thing T) {
	for i, listed := range slices.Backward(x[t]) {
		if listed == thing {
			x[t] = slices.Delete(x[t], i, i+1)
			break
		}
	}
	if len(x[t]) == 0 {
		delete(x, t)
	}
}
