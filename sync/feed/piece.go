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

// piece is an item as published. It is encoded at most once, and readers share it.
type piece struct {
	key
	audience domain.Audience
	expires  time.Time

	once    sync.Once
	value   any
	encoded json.RawMessage
}

func newPiece(item domain.Item, now time.Time) *piece {
	if item.Value == nil || expired(item.Expires, now) {
		return nil
	}
	return &piece{key: key{item.Section, item.ID}, audience: item.Audience, expires: item.Expires, value: item.Value}
}

func expired(at, now time.Time) bool { return !at.IsZero() && !at.After(now) }

// json is nil for a value that cannot be encoded, which nobody is then shown.
func (p *piece) json() json.RawMessage {
	p.once.Do(func() {
		var err error
		if p.encoded, err = json.Marshal(p.value); err != nil {
			slog.Error("an item cannot be shown", "section", p.section, "id", p.id, "error", err)
		}
		p.value = nil
	})
	return p.encoded
}

func (p *piece) isFor(viewer domain.Author) bool { return p != nil && p.audience.Includes(viewer) }

func (p *piece) shownTo(viewer domain.Author) bool { return p.isFor(viewer) && p.json() != nil }

func byKey(a, b *piece) int {
	return cmp.Or(cmp.Compare(a.section, b.section), cmp.Compare(a.id, b.id))
}

func (c change) key() key { return cmp.Or(c.after, c.before).key }

func (c change) alike() bool {
	return c.before != nil && c.after != nil && bytes.Equal(c.before.json(), c.after.json())
}

// seenBy is the change as a viewer knows it: a piece that enters or leaves its view is new or gone.
func (c change) seenBy(viewer domain.Author) (seen change, news bool) {
	if c.before.shownTo(viewer) {
		seen.before = c.before
	}
	if c.after.shownTo(viewer) {
		seen.after = c.after
	}
	return seen, seen != change{} && !seen.alike()
}

// wholeRole sees what everyone of a role does, and no more.
func wholeRole(role domain.Role) domain.Author { return domain.Author{Role: role} }

// topic is a way for a piece to reach a viewer other than by role.
type topic struct {
	by   byte
	name string
}

const byUnit, byHospital, byPerson = 'u', 'h', 'p'

// topics may repeat one.
func (p *piece) topics(yield func(topic) bool) {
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
