package feed

import (
	"iter"
	"slices"
	"time"

	"github.com/surgeline/surgeline/domain"
)

// shelf holds the current pieces, so that a crew's can be found without looking at anyone else's.
type shelf struct {
	sections map[string]*section
	byTopic  index[*slot]
}

// slot outlasts the versions of a piece, so that a new version need not be indexed again.
type slot struct{ *piece }

type section struct {
	slots map[string]*slot
	// roles is every role that a piece here has been open to.
	roles []domain.Role
	// bundles is what each role sees here, until any of it changes.
	bundles map[domain.Role]*bundle
}

func newShelf() shelf { return shelf{map[string]*section{}, index[*slot]{}} }

func (s shelf) get(k key) *piece {
	if in := s.sections[k.section]; in != nil && in.slots[k.id] != nil {
		return in.slots[k.id].piece
	}
	return nil
}

// swap puts a piece, or nil, in a key's place, and gives what was there.
func (s shelf) swap(k key, after *piece) (before *piece) {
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
	before, at.piece = at.piece, after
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

func (s shelf) section(name string) *section {
	in := s.sections[name]
	if in == nil {
		in = &section{slots: map[string]*slot{}, bundles: map[domain.Role]*bundle{}}
		s.sections[name] = in
	}
	return in
}

func sameTopics(a, b *piece) bool {
	return a != nil && b != nil && a.audience.Hospital == b.audience.Hospital && a.audience.Person == b.audience.Person &&
		slices.Equal(a.audience.Units, b.audience.Units)
}

func (in *section) touch(p *piece) {
	if p == nil {
		return
	}
	for _, role := range p.audience.Roles {
		delete(in.bundles, role)
		if !slices.Contains(in.roles, role) {
			in.roles = append(in.roles, role)
		}
	}
}

// bundle is nil where a role sees nothing of the section.
func (in *section) bundle(role domain.Role) *bundle {
	b, known := in.bundles[role]
	if known || !slices.Contains(in.roles, role) {
		return b
	}
	var pieces []*piece
	for _, at := range in.slots {
		if at.isFor(wholeRole(role)) {
			pieces = append(pieces, at.piece)
		}
	}
	b = newBundle(pieces)
	in.bundles[role] = b
	return b
}

func (s shelf) expired(now time.Time) iter.Seq[key] {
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
