package county

import (
	"fmt"

	"github.com/surgeline/surgeline/domain"
)

// Plan is the built-in plan with the most rules.
const Plan = "prince-georges"

// County is a number of ambulances, with the stations and hospitals to match.
type County struct{ Units int }

// Busy is about the size of Prince George's.
var Busy = County{Units: 64}

// Hospitals is one for 40 ambulances, and at least a county's seven.
func (c County) Hospitals() int { return max(7, c.Units/40) }

// Unit is the id of the nth ambulance, from zero.
func Unit(n int) string { return fmt.Sprint("A", 801+n) }

// Hospital is the id of the nth hospital, from zero.
func Hospital(n int) string { return fmt.Sprint(201 + n) }

// Roster has two ambulances to a station, and medics on every fourth.
func (c County) Roster() (listed domain.Roster) {
	for n := range c.Units {
		unit := domain.RosterUnit{ID: Unit(n), Type: domain.BLS, Station: fmt.Sprint(801 + n/2)}
		if n%4 == 3 {
			unit.Type = domain.ALS
		}
		listed.Units = append(listed.Units, unit)
	}
	for n := range c.Hospitals() {
		listed.Hospitals = append(listed.Hospitals, domain.RosterHospital{
			ID: Hospital(n), Name: fmt.Sprint("General Hospital ", n+1),
		})
	}
	return listed
}
