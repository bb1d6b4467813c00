package domain

import (
	"fmt"
	"strings"
)

// Status is what a unit is doing.
type Status string

// The statuses.
const (
	Available    Status = "available"
	Dispatched   Status = "dispatched"
	EnRoute      Status = "en_route"
	OnScene      Status = "on_scene"
	Transporting Status = "transporting"
	AtHospital   Status = "at_hospital"
	DriverOnly   Status = "driver_only"
	OutOfService Status = "out_of_service"
)

var statuses = []Status{Available, Dispatched, EnRoute, OnScene, Transporting, AtHospital, DriverOnly, OutOfService}

// Committed reports whether a unit with this status is on a call.
func (s Status) Committed() bool { return s == Dispatched || s == EnRoute || s.pastArrival() }

func (s Status) pastArrival() bool { return s == OnScene || s.carrying() }
func (s Status) carrying() bool    { return s == Transporting || s == AtHospital }

// KindUnitStatus is a change in what a unit is doing.
const KindUnitStatus = "unit.status"

type unitStatus struct {
	Unit     string `json:"unit"`
	Status   Status `json:"status"`
	Incident string `json:"incident,omitempty"`
	Hospital string `json:"hospital,omitempty"`
	Reason   string `json:"reason,omitempty"`
}

var (
	_ textSeparator    = (*unitStatus)(nil)
	_ subjectLister    = (*unitStatus)(nil)
	_ unitUpdater      = (*unitStatus)(nil)
	_ flagger          = (*unitStatus)(nil)
	_ inboxTitler      = (*unitStatus)(nil)
	_ replayClassifier = (*unitStatus)(nil)
	_ seriesMember     = (*unitStatus)(nil)
)

func (*unitStatus) noun() string { return "status change" }

func (b *unitStatus) check(s *State) *Problem {
	p := firstOf(
		s.onRoster("unit", b.Unit),
		oneOf("status", b.Status, statuses...),
		optional("incident", b.Incident),
		optional("hospital", b.Hospital),
	)
	if p == nil && b.Status == OutOfService && b.Reason != "" {
		return oneOf("reason", b.Reason, outOfServiceReasons...)
	}
	return p
}

func (b *unitStatus) permits(_ *State, a Author) bool { return a.reportsFor(b.Unit) }

// separateText drops the reason unless the status is out of service, whose reasons are a fixed list. Any other reason
// is free text, and may name a patient.
func (b *unitStatus) separateText([]byte) {
	if b.Status != OutOfService {
		b.Reason = ""
	}
}

func (b *unitStatus) subjects(s *State, _ *event) []subject {
	about := append(make([]subject, 0, 2), s.unit(b.Unit))
	if !b.Status.Committed() {
		return about
	}
	return s.withMention(about, b.Incident)
}

func (b *unitStatus) updateUnit(t *transition) {
	if !t.echoes(b) {
		t.setStatus(*b)
	} else if b.Status == t.status {
		t.echo = t.event
	}
}

// breaches catches a unit that ends its call with a patient still in its care, once for each patient. Taking the
// patient on to another hospital is no breach.
func (b *unitStatus) breaches(s *State, e *event) []*Problem {
	u := s.unit(b.Unit)
	if len(u.open) == 0 && u.releasedSince(e.at) == nil {
		return nil
	}
	before, after := u.around(e)
	if after.movedOn[0] != e {
		return nil
	}
	held := u.countAfter(e, func(st *stay) bool {
		unflagged := before.leftHospital == nil || before.leftHospital.precedes(st.start)
		// A patient who was never carried anywhere is flagged as the unit forgets them.
		return unflagged && (after.leftHospital == e || after.forgets(st.start.key()))
	})
	act := "cleared"
	if b.Status == EnRoute || b.Status == OnScene {
		act = "moved on"
	}
	return allOf(unless(held == 0, ClearedWithPatient,
		"%s %s while it still held %s.", u.id, act, count(held, "patient")))
}

func (b *unitStatus) inboxTitle(s *State) string {
	return fmt.Sprintf("%s: %s", b.Unit, strings.ReplaceAll(string(b.Status), "_", " "))
}

func (b *unitStatus) replayResult(s *State, e *event) Result {
	if _, after := s.units[b.Unit].around(e); after.setBy != e {
		return Echoed
	}
	return Stored
}

func (b *unitStatus) series(*event) string {
	if b.Status == OutOfService {
		return "out of service " + b.Unit
	}
	return ""
}

var outOfServiceReasons = []string{"staffing", "training", "detail", "logistics", "mechanical", "reserve"}

// KindUnitDelayed is the reason why a unit is slow to leave a hospital.
const KindUnitDelayed = "unit.delayed"

type unitDelayed struct {
	aboutUnit
	Reason string `json:"reason"`
}

var (
	_ subjectLister = (*unitDelayed)(nil)
	_ unitUpdater   = (*unitDelayed)(nil)
)

func (*unitDelayed) noun() string { return "delay reason" }

func (b *unitDelayed) check(s *State) *Problem {
	return firstOf(s.onRoster("unit", b.Unit), oneOf("reason", b.Reason, delayReasons...))
}

func (b *unitDelayed) updateUnit(t *transition) {
	if t.present() {
		t.delay = b.Reason
	}
}

var delayReasons = []string{"crowding", "clean_up", "decontamination", "documentation", "resupply", "other"}
