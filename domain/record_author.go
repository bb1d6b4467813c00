package domain

import "slices"

// Role is what an account may do.
type Role string

// The roles. System is the server itself, and whatever it replays; no account has it.
const (
	Crew       Role = "crew"
	Chief      Role = "chief"
	Officer    Role = "officer"
	Dispatcher Role = "dispatcher"
	Hospital   Role = "hospital"
	Admin      Role = "admin"
	Feed       Role = "feed"
	System     Role = "system"
)

// Roles are the roles that an account may have.
var Roles = []Role{Crew, Chief, Officer, Dispatcher, Hospital, Admin, Feed}

// Author is who wrote a record, or who is asking to see something.
type Author struct {
	ID   string
	Name string
	Role Role
	// Unit is the unit that a crew speaks for. Left empty, it is taken from the crew's sign-ons.
	Unit     string
	Hospital string
}

// Server is the author of the records that no person writes.
var Server = Author{ID: "surgeline", Name: "Surgeline", Role: System}

func (a Author) is(roles ...Role) bool { return a.Role == System || slices.Contains(roles, a.Role) }

func (a Author) atDesk() bool { return a.is(Officer, Dispatcher, Feed) }

func (a Author) crews(unit string) bool {
	return a.Role == System || a.Role == Crew && a.Unit != "" && a.Unit == unit
}

func (a Author) staffs(hospital string) bool {
	return a.Role == Hospital && a.Hospital != "" && a.Hospital == hospital
}

// reportsFor is whether a may say what a unit is doing.
func (a Author) reportsFor(unit string) bool { return a.crews(unit) || a.atDesk() || a.is(Chief) }
