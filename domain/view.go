package domain

import (
	"fmt"
	"runtime/debug"
	"slices"
	"time"
)

// How long a finished thing stays in view after the last record about it.
const (
	keepFinished      = 12 * time.Hour
	keepFinishedCalls = time.Hour
)

// Item is one piece of the state as its audience sees it. It holds no patient text.
type Item struct {
	// Section is the key in the state. ID is empty where the section is one value and not a list.
	Section, ID string
	// Value is nil when the thing is gone.
	Value    any
	Audience Audience
	// Expires is when a finished thing leaves the view; zero for one that is not finished.
	Expires time.Time
}

// ListSections are the sections of the state that are lists.
var ListSections = []string{
	"units", "patients", "handoffs", "incidents", "hospitals", "bays", "inbox", "reports", "tasks", "stations",
}

// Audience is who may see an item: anyone who matches any field.
type Audience struct {
	Roles    []Role
	Units    []string
	Hospital string
	Person   string
}

var (
	boards       = []Role{Officer, Chief, Dispatcher}
	fleetViewers = []Role{Officer, Chief, Dispatcher, Admin, Feed}
	callViewers  = []Role{Officer, Chief, Dispatcher, Feed}
	queueViewers = []Role{Officer, Chief, Dispatcher, Admin, Feed, Crew}
	everyone     = Audience{Roles: Roles}
)

// Includes reports whether a viewer is in the audience. A crew's Unit is the one that it is on now.
func (a Audience) Includes(viewer Author) bool {
	return slices.Contains(a.Roles, viewer.Role) || viewer.Role == Crew && slices.Contains(a.Units, viewer.Unit) ||
		viewer.staffs(a.Hospital) || a.Person != "" && a.Person == viewer.ID
}

// viewable is anything that appears in the state.
type viewable interface {
	items(s *State) []Item
}

// show queues things to have their views given by the next TakeItems.
func (s *State) show(things ...viewable) {
	for _, thing := range things {
		s.changed[thing] = true
	}
}

// TakeItems hands over the views of everything that may have changed since the last call.
func (s *State) TakeItems() []Item {
	s.rankInbox()
	items := make([]Item, 0, len(s.changed)+len(s.hospitals))
	for thing := range s.changed {
		items = append(items, s.itemsOf(thing)...)
	}
	s.changed = make(map[viewable]bool, min(len(s.changed), 1024))
	return items
}

// itemsOf leaves out a thing whose view panics, so that it cannot stop a start or a commit. Drawing a view changes
// nothing.
func (s *State) itemsOf(thing viewable) []Item {
	defer func() {
		if fault := recover(); fault != nil {
			s.viewFaults = append(s.viewFaults, fmt.Errorf("a %T cannot be shown: %v\n%s", thing, fault, debug.Stack()))
		}
	}()
	return thing.items(s)
}

// TakeViewFaults hands over why TakeItems has left anything out since the last call.
func (s *State) TakeViewFaults() []error {
	faults := s.viewFaults
	s.viewFaults = nil
	return faults
}

// SignOnSection is the section of the items that say which unit a person is on. Their Value is the
// unit's id. They are how a viewer's unit is known, and are shown to nobody.
const SignOnSection = "sign_ons"

func (p *person) items(*State) []Item {
	item := Item{Section: SignOnSection, ID: p.id}
	if p.unit != nil {
		item.Value = p.unit.id
	}
	return []Item{item}
}

func timeOrNil(t time.Time) *time.Time {
	if t.IsZero() {
		return nil
	}
	return &t
}

// totalsSection is how much there is beyond what the live view lists.
type totalsSection struct{}

func (totalsSection) items(s *State) []Item {
	loose, officers := s.LooseCounts(), Audience{Roles: []Role{Officer}}
	return []Item{
		{Section: "inbox_total", Value: s.inbox.live + loose.Inbox, Audience: officers},
		{Section: "inbox_waiting", Value: s.inbox.waiting, Audience: officers},
		{Section: "loose_ends", Value: loose, Audience: officers},
	}
}

type setAsideSection struct{}

func (setAsideSection) items(s *State) []Item {
	return []Item{{Section: "set_aside", Value: len(s.setAside), Audience: Audience{Roles: []Role{Officer, Admin}}}}
}
