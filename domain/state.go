package domain

import (
	"encoding/json"
	"time"

	"github.com/google/uuid"

	"github.com/surgeline/surgeline/domain/level"
	"github.com/surgeline/surgeline/domain/plan"
)

// State is the fold over a log. It is not safe for concurrent use.
//
// One commit is: Advance(now), Admit for each record, Judge(now), then TakeEntries for what to store
// and TakeItems for what to show. A stored log is read back with Restore for each entry, then Resume.
type State struct {
	// NewID makes the ids of the records that the server writes.
	NewID func() string
	// Sent gives the record at a position as it was sent, or nil if its text has been erased. An amendment that came
	// before its record is read again through it. With no Sent, such an amendment is held in memory.
	Sent func(seq int64) (json.RawMessage, error)

	seq int64
	// now is the latest instant that the state has been told of.
	now time.Time
	// entries is those that TakeEntries has yet to hand over.
	entries []Entry
	// setAside is the positions of the stored records that cannot be used.
	setAside map[int64]bool
	// clockSteps is every step of the server's clock, in order.
	clockSteps []clockMark

	// plan is the one in force, and plans every record that activated one.
	plan   *plan.Plan
	plans  timeline
	engine *level.Engine
	levels []levelMark
	// judged is the instant of the last Judge.
	judged time.Time
	tally  tally
	// assumedFleet is zero unless AssumeFleet has been called.
	assumedFleet int
	// alert is the latest record about the county-wide hospital alert.
	alert *event
	// levelsLeft is when the level last fell below each level that it has not reached again.
	levelsLeft map[string]time.Time
	watches    map[string]episode
	checklist  checklist
	trend      []Sample
	// feedHeard is when a CAD link last sent anything.
	feedHeard time.Time

	events  map[string]*event
	authors map[Author]*Author
	// followers is the amendments and resolutions of each record, by that record's id.
	followers map[string]timeline

	// The subjects, by id.
	people      map[string]*person
	visitors    map[string]*visitor
	units       map[string]*unit
	assignments map[string]*assignment
	incidents   map[string]*callNumber
	patients    map[string]*patient
	handoffs    map[string]*handoff
	hospitals   map[string]*hospital
	reports     map[string]*report
	tasks       map[string]*task
	staffing    map[string]*station

	responses, callBacks, aid journal

	stations map[string]RosterStation
	runCards map[string]RunCard
	// unlisted counts the hospitals that stay in view though they are not on the roster.
	unlisted int
	// transfers is the calls that are transfers between facilities.
	transfers map[*incident]bool
	// openHandoffs is the handoffs that can still expire.
	openHandoffs map[*handoff]bool

	// transition is reused for each step of a unit, to save an allocation.
	transition transition
	// dirty is the subjects waiting to be refolded, and unchecked the events waiting to be flagged.
	dirty     [phases][]subject
	unchecked []*event
	// changed is the things whose views the next TakeItems gives.
	changed    map[viewable]bool
	viewFaults []error

	inbox inbox
	looseEnds
	archiveState
}

// NewState is the state of an empty log. Its first record must activate a plan: see Activate.
func NewState() *State {
	return &State{
		NewID:        func() string { return uuid.Must(uuid.NewV7()).String() },
		tally:        newTally(),
		events:       map[string]*event{},
		authors:      map[Author]*Author{},
		followers:    map[string]timeline{},
		people:       map[string]*person{},
		visitors:     map[string]*visitor{},
		units:        map[string]*unit{},
		assignments:  map[string]*assignment{},
		incidents:    map[string]*callNumber{},
		patients:     map[string]*patient{},
		handoffs:     map[string]*handoff{},
		hospitals:    map[string]*hospital{},
		reports:      map[string]*report{},
		tasks:        map[string]*task{},
		stations:     map[string]RosterStation{},
		levelsLeft:   map[string]time.Time{},
		watches:      map[string]episode{},
		staffing:     map[string]*station{},
		transfers:    map[*incident]bool{},
		runCards:     map[string]RunCard{},
		openHandoffs: map[*handoff]bool{},
		setAside:     map[int64]bool{},
		inbox:        newInbox(),
		archiveState: archiveState{
			recalled:       map[int64]recalledClusters{},
			archivedTotals: archivedTotals{Stations: map[int]int{}},
		},
		changed: map[viewable]bool{},
	}
}

// Plan is the plan in force, or nil before one is activated.
func (s *State) Plan() *plan.Plan { return s.plan }

// Seq is the position of the last entry.
func (s *State) Seq() int64 { return s.seq }

// Now is the latest instant that the state has been told of.
func (s *State) Now() time.Time { return s.now }

// TakeEntries hands over the entries made since the last call, the server's own included, in log order.
func (s *State) TakeEntries() []Entry {
	entries := s.entries
	s.entries = nil
	return entries
}

// AppendEntries is TakeEntries that appends to the caller's list, to save an allocation for each record.
func (s *State) AppendEntries(to []Entry) []Entry {
	to = append(to, s.entries...)
	s.entries = s.entries[:0]
	return to
}

// advanceTo moves the state's time forward, and fires the ageing timers that fall due.
func (s *State) advanceTo(now time.Time) {
	if now.After(s.now) {
		s.sample(now)
		s.now = now
		s.ageDue()
	}
}
