package feed

import (
	"bytes"
	"cmp"
	"encoding/json"
	"log/slog"
	"sync"
	"time"

	"github.com/surgeline/surgeline/domain"
)

type key struct{ section, id string }

// item is a published view. It is encoded at most once, and readers share it.
type item struct {
	key
	audience domain.Audience
	expires  time.Time

	once    sync.Once
	value   any
	encoded json.RawMessage
}

// newItem gives nil for a view that is gone.
func newItem(view domain.Item, now time.Time) *item {
	if view.Value == nil || expired(view.Expires, now) {
		return nil
	}
	return &item{key: key{view.Section, view.ID}, audience: view.Audience, expires: view.Expires, value: view.Value}
}

func expired(at, now time.Time) bool { return !at.IsZero() && !at.After(now) }

// json is nil for a value that cannot be encoded, which nobody is then shown.
func (p *item) json() json.RawMessage {
	p.once.Do(func() {
		var err error
		p.encoded, err = json.Marshal(p.value)
		if err != nil {
			slog.Error("an item cannot be shown", "section", p.section, "id", p.id, "error", err)
		}
		p.value = nil
	})
	return p.encoded
}

func (p *item) isFor(viewer domain.Author) bool { return p != nil && p.audience.Includes(viewer) }

func (p *item) shownTo(viewer domain.Author) bool { return p.isFor(viewer) && p.json() != nil }

func byKey(a, b *item) int {
	return cmp.Or(cmp.Compare(a.section, b.section), cmp.Compare(a.id, b.id))
}

func (c change) key() key { return cmp.Or(c.after, c.before).key }

func (c change) alike() bool {
	return c.before != nil && c.after != nil && bytes.Equal(c.before.json(), c.after.json())
}

// seenBy is the change as a viewer knows it: an item that enters or leaves its view is new or gone.
func (c change) seenBy(viewer domain.Author) (seen change, news bool) {
	if c.before.shownTo(viewer) {
		seen.before = c.before
	}
	if c.after.shownTo(viewer) {
		seen.after = c.after
	}
	return seen, seen != change{} && !seen.alike()
}

// wholeRole is a viewer who sees only what everyone of a role sees.
func wholeRole(role domain.Role) domain.Author { return domain.Author{Role: role} }

// topic is a way for an item to reach a viewer other than by role.
type topic struct {
	by   byte
	name string
}

const byUnit, byHospital, byPerson = 'u', 'h', 'p'

// topics yields each topic by which an item reaches viewers. It may yield one twice.
func (p *item) topics(yield func(topic) bool) {
	if p == nil {
		return
	}
	for _, unit := range p.audience.Units {
		if !yield(topic{byUnit, unit}) {
			return
		}
	}
	for _, t := range [...]topic{{byHospital, p.audience.Hospital}, {byPerson, p.audience.Person}} {
		if t.name != "" && !yield(t) {
			return
		}
	}
}

func topicsOf(viewer domain.Author) []topic {
	switch person := (topic{byPerson, viewer.ID}); viewer.Role {
	case domain.Crew:
		return []topic{person, {byUnit, viewer.Unit}}
	case domain.Hospital:
		return []topic{person, {byHospital, viewer.Hospital}}
	default:
		return []topic{person}
	}
}
